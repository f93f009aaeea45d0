import type { Rewrite } from '../git/counterparts.js'
import type { Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { Merge } from './inner-pulls.js'

/** What it takes to find a pull request's `/note` entries. */
export interface FollowedPull {
  number: number
  /** In seconds; 0 where the server does not tell. */
  openedAt: number
}

/** A pull request whose work has reached the branch. */
export interface LandedPull extends FollowedPull {
  /** The commits of its last head that are on the branch as they were, oldest first. */
  kept: Oid[]
  /** The commit on the branch that stands for its head. */
  last: Oid
  /** The commit that merged it, if that is another than `last`. */
  mergeCommit?: Oid
}

/** What became of some pull requests. All lists are oldest first. */
export interface Trace {
  rewrites: Rewrite[]
  pulls: LandedPull[]
  /** Unmerged pull requests that a commit names, though it makes another change. */
  doubtfulPulls?: FollowedPull[]
  remarks: string[]
}

/** Names each rewrite once, and calls no commit's fate unknown if another trace knows it. */
export function joinTraces(traces: readonly Trace[]): Trace {
  const all = traces.flatMap(({ rewrites }) => rewrites)
  const settled = new Set(all.filter(({ to }) => to !== undefined).map(({ from }) => from))
  const needed = all.filter(({ from, to }) => to !== undefined || !settled.has(from))
  return {
    rewrites: [...new Map(needed.map((one) => [`${one.from} ${one.to ?? ''}`, one])).values()],
    pulls: traces.flatMap(({ pulls }) => pulls),
    doubtfulPulls: traces.flatMap(({ doubtfulPulls = [] }) => doubtfulPulls),
    remarks: traces.flatMap(({ remarks }) => remarks),
  }
}

/**
 * A trace after the commits at which it ends were rewritten in their turn. A pull request whose last
 * commit has no successor ends at `fallback`, and without one it has not landed.
 */
export function rewrittenAgain(
  { rewrites, pulls, ...unchanged }: Trace,
  later: readonly Rewrite[],
  fallback: Oid | undefined,
): Trace {
  const successors = new Map(later.map(({ from, to }) => [from, to]))
  return {
    rewrites: rewrites.map((rewrite) => {
      const { from, to, via = [] } = rewrite
      const isReplaced = to !== undefined && successors.has(to)
      return isReplaced ? { from, to: successors.get(to), via: [...via, to] } : rewrite
    }),
    pulls: pulls.flatMap((pull) => {
      const last = successors.has(pull.last) ? (successors.get(pull.last) ?? fallback) : pull.last
      return last === undefined ? [] : [{ ...pull, last }]
    }),
    ...unchanged,
  }
}

/** Rewrites without a successor make `carry` name the notes that it leaves behind. */
export function doubtfulTrace({ pull, tip }: Merge, olds: readonly Commit[]): Trace {
  return {
    rewrites: olds.map(({ id }) => ({ from: id, to: undefined })),
    pulls: [],
    doubtfulPulls: [{ number: pull.number, openedAt: pull.openedAt }],
    remarks: [
      `${tip.id} names pull request ${pull.number}, which is not merged, but makes another change. ` +
        'If it is its squash all the same, use "copy" for the notes.',
    ],
  }
}
