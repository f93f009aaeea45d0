import { NotesError } from '../base/errors.js'

export type ApiFailureKind =
  | 'no-answer'
  | 'untrusted'
  | 'server-error'
  | 'rate-limit'
  | 'bad-token'
  | 'no-permission'
  | 'locked'
  /** This is any other 403, such as from an archived repository or an IP allow list. */
  | 'forbidden'
  | 'not-found'
  /** This is any other 4xx, where the server objects to what was sent. */
  | 'invalid'

export interface ApiFailure {
  kind: ApiFailureKind
  /** The HTTP status is undefined if the server did not answer. */
  status: number | undefined
  /** The reason is in the server's own words, if the server has answered. */
  reason: string
}

/** Reports a request that is not tried again. Callers branch on `failure`, never on the message. */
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
