import type { Rewrite } from '../git/counterparts.js'
import type { Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { Merge } from './inner-pulls.js'

/**
 * Holds what is needed to find the entries that `/note` comments on a pull request have written.
 */
export interface FollowedPull {
  number: number
  /** The time is in seconds since 1970, or 0 if the server does not give it. */
  openedAt: number
}

/** Describes a pull request whose work has reached the branch. */
export interface LandedPull extends FollowedPull {
  /**
   * These commits of the pull request have reached the branch unchanged, and are listed oldest
   * first.
   */
  kept: Oid[]
  /** This commit on the branch stands for the pull request's head. */
  last: Oid
  /** This commit merged the pull request. It is set only if it differs from `last`. */
  mergeCommit?: Oid
}

/** Records what became of some pull requests and their commits. All lists are oldest first. */
export interface Trace {
  rewrites: Rewrite[]
  pulls: LandedPull[]
  /**
   * A commit's subject names each of these unmerged pull requests, but the commit makes a different
   * change.
   */
  doubtfulPulls?: FollowedPull[]
  remarks: string[]
}

/**
 * Joins traces into one, without duplicate rewrites. A rewrite with an unknown target is dropped if
 * another trace knows that commit's target.
 */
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
 * Returns the trace continued through `later`, which rewrote the commits at which it ended. If a
 * pull request's last commit has no counterpart, the pull request ends at `fallback`. Without a
 * fallback it has not landed, and is left out.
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

/**
 * Returns the trace of a commit that may or may not be a bot's squash. Its rewrites have no target,
 * so `carry` moves nothing, and names the notes that it leaves behind.
 */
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
