import type { Oid } from '../notes/objects.js'

/** How a run relates to the branch that holds its baseline. */
export type Relation = 'pull-request' | 'merge-queue' | 'same-branch'

/** How the search for a baseline went. */
export interface Search {
  /** The commit whose numbers would be the true baseline, or undefined for a first commit. */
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
