import { NotesError } from '../base/errors.js'

export type ApiFailureKind =
  | 'no-answer'
  | 'untrusted'
  | 'server-error'
  | 'rate-limit'
  | 'bad-token'
  | 'no-permission'
  | 'locked'
  /** Any other 403, as from an archived repository or a list of allowed addresses. */
  | 'forbidden'
  | 'not-found'
  /** Any other 4xx: the server objects to what was sent. */
  | 'invalid'

export interface ApiFailure {
  kind: ApiFailureKind
  /** Undefined where no answer came. */
  status: number | undefined
  /** In the server's own words, if it has answered. */
  reason: string
}

/** A request that has failed for good. Callers decide by `failure`, and never by the message. */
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
