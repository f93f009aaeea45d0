import type { PatchSource } from '../git/patch-id.js'
import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { Clock } from '../store/clock.js'
import type { GitHubApi } from './api.js'
import { keptCommits } from './kept-commits.js'
import { landingOf } from './pull-landing.js'
import type { PullRequest } from './pull-request.js'
import { findTwins, type Rewrite } from './twins.js'

/** Just after a merge, the API may not know yet which pull request a commit belongs to. */
const SHORT_WAITS = [500, 1000, 2000]
const LONG_WAITS = [4000, 8000, 15_000]
const GITHUB_COMMITTER = 'noreply@github.com'
/** A quarter of the hourly allowance of GITHUB_TOKEN. */
const MAX_LOOKUPS = 250

export interface LandingSources extends PatchSource {
  api: GitHubApi
  clock: Clock
  /** Those of the refs that the remote has. */
  listRefs: (names: readonly string[]) => Promise<ReadonlyMap<string, Oid>>
  warn: (message: string) => void
}

/** A pull request whose work has reached the branch. */
export interface LandedPull {
  number: number
  /** In seconds; 0 where the server does not tell. */
  openedAt: number
  /** The commits of its last head that are on the branch as they were, oldest first. */
  kept: Oid[]
  /** The commit on the branch that stands for its head. */
  last: Oid
}

export class LandingFinder {
  rewrites: Rewrite[] = []
  readonly remarks: string[] = []
  /** Oldest first. */
  readonly landed: LandedPull[] = []
  private readonly pulls = new Map<Oid, PullRequest[]>()
  private readonly followed = new Set<Oid>()
  private waits = 0

  constructor(
    private readonly sources: LandingSources,
    /** The default branch, if the event is about another. What landed there was carried then. */
    private readonly trunk: string | undefined,
  ) {}

  async trunkTip(): Promise<Oid | undefined> {
    if (!this.trunk) return undefined
    const ref = `refs/heads/${this.trunk}`
    return (await this.sources.listRefs([ref])).get(ref)
  }

  /** A merge queue lands several pull requests in one push. */
  async followPush(before: Oid, after: Oid): Promise<void> {
    const pushed = await this.gained(before, after, undefined)
    await this.followSides(await this.followLine(after, pushed, before), before, after)
    if (this.remarks.length === 0)
      this.remarks.push('No squashed or rebased pull request landed in this push.')
  }

  /** `commits` is newest first. They landed a while ago, so the API has had its time. */
  async followRange(commits: readonly Commit[]): Promise<void> {
    const gained = new Map(commits.map((commit) => [commit.id, commit]))
    const starts = commits.slice(0, 1).map(({ id }) => id)
    for (const start of starts) starts.push(...(await this.followLine(start, gained, undefined)))
    if (this.remarks.length === 0) this.remarks.push('No pull request landed in this range.')
  }

  async followClosed(pull: PullRequest, tip: Commit): Promise<void> {
    await this.followMerge(pull, tip, pull.base?.sha)
    const [before, ...sides] = tip.parents
    if (before !== undefined) await this.followSides(sides, before, tip.id)
  }

  async followForcePush(before: Oid, after: Oid, base: Oid | undefined): Promise<void> {
    const { history } = this.sources
    if ((await history.load([before], FIRST_LOOKAHEAD)).length === 0) {
      this.remarks.push(`The remote no longer has the old head ${before}.`)
      return
    }
    const only = async (tip: Oid, other: Oid): Promise<Commit[]> => [
      ...(await this.gained(other, tip, base)).values(),
    ]
    const olds = (await only(before, after)).reverse()
    const twins = await findTwins(
      this.sources,
      olds,
      olds.length > 0 ? await only(after, before) : [],
    )
    this.rewrites = olds.map(({ id }) => ({ from: id, to: twins.get(id) }))
    this.remarks.push(
      olds.length > 0 ? `A force-push replaced ${before}.` : 'No commit was replaced.',
    )
  }

