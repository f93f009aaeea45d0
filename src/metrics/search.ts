import type { Oid } from '../notes/objects.js'

/**
 * Where the measured commit stands: in a pull request or a merge queue, whose baseline is on the
 * base branch, or on the same branch as its baseline.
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
  /** True if `wanted` itself had to be guessed. */
  isGuess: boolean
  relation: Relation
  /**
   * The value of the `walk` input, if the search stopped at that limit and not at the first commit.
   */
  reachedLimit: number | undefined
}
