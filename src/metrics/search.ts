import type { Oid } from '../notes/objects.js'

/**
 * Says where the baseline is looked for. For a commit in a pull request or a merge queue, that is
 * the base branch. For any other commit, it is the commit's own branch.
 */
export type Relation = 'pull-request' | 'merge-queue' | 'same-branch'

/** How the search for a baseline went. */
export interface Search {
  /**
   * The commit that should ideally give the baseline, whether or not it has metrics. It is
   * undefined if the measured commit is the first in the history.
   */
  wanted: Oid | undefined
  /** The searched commits that have the same files as `wanted`, and so are as good a baseline. */
  equivalents: readonly Oid[]
  /** True if we could not tell which commit should give the baseline, so `wanted` is a guess. */
  isGuess: boolean
  relation: Relation
  /**
   * The value of the `walk` input, if the search stopped at that limit and not at the first commit.
   */
  reachedLimit: number | undefined
}
