import type { Oid } from '../notes/objects.js'

/** Describes one push to a branch, as the server has logged it. */
export interface Push {
  /** The old tip is undefined if the push created the branch. */
  before: Oid | undefined
  /** The new tip is undefined if the push deleted the branch. */
  after: Oid | undefined
  /** The time is in seconds since 1970, by the server's clock. */
  time: number
}

export interface PushLog {
  newestFirst: Push[]
  /** False if the branch had earlier pushes that this list lacks. */
  isWhole: boolean
}
