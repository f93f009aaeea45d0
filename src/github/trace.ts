import type { Rewrite } from '../git/counterparts.js'
import type { Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { Merge } from './inner-pulls.js'

/**
 * Identifies a pull request, so that the text which its `/note` comments added to notes can be
 * found.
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
  /** This commit merged the pull request. It is set only if it differs from `last`. */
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
 * Applies a second round of rewrites to a `Trace`: if the trace says that A became B, and `later`
 * that B became C, the result says that A became C. If `later` drops a pull request's `last` commit
 * without a replacement, `fallback` takes its place. With no `fallback`, that pull request is left
 * out.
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
 * Returns the `Trace` for a commit that may or may not be a merge bot's squash of `pull`. It names
 * no replacement for the pull request's commits. So the `carry` command copies none of their notes,
 * and lists those notes as left behind.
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
