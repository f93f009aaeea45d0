import type { PatchSource } from '../git/patch-id.js'
import type { Commit } from '../notes/commit-format.js'
import { NotesError } from '../notes/errors.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { Clock } from '../store/clock.js'
import type { GitHubApi } from './api.js'
import { isDeletion, realId, type PullRequest, type WorkflowEvent } from './event.js'
import { authorship, findTwins, type Rewrite } from './twins.js'

/** Just after a merge, the API may not know yet which pull request a commit belongs to. */
const SHORT_WAITS = [500, 1000, 2000]
const LONG_WAITS = [4000, 8000, 15_000]
const GITHUB_COMMITTER = 'noreply@github.com'
/** A quarter of the hourly allowance of GITHUB_TOKEN. */
const MAX_LOOKUPS = 250

export interface LandingSources extends PatchSource {
  api: GitHubApi
  clock: Clock
  /** The tip of a branch on the remote. */
  branchTip: (name: string) => Promise<Oid | undefined>
}

export interface Landings {
  /** Oldest first. */
  rewrites: Rewrite[]
  /** What was found, or why nothing was. */
  remarks: string[]
}

/** Which commits this event has replaced, and by which. */
export async function findLandings(
  event: WorkflowEvent,
  sources: LandingSources,
): Promise<Landings> {
  const finder = new Finder(sources)
  const { action, pull_request: pull, ref = '', repository } = event.payload
  const before = realId(event.payload.before)
  const after = realId(event.payload.after) ?? pull?.head.sha ?? event.sha

  if (pull && action === 'closed' && pull.merged) {
    const tip =
      pull.merge_commit_sha ?? (await sources.api.pullRequest(pull.number)).merge_commit_sha
    if (tip) await finder.followMerge(pull, await sources.history.get(tip), pull.base?.sha)
  } else if (pull && action === 'synchronize' && before && after) {
    await finder.followForcePush(before, after, pull.base?.sha)
  } else if (pull) {
    finder.remarks.push(`Pull request ${pull.number} was neither merged nor pushed to.`)
  } else if (event.name !== 'push') {
    throw new NotesError(
      'bad-input',
      `"carry" cannot tell what moved in a ${event.name} event. Run it on push or pull_request.`,
    )
  } else if (isDeletion(event) || !before || !after || ref.startsWith('refs/tags/')) {
    finder.remarks.push(`${ref} is new, deleted or a tag, so nothing has landed on it.`)
  } else if (event.payload.forced) {
    const trunk = repository?.default_branch
    const base = trunk && ref !== `refs/heads/${trunk}` ? await sources.branchTip(trunk) : undefined
    await finder.followForcePush(before, after, base)
  } else {
    await finder.followPush(before, after, ref.replace(/^refs\/heads\//, ''))
  }
  return { rewrites: finder.rewrites, remarks: finder.remarks }
}

class Finder {
  rewrites: Rewrite[] = []
  readonly remarks: string[] = []
  private readonly pulls = new Map<Oid, PullRequest[]>()
  private waits = 0

  constructor(private readonly sources: LandingSources) {}

  /** Goes down the push's first parents; a merge queue lands several pull requests at once. */
  async followPush(before: Oid, after: Oid, branch: string): Promise<void> {
    const pushed = new Map(
      (await this.sources.history.range(before, after)).map((commit) => [commit.id, commit]),
    )
    for (let commit = pushed.get(after); commit; commit = pushed.get(commit.parents[0] ?? '')) {
      if (this.pulls.size >= MAX_LOOKUPS) {
        this.remarks.push(
          `Stopped looking for pull requests at ${commit.id}, after ${MAX_LOOKUPS} commits.`,
        )
        return
      }
      if (commit.parents.length > 1) continue
      const pull = await this.pullEndingAt(commit)
      if (pull && [undefined, branch, ''].includes(pull.base?.ref))
        commit = await this.followMerge(pull, commit, before)
    }
    if (this.remarks.length === 0)
      this.remarks.push('No squashed or rebased pull request landed in this push.')
  }

  /** Returns the oldest commit that the pull request landed. None can be at or below `floor`. */
  async followMerge(pull: PullRequest, tip: Commit, floor: Oid | undefined): Promise<Commit> {
    const { history } = this.sources
    const remark = (text: string): number =>
      this.remarks.unshift(`Pull request ${pull.number} ${text}.`)
    if (
      tip.parents.length < 2 &&
      (await history.load([pull.head.sha], FIRST_LOOKAHEAD)).length === 0
    ) {
      remark(`has lost its head ${pull.head.sha}, so its notes cannot be found`)
      return tip
    }
    const olds =
      tip.parents.length < 2 ? (await history.range(tip.id, pull.head.sha)).reverse() : []
    if (olds.length === 0) {
      remark('kept its commits, and so their notes')
      return tip
    }
    const line = await history.firstParents(tip.id, olds.length - 1)
    const floorAt = line.findIndex(({ id }) => id === floor)
    const landed = floorAt > 0 ? line.slice(0, floorAt) : line
    const twins = olds.length > 1 ? await this.rebasedTwins(pull, olds, landed) : undefined
    remark(twins ? `was rebased, up to ${tip.id}` : `landed as ${tip.id}`)
    this.rewrites = [
      ...olds.map(({ id }) => ({ from: id, to: twins ? twins.get(id) : tip.id })),
      ...this.rewrites,
    ]
    const successors = new Set(twins?.values())
    return landed.findLast(({ id }) => successors.has(id)) ?? tip
  }

  async followForcePush(before: Oid, after: Oid, base: Oid | undefined): Promise<void> {
    const { history } = this.sources
    if ((await history.load([before], FIRST_LOOKAHEAD)).length === 0) {
      this.remarks.push(`The remote no longer has the old head ${before}.`)
      return
    }
    const only = async (tip: Oid, other: Oid): Promise<Commit[]> => {
      const commits = await history.range(other, tip)
      if (base === undefined || commits.length === 0) return commits
      const offBase = new Set(await history.range(base, tip))
      return commits.filter((commit) => offBase.has(commit))
    }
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

  /** Undefined for a squash. `landed` is newest first, and may reach into other people's commits. */
  private async rebasedTwins(
    pull: PullRequest,
    olds: Commit[],
    landed: Commit[],
  ): Promise<Map<Oid, Oid> | undefined> {
    const [tip] = landed
    const keptAuthorship = olds.some((old) => tip && authorship(old) === authorship(tip))
    if (!keptAuthorship && landed.length < 2) return undefined
    const twins = await findTwins(this.sources, olds, landed)
    const originOf = new Map([...twins].map(([from, to]) => [to, from]))
    // A commit that the rebase dropped, because the base had it already, has a twin that is not ours.
    for (const { id } of landed.slice(1).reverse()) {
      const origin = originOf.get(id)
      if (origin === undefined) continue
      const merged = (await this.pullsOf(id)).filter(({ merged_at }) => merged_at)
      if (merged.length === 0 || merged.some(({ number }) => number === pull.number)) break
      twins.delete(origin)
    }
    // A squash can have the patch of one of its commits, but not of two.
    const isRebase = keptAuthorship || (twins.size > 1 && originOf.has(tip?.id ?? ''))
    return isRebase ? twins : undefined
  }

  private async pullEndingAt(commit: Commit): Promise<PullRequest | undefined> {
    const { clock } = this.sources
    const waits =
      commit.committer.email === GITHUB_COMMITTER ? [...SHORT_WAITS, ...LONG_WAITS] : SHORT_WAITS
    for (;;) {
      const merged = (await this.pullsOf(commit.id)).filter(({ merged_at }) => merged_at)
      const wait = waits[this.waits]
      if (merged.length > 0 || wait === undefined || wait > clock.remaining() / 3) {
        return merged.find(({ merge_commit_sha }) => merge_commit_sha === commit.id)
      }
      this.waits++
      this.pulls.delete(commit.id)
      await clock.sleep(wait)
    }
  }

  private async pullsOf(commit: Oid): Promise<PullRequest[]> {
    const pulls = this.pulls.get(commit) ?? (await this.sources.api.pullRequestsOf(commit))
    this.pulls.set(commit, pulls)
    return pulls
  }
}