  /** `before..after` without what `base` has, newest first. */
  private async gained(before: Oid, after: Oid, base: Oid | undefined): Promise<Map<Oid, Commit>> {
    const { history } = this.sources
    const commits = await history.range(before, after)
    const offBase = new Set(base && commits.length > 0 ? await history.range(base, after) : commits)
    return new Map(commits.filter((one) => offBase.has(one)).map((one) => [one.id, one]))
  }

  /** A merge commit brings the pull requests that were merged into its side. */
  private async followSides(sides: Oid[], before: Oid, after: Oid): Promise<void> {
    if (sides.length === 0) return
    const gained = await this.gained(before, after, await this.trunkTip())
    for (const side of sides) sides.push(...(await this.followLine(side, gained, undefined)))
  }

  /** Goes down first parents, and returns the other parents. `floor` is undefined on a side. */
  private async followLine(
    start: Oid,
    gained: Map<Oid, Commit>,
    floor: Oid | undefined,
  ): Promise<Oid[]> {
    const sides: Oid[] = []
    for (let commit = gained.get(start); commit; commit = gained.get(commit.parents[0] ?? '')) {
      const tip: Commit = commit
      if (this.pulls.size >= MAX_LOOKUPS) {
        const stop = `Stopped looking for pull requests at ${tip.id}, after ${MAX_LOOKUPS} commits.`
        this.remarks.push(stop)
        this.sources.warn(`${stop} For the rest, run "carry" with a "range" that ends there.`)
        gained.clear()
        return []
      }
      if (this.followed.has(tip.id)) break
      this.followed.add(tip.id)
      sides.push(...tip.parents.slice(1))
      // What a side holds was merged earlier, so the API has had its time.
      for (const pull of await this.pullsEndingAt(tip, { mayWait: floor !== undefined })) {
        if (this.trunk && pull.base?.ref === this.trunk) continue
        const oldest = await this.followMerge(pull, tip, floor ?? pull.base?.sha)
        if (oldest && tip.parents.length < 2) commit = oldest
      }
    }
    return sides
  }

  /** Returns the oldest commit that the pull request landed. None can be at or below `floor`. */
  private async followMerge(
    pull: PullRequest,
    tip: Commit,
    floor: Oid | undefined,
  ): Promise<Commit | undefined> {
    const { kind, rewrites, landed } = await landingOf(
      pull,
      { tip, floor },
      { ...this.sources, mergedPullsOf: (commit) => this.mergedPullsOf(commit) },
    )
    const newest = (landed[0] ?? tip).id
    const deed = {
      kept: 'kept its commits, and so their notes',
      lost: `has lost its head ${pull.head.sha}, so its notes cannot be found`,
      squashed: `landed as ${newest}`,
      rebased: `was rebased, up to ${newest}`,
    }[kind]
    this.remarks.unshift(`Pull request ${pull.number} ${deed}.`)
    this.rewrites = [...rewrites, ...this.rewrites]
    const place = { mergedAs: tip, branchTip: tip.id }
    const kept = kind === 'lost' ? [] : await keptCommits(pull, place, this.sources.history)
    this.landed.unshift({
      number: pull.number,
      openedAt: pull.openedAt,
      kept: kept.map(({ id }) => id),
      last: kind === 'kept' ? pull.head.sha : newest,
    })
    return landed.at(-1)
  }

  private async pullsEndingAt(
    commit: Commit,
    { mayWait }: { mayWait: boolean },
  ): Promise<PullRequest[]> {
    const { clock } = this.sources
    const waits =
      commit.committer.email === GITHUB_COMMITTER ? [...SHORT_WAITS, ...LONG_WAITS] : SHORT_WAITS
    for (;;) {
      const merged = await this.mergedPullsOf(commit.id)
      const wait = mayWait ? waits[this.waits] : undefined
      if (merged.length > 0 || wait === undefined || wait > clock.remaining() / 3) {
        return merged.filter(({ mergedAs }) => mergedAs === commit.id)
      }
      this.waits++
      this.pulls.delete(commit.id)
      await clock.sleep(wait)
    }
  }

  private async mergedPullsOf(commit: Oid): Promise<PullRequest[]> {
    const pulls = this.pulls.get(commit) ?? (await this.sources.api.mergedPullsOf(commit))
    this.pulls.set(commit, pulls)
    return pulls
  }
}
