import type { Oid } from '../notes/objects.js'

/** One move of a branch, as the server has logged it. */
export interface Push {
  /** Undefined where the branch was created. */
  before: Oid | undefined
  /** Undefined where the branch was deleted. */
  after: Oid | undefined
  /** In seconds, by the server's clock. */
  time: number
}

export interface PushLog {
  newestFirst: Push[]
  /** False if the server has earlier pushes too. */
  isWhole: boolean
}
