import { findCounterparts, type Rewrite } from '../git/counterparts.js'
import type { PatchSource } from '../git/patch-id.js'
import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { findBotSquash } from './bot-squash.js'
import { innerMerges, type Merge } from './inner-pulls.js'
import { keptCommits } from './kept-commits.js'
import { numberNamedBy } from './landing-marks.js'
import { landingOf, type PullLanding } from './pull-landing.js'
import type { PullLookups } from './pull-lookups.js'
import type { PullRequest } from './pull-request.js'
import type { BranchSources, RemoteBranches } from './remote-branches.js'
import { landedByOthers, type UpperPull } from './stacked-pulls.js'
import { doubtfulTrace, joinTraces, rewrittenAgain, type Trace } from './trace.js'

export interface TracerSources extends PatchSource, BranchSources {
  lookups: PullLookups
  branches: RemoteBranches
}

export interface TracedMerge extends Trace {
  /**
   * The commits that merging the pull request has added to its base branch: the squash, the rebased
   * commits, or the original commits if they were kept.
   */
  brought: Commit[]
}

/**
 * Identifies the final merge when pull requests were merged into each other. If #2 was merged into
 * the branch of #1, and #1 was squashed into main, then `branchTip` is that squash commit.
 */
interface Destination {
  branchTip: Oid
  tracedPulls: Set<number>
}

/**
 * Finds which commits have replaced those of a merged pull request. It does the same for any pull
 * requests that had been merged into that pull request's branch.
 */
export class MergeTracer {
  constructor(private readonly sources: TracerSources) {}

  /**
   * Finds which commits have replaced those of `merge.pull`. `floor` is a commit that the base
   * branch had before the merge, so the search for the new commits stops there.
   */
  trace(merge: Merge, floor: Oid | undefined): Promise<TracedMerge> {
    const destination = { branchTip: merge.tip.id, tracedPulls: new Set([merge.pull.number]) }
    return this.traceTo(destination, merge, floor)
  }

  /**
   * If a merge bot such as bors may have made `commit` by squashing a pull request, returns that
   * pull request. `branch` is the branch that `commit` is on, if that is known.
   */
  async botMergeOf(commit: Commit, branch: string | undefined): Promise<Merge | undefined> {
    const number = commit.parents.length === 1 ? numberNamedBy(commit) : undefined
    const pull = number === undefined ? undefined : await this.sources.lookups.tryPull(number)
    const base = pull?.base?.ref
    if (!pull || pull.isMerged || base === undefined) return undefined
    // Ignore a commit that has the pull request's number in its subject but is not on the base
    // branch. It is a cherry-pick or the merge bot's test merge, and not the real squash.
    if (base !== branch && !(await this.sources.branches.has(base, commit.id))) return undefined
    const merge = await this.botMergeUpTo(commit.id, pull)
    return merge?.tip.id === commit.id ? merge : undefined
  }

  async botMergeUpTo(tip: Oid, pull: PullRequest): Promise<Merge | undefined> {
    const squash = await findBotSquash(pull, tip, {
      ...this.sources,
      landedByOthers: (upper) => this.landedByOthers(upper),
    })
    return squash && { pull, tip: squash.commit, isDoubtful: !squash.isCertain }
  }

  private async traceTo(
    destination: Destination,
    merge: Merge,
    floor: Oid | undefined,
  ): Promise<TracedMerge> {
    const { pull, tip } = merge
    const { history, lookups } = this.sources
    const landing = await landingOf(
      pull,
      // `isMerged` is false here only if a merge bot has squashed the pull request into `tip`. Then
      // `tip` is the only new commit, so the search for new commits can stop at its parent.
      { tip, floor: pull.isMerged ? floor : tip.parents[0] },
      { ...this.sources, mergedPullsOf: (commit) => lookups.mergedPullsOf(commit) },
    )
    const { kind, landed } = landing
    const olds = await history.load(landing.rewrites.map(({ from }) => from))
    const landedElsewhere = await this.landedByOthers({ number: pull.number, olds, tip, landed })
    const offBranchIds = await this.offBranch(olds, { pull, ...destination })
    const ownCommits = olds.filter(({ id }) => !landedElsewhere.has(id) && offBranchIds.has(id))
    if (merge.isDoubtful) return { ...doubtfulTrace(merge, ownCommits), brought: [] }

    const place = { mergedAs: tip, branchTip: destination.branchTip }
    const kept = kind === 'lost' ? [] : await keptCommits(pull, place, history)
    const last = kind === 'kept' ? pull.head.sha : (landed[0] ?? tip).id
    const ownIds = new Set(ownCommits.map(({ id }) => id))
    const rewrites = landing.rewrites.filter(({ from }) => ownIds.has(from))
    const brought = kind === 'kept' ? await this.broughtUnchanged(merge, floor) : landed
    const inner = await this.traceInner(destination, pull, kind === 'kept' ? brought : ownCommits)
    const itself: Trace = {
      rewrites,
      pulls: [
        {
          number: pull.number,
          openedAt: pull.openedAt,
          kept: kept.map(({ id }) => id),
          last,
          ...(tip.id === last ? {} : { mergeCommit: tip.id }),
        },
      ],
      remarks: remarksOn(merge, landing, landedElsewhere.size),
    }
    const whole = joinTraces([rewrittenAgain(inner, rewrites, last), itself])
    return { ...whole, rewrites: inOrderOf(ownCommits, whole.rewrites), brought }
  }

