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
  /** The merge has put these commits on its branch, whether rewritten or unchanged. */
  brought: Commit[]
}

/**
 * Describes where the outermost pull request was merged. The pull requests that were merged into it
 * end up there too.
 */
interface Destination {
  branchTip: Oid
  tracedPulls: Set<number>
}

/** Finds what became of the commits of one merged pull request, and of those merged into it. */
export class MergeTracer {
  constructor(private readonly sources: TracerSources) {}

  /**
   * Traces one merge. The commits that it created are all newer than `floor`, so the search stops
   * there.
   */
  trace(merge: Merge, floor: Oid | undefined): Promise<TracedMerge> {
    const destination = { branchTip: merge.tip.id, tracedPulls: new Set([merge.pull.number]) }
    return this.traceTo(destination, merge, floor)
  }

  /**
   * Returns the unmerged pull request that a merge bot has, or may have, squashed into this commit
   * on `branch`.
   */
  async botMergeOf(commit: Commit, branch: string | undefined): Promise<Merge | undefined> {
    const number = commit.parents.length === 1 ? numberNamedBy(commit) : undefined
    const pull = number === undefined ? undefined : await this.sources.lookups.tryPull(number)
    const base = pull?.base?.ref
    if (!pull || pull.isMerged || base === undefined) return undefined
    // A commit that is not on the pull request's base branch is a cherry-pick or the bot's trial
    // run.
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
      // A bot's squash is a single commit, so the search stops at its parent.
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
   * Returns the pull request's commits that the final branch lacks. An inner pull request may have
   * merged in commits of that branch, and those were not rewritten.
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
    // After a fast-forward, only the base tells where the pull request starts.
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

  /** Traces the commits of the inner pull requests to `outerCommits`, which are oldest first. */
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
   * Continues a trace through a force-push that rewrote the outer branch after the inner pull
   * request was merged into it.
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
 * Sorts the rewrites in the order of `commits`. The commits of an inner pull request go just before
 * the outer commit that they had become.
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
