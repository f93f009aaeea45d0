import type { Oid } from '../notes/objects.js'

/** What a run is to the branch that holds its baseline. */
export type Relation = 'pull-request' | 'merge-queue' | 'same-branch'

/** How the search for a baseline went. */
export interface Search {
  /** The commit whose numbers are the true baseline. Undefined for a first commit. */
  wanted: Oid | undefined
  /** The searched commits that have the files of `wanted`, and so serve as well. */
  equivalents: readonly Oid[]
  /** Whether `wanted` itself had to be guessed. */
  isGuess: boolean
  relation: Relation
  /** The value of `walk`, if the search ended there and not at the start of history. */
  reachedLimit: number | undefined
}