  /**
   * Returns the pull request's commits that are not in the history of `branchTip`. A pull request
   * into a feature branch may have merged in commits of main. When the feature branch is squashed
   * into main, those commits are on main already, and must not count as replaced.
   */
  private async offBranch(
    olds: readonly Commit[],
    { pull, branchTip }: { pull: PullRequest; branchTip: Oid },
  ): Promise<Set<Oid>> {
    const commits =
      olds.length > 0 ? await this.sources.history.range(branchTip, pull.head.sha) : []
    return new Set(commits.map(({ id }) => id))
  }

  /** Returns the commits that a merge has brought without rewriting them, oldest first. */
  private async broughtUnchanged({ pull, tip }: Merge, floor: Oid | undefined): Promise<Commit[]> {
    const { history } = this.sources
    const head = pull.head.sha
    const isMergeCommit = tip.parents.length > 1 && tip.id !== head
    // Find the commit on which the pull request's commits are based. For a merge commit, that is
    // its first parent. For a fast-forward, try `base.sha` and `floor` (an earlier tip of the base
    // branch), and take the one that is closer to `head`.
    const starts = isMergeCommit ? [tip.parents[0]] : [pull.base?.sha, floor]
    let brought: Commit[] | undefined
    for (const start of await history.load(
      starts.flatMap((id) => id ?? []),
      FIRST_LOOKAHEAD,
    )) {
      const above = await history.range(start.id, head)
      if (!brought || above.length < brought.length) brought = above
    }
    return (brought ?? []).reverse()
  }

  /**
   * Finds the pull requests that were merged into the branch of `outer`, and pairs their original
   * commits with the `outerCommits` that replaced them. `outerCommits` are oldest first.
   */
  private async traceInner(
    destination: Destination,
    outer: PullRequest,
    outerCommits: readonly Commit[],
  ): Promise<Trace> {
    const { branches } = this.sources
    const commits = await branches.offTrunk(outerCommits, outer.head.sha)
    const positions = new Map(commits.map(({ id }, index) => [id, index]))
    const accountedFor = new Set<Oid>()
    const merges = innerMerges(
      { pull: outer, commits, isAccountedFor: (id) => accountedFor.has(id) },
      { ...this.sources, botMergeOf: (commit, branch) => this.botMergeOf(commit, branch) },
    )
    const traces: TracedMerge[] = []
    for await (const merge of merges) {
      const { pull, tip } = merge
      if (destination.tracedPulls.has(pull.number) || branches.isTrunk(pull.base?.ref)) continue
      destination.tracedPulls.add(pull.number)
      const traced = await this.traceTo(destination, merge, pull.base?.sha)
      const trace = positions.has(tip.id) ? traced : await this.throughForcePush(traced, commits)
      for (const { id } of [tip, ...trace.brought]) accountedFor.add(id)
      traces.push(trace)
    }
    const positionOf = ({ brought }: TracedMerge): number =>
      positions.get(brought[0]?.id ?? '') ?? 0
    return joinTraces(traces.toSorted((one, other) => positionOf(one) - positionOf(other)))
  }

  /**
   * Handles a pull request that was merged into a feature branch before that branch was
   * force-pushed. `inner` still names the commits from before the force-push. The result names
   * their new versions among `outerCommits`, the branch's present commits.
   */
  private async throughForcePush(
    inner: TracedMerge,
    outerCommits: readonly Commit[],
  ): Promise<TracedMerge> {
    const counterparts = await findCounterparts(this.sources, inner.brought, outerCommits)
    const rewrites = inner.brought.map(({ id }) => ({ from: id, to: counterparts.get(id) }))
    const counterpartIds = new Set(counterparts.values())
    const brought = outerCommits.filter(({ id }) => counterpartIds.has(id))
    const moved = rewrittenAgain(inner, rewrites, brought.at(-1)?.id)
    return { ...moved, rewrites: [...moved.rewrites, ...rewrites], brought }
  }

  private landedByOthers(upper: UpperPull): Promise<Set<Oid>> {
    return landedByOthers(upper, {
      ...this.sources,
      squashedByBot: async (commit) => {
        const merge = await this.botMergeOf(commit, undefined)
        return merge?.isDoubtful ? undefined : merge?.pull
      },
    })
  }
}

/**
 * Sorts `rewrites` (pairs of an old commit and its replacement) into the order that the old commits
 * have in `commits`. If A was squashed into B, and `commits` has only B, then A takes B's position.
 */
function inOrderOf(commits: readonly Commit[], rewrites: readonly Rewrite[]): Rewrite[] {
  const positions = new Map(commits.map(({ id }, index) => [id, index]))
  const positionOf = ({ from, via }: Rewrite): number => positions.get(via?.at(-1) ?? from) ?? -1
  return rewrites.toSorted((one, other) => positionOf(one) - positionOf(other))
}

function remarksOn({ pull, tip }: Merge, { kind, landed }: PullLanding, leftOut: number): string[] {
  const newest = (landed[0] ?? tip).id
  const outcome = {
    kept: 'kept its commits, and so their notes',
    lost: `has lost its head ${pull.head.sha}, so its notes cannot be found`,
    squashed: `landed as ${newest}`,
    rebased: `was rebased, up to ${newest}`,
  }[kind]
  const remarks = [`Pull request ${pull.number} ${outcome}.`]
  if (leftOut > 0)
    remarks.push(`Another pull request had landed ${leftOut} of its commits, with their notes.`)
  return remarks
}
