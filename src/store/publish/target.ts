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
   * Fetches these commits together, and returns those that the remote still had. `earlier` holds
   * the tips from our previous fetch, whose history need not be sent again.
   */
  fetchCommits(commits: readonly Oid[], earlier: readonly Oid[]): Promise<Set<Oid>>
  push(request: PushRequest): Promise<Failure | undefined>
  /**
   * Tells whether this server's "ok" to a push proves that the refs moved. Some servers report
   * success without moving them.
   */
  isOkFinal(): Promise<boolean>
}
