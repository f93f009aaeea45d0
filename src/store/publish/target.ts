import type { Failure } from '../../git/transport/failures.js'
import type { PushRequest, Refs } from '../../git/transport/transport.js'
import type { ReadableStore } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'

/** What the retry loop and the queue push to. Reads retry by themselves, or throw. */
export interface PublishTarget extends ReadableStore {
  list(patterns: readonly string[], beforePush?: boolean): Promise<Refs>
  /**
   * Fetches these commits in one go and returns those that were still to be had. `earlier` are tips
   * that were fetched before.
   */
  fetchCommits(commits: readonly Oid[], earlier: readonly Oid[]): Promise<Set<Oid>>
  push(request: PushRequest): Promise<Failure | undefined>
  /** Whether a push that the server has accepted is known to have moved its refs. */
  isOkFinal(): Promise<boolean>
}
