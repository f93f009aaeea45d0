import { NotesError } from '../../base/errors.js'

/** What git's wording suggests. Whether a push landed or lost is decided by looking at the remote. */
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
  /** Where HTTP itself failed. */
  status?: number | undefined
  /** The server said no, whatever its words mean. */
  isAnswer?: boolean
}

const PASSING = new Set<FailureKind>(['race', 'transient', 'unreachable', 'unknown'])

export function isPermanent({ kind }: Failure): boolean {
  return !PASSING.has(kind)
}

/** Whether a push that failed so is known not to have landed. */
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
