import type { Rewrite } from '../git/counterparts.js'
import type { Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { Merge } from './inner-pulls.js'

/**
 * Identifies a pull request. That is enough to find the text that users added to git notes by
 * commenting `/note` on it.
 */
export interface FollowedPull {
  number: number
  /** The time is in seconds since 1970, or 0 if the server does not give it. */
  openedAt: number
}

/** Describes a pull request whose changes were merged into the branch that is being examined. */
export interface LandedPull extends FollowedPull {
  /**
   * These commits of the pull request have reached the branch unchanged, and are listed oldest
   * first.
   */
  kept: Oid[]
  /**
   * The commit that the pull request's head has become: the squash, the last rebased commit, or the
   * head itself if the merge kept it.
   */
  last: Oid
  /** The merge commit, if the pull request was merged with one and it differs from `last`. */
  mergeCommit?: Oid
}

/**
 * Records the result of merges and force-pushes: which commit has replaced which (`rewrites`), and
 * which pull requests were merged (`pulls`). All lists are oldest first.
 */
export interface Trace {
  rewrites: Rewrite[]
  pulls: LandedPull[]
  /**
   * Pull requests that a merge bot may or may not have squashed. For each, a commit has its number
   * in the subject, as in "Title (#12)", but has a different diff.
   */
  doubtfulPulls?: FollowedPull[]
  remarks: string[]
}

/**
 * Joins several `Trace`s into one, without duplicate rewrites. If one says that a commit's
 * replacement is unknown (`to` is undefined) and another names the replacement, only the latter is
 * kept.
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
 * Updates a `Trace` after its new commits were themselves replaced: if the trace says that A became
 * B, and `later` that B became C, the result says that A became C. If `later` has no replacement
 * for a pull request's `last` commit, `fallback` is used, or else that pull request is left out.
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
 * Returns the `Trace` for the case that we cannot tell whether `tip` is a merge bot's squash of
 * `pull`. The pull request's commits get no replacement, so their notes are not copied to `tip`,
 * and are reported to the user as left behind.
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
