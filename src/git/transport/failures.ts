import { NotesError } from '../../base/errors.js'

/**
 * The cause of a failed fetch or push, judged from git's error message. After a failed push, only
 * listing the remote's refs shows for certain whether it took effect or someone else pushed first.
 */
export type FailureKind =
  | 'race'
  | 'transient'
  | 'unreachable'
  | 'unknown'
  | 'want-refused'
  | 'filter-refused'
  | 'denied'
  | 'not-found'
  | 'redirected'
  | 'name-clash'
  | 'not-atomic'
  | 'too-many-refs'
  | 'rule'
  | 'untrusted'
  | 'proxy'
  | 'unsupported'
  | 'unwritable'

export interface Failure {
  kind: FailureKind
  /** What git and the server said. */
  detail: string
  /** The HTTP status, if the failure was an HTTP error. */
  status?: number | undefined
  /** Whether the server answered with a refusal, even if its reason was not recognised. */
  isAnswer?: boolean
}

const TEMPORARY = new Set<FailureKind>(['race', 'transient', 'unreachable', 'unknown'])

export function isPermanent({ kind }: Failure): boolean {
  return !TEMPORARY.has(kind)
}

/** Whether a push that failed in this way is certain not to have changed the remote. */
export function isRefusal(failure: Failure): boolean {
  return failure.isAnswer === true || failure.kind === 'race' || isPermanent(failure)
}

export class TransportError extends NotesError {
  constructor(readonly failure: Failure) {
    super('remote', failure.detail)
  }
}

export function failedWith(error: unknown, kind: FailureKind): error is TransportError {
  return error instanceof TransportError && error.failure.kind === kind
}
