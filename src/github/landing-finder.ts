import type { Clock } from '../base/clock.js'
import { findCounterparts } from '../git/counterparts.js'
import type { PatchSource } from '../git/patch-id.js'
import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { GitHubApi } from './api.js'
import type { Merge } from './inner-pulls.js'
import { MergeTracer } from './merge-tracer.js'
import { MAX_LOOKUPS, PullLookups } from './pull-lookups.js'
import type { PullRequest } from './pull-request.js'
import { RemoteBranches, type BranchSources } from './remote-branches.js'
import { joinTraces, type Trace } from './trace.js'

export interface LandingSources extends PatchSource, BranchSources {
  api: GitHubApi
  clock: Clock
  warn: (message: string) => void
}

/**
 * Walks the new commits of a branch, and finds the pull requests that were merged there. For each,
 * it records which commits on the branch have replaced the pull request's original commits.
 */
export class LandingFinder {
  /** What has been found so far, with one `Trace` for each merge or force-push, oldest first. */
  private readonly traces: Trace[] = []
  private readonly followed = new Set<Oid>()
  /** Commits whose pull request has been found already, so the API need not be asked about them. */
  private readonly accountedFor = new Set<Oid>()
  private readonly lookups: PullLookups
  private readonly branches: RemoteBranches
  private readonly tracer: MergeTracer
  private readonly branch: string | undefined

  constructor(
    private readonly sources: LandingSources,
    { branch, defaultBranch }: { branch?: string | undefined; defaultBranch?: string | undefined },
  ) {
    this.branch = branch
    this.lookups = new PullLookups(sources.api, sources.clock, sources.warn)
    this.branches = new RemoteBranches(
      sources,
      branch === defaultBranch ? undefined : defaultBranch,
    )
    this.tracer = new MergeTracer({ ...sources, lookups: this.lookups, branches: this.branches })
  }

  get found(): Trace {
    return joinTraces(this.traces)
  }

  remark(remark: string): void {
    this.traces.push({ rewrites: [], pulls: [], remarks: [remark] })
  }

  /**
   * Finds every pull request that a push has merged. A merge queue can merge several in one push.
   */
  async followPush(before: Oid, after: Oid): Promise<void> {
    const pushed = await this.gained(before, after, undefined)
    await this.followSides(await this.followLine(after, pushed, before), before, after)
    if (this.traces.length === 0)
      this.remark('No squashed or rebased pull request landed in this push.')
  }

  /**
   * Finds the pull requests whose merge commit, squash or last rebased commit is among `commits`,
   * which are newest first. Unlike `followPush`, it does not wait for the API to learn of a merge,
   * because these merges are not recent.
   */
  async followRange(commits: readonly Commit[]): Promise<void> {
    const gained = new Map(commits.map((commit) => [commit.id, commit]))
    await this.followEarlierLines(
      commits.slice(0, 1).map(({ id }) => id),
      gained,
    )
    if (this.traces.length === 0) this.remark('No pull request landed in this range.')
  }

  async followMerged(pull: PullRequest, tip: Commit): Promise<void> {
    await this.followMerge({ pull, tip }, pull.base?.sha)
    const [before, ...sides] = tip.parents
    if (before !== undefined) await this.followSides(sides, before, tip.id)
  }

  /**
   * Handles a pull request that was closed without being merged. A merge bot such as bors may have
   * pushed its changes as a squash commit, so the base branch is searched for one.
   */
  async followUnmerged(pull: PullRequest): Promise<void> {
    const baseTip = await this.branches.tipOf(pull.base?.ref)
    const merge = baseTip === undefined ? undefined : await this.tracer.botMergeUpTo(baseTip, pull)
    if (merge) await this.followMerge(merge, undefined)
    else this.remark(`Pull request ${pull.number} was neither merged nor pushed to.`)
  }

