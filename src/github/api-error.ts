import { NotesError } from '../base/errors.js'

export type ApiFailureKind =
  | 'no-answer'
  | 'untrusted'
  | 'server-error'
  | 'rate-limit'
  | 'bad-token'
  | 'no-permission'
  | 'locked'
  /**
   * A 403 that is not about a rate limit, a missing permission or a locked conversation. An
   * archived repository or an IP allow list causes one.
   */
  | 'forbidden'
  | 'not-found'
  /**
   * A 4xx status that no other kind of failure covers. An example is 422, with which the server
   * objects to the content of the request.
   */
  | 'invalid'

export interface ApiFailure {
  kind: ApiFailureKind
  /** The HTTP status is undefined if the server did not answer. */
  status: number | undefined
  /** The reason is in the server's own words, if the server has answered. */
  reason: string
}

/**
 * Reports an API request that has failed for good, after any retries. To tell the causes apart,
 * callers look at `failure`, never at the message.
 */
export class ApiError extends NotesError {
  constructor(
    message: string,
    readonly failure: ApiFailure,
  ) {
    super('remote', message)
  }
}

export function failedAs(error: unknown, ...kinds: ApiFailureKind[]): error is ApiError {
  return error instanceof ApiError && kinds.includes(error.failure.kind)
}
