import type { Failure } from '../../git/transport/failures.js'
import type { PushRequest, Refs } from '../../git/transport/transport.js'
import type { ReadableStore } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'

/**
 * A remote that notes are pushed to. The methods that read do their own retries, and throw when
 * they give up.
 */
export interface PublishTarget extends ReadableStore {
  list(patterns: readonly string[], beforePush?: boolean): Promise<Refs>
  /**
   * Fetches these commits in one go, and returns those that the remote still had. `earlier` holds
   * the tips that were fetched before.
   */
  fetchCommits(commits: readonly Oid[], earlier: readonly Oid[]): Promise<Set<Oid>>
  push(request: PushRequest): Promise<Failure | undefined>
  /** Tells whether a push that this server has accepted is certain to have moved its refs. */
  isOkFinal(): Promise<boolean>
}