  /**
   * Pairs each commit that a force-push removed with its rebased or amended version, if there is
   * one. Commits in the history of `base` are left out. `base` defaults to the default branch's
   * tip.
   */
  async followForcePush(before: Oid, after: Oid, base?: Oid): Promise<void> {
    const { history } = this.sources
    if ((await history.load([before], FIRST_LOOKAHEAD)).length === 0) {
      this.remark(`The remote no longer has the old head ${before}.`)
      return
    }
    const shared = base ?? (await this.branches.trunkTip())
    const commitsOnlyIn = async (tip: Oid, other: Oid): Promise<Commit[]> => [
      ...(await this.gained(other, tip, shared)).values(),
    ]
    const olds = (await commitsOnlyIn(before, after)).reverse()
    const counterparts = await findCounterparts(
      this.sources,
      olds,
      olds.length > 0 ? await commitsOnlyIn(after, before) : [],
    )
    this.traces.push({
      rewrites: olds.map(({ id }) => ({ from: id, to: counterparts.get(id) })),
      pulls: [],
      remarks: [olds.length > 0 ? `A force-push replaced ${before}.` : 'No commit was replaced.'],
    })
  }

  /** Returns the commits of `before..after` that `base` does not contain, newest first. */
  private async gained(before: Oid, after: Oid, base: Oid | undefined): Promise<Map<Oid, Commit>> {
    const { history } = this.sources
    const commits = await history.range(before, after)
    const offBase = new Set(base && commits.length > 0 ? await history.range(base, after) : commits)
    return new Map(commits.filter((one) => offBase.has(one)).map((one) => [one.id, one]))
  }

  /**
   * Finds pull requests that were merged into some branch which was then merged into this one.
   * `sides` are the tips of such branches: the second and later parents of merge commits.
   */
  private async followSides(sides: Oid[], before: Oid, after: Oid): Promise<void> {
    if (sides.length === 0) return
    const gained = await this.gained(before, after, await this.branches.trunkTip())
    await this.followEarlierLines(sides, gained)
  }

  private async followEarlierLines(starts: Oid[], gained: Map<Oid, Commit>): Promise<void> {
    for (const start of starts) starts.push(...(await this.followLine(start, gained, undefined)))
  }

  /**
   * Walks the first parents from `start`, and records each pull request that was merged as one of
   * those commits. Returns the second and later parents of the merge commits on the way. When a
   * push is being examined, `floor` is the branch's tip before that push.
   */
  private async followLine(
    start: Oid,
    gained: Map<Oid, Commit>,
    floor: Oid | undefined,
  ): Promise<Oid[]> {
    const sides: Oid[] = []
    for (let commit = gained.get(start); commit; commit = gained.get(commit.parents[0] ?? '')) {
      if (this.followed.has(commit.id)) break
      this.followed.add(commit.id)
      sides.push(...commit.parents.slice(1))
      if (this.accountedFor.has(commit.id)) continue
      if (this.lookups.isAtLimit) {
        this.stopAt(commit)
        gained.clear()
        return []
      }
      for (const merge of await this.mergesEndingAt(commit, { isFresh: floor !== undefined })) {
        const { base } = merge.pull
        if (!this.branches.isTrunk(base?.ref)) await this.followMerge(merge, floor ?? base?.sha)
      }
    }
    return sides
  }

  private stopAt({ id }: Commit): void {
    const stop = `Stopped looking for pull requests at ${id}, after ${MAX_LOOKUPS} commits.`
    this.remark(stop)
    this.sources.warn(`${stop} For the rest, run "carry" with a "range" that ends there.`)
  }

  private async followMerge(merge: Merge, floor: Oid | undefined): Promise<void> {
    const trace = await this.tracer.trace(merge, floor)
    this.traces.unshift(trace)
    for (const { id } of trace.brought) this.accountedFor.add(id)
  }

  private async mergesEndingAt(tip: Commit, { isFresh }: { isFresh: boolean }): Promise<Merge[]> {
    const pulls = await (isFresh
      ? this.lookups.awaitMergedPullsOf(tip)
      : this.lookups.mergedPullsOf(tip.id))
    const merged = pulls.filter(({ mergedAs }) => mergedAs === tip.id)
    if (merged.length > 0) return merged.map((pull) => ({ pull, tip }))
    const byBot = await this.tracer.botMergeOf(tip, this.branch)
    return byBot ? [byBot] : []
  }
}
