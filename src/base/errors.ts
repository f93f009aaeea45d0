export type ErrorCode =
  | 'bad-input'
  | 'bad-json'
  | 'conflict'
  | 'corrupt'
  | 'denied'
  | 'git'
  | 'interrupted'
  | 'no-note'
  | 'note-exists'
  | 'remote'
  | 'timeout'
  | 'too-large'
  | 'unknown-object'
  | 'unreadable'

/** A failure that users can act on: the message names the value, the cause and the remedy. */
export class NotesError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message)
  }
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is NotesError {
  return error instanceof NotesError && codes.includes(error.code)
}

/** Returns the same failure, with a line added to its message. */
export function withRemark(error: unknown, remark: string): NotesError {
  const code = error instanceof NotesError ? error.code : 'remote'
  return new NotesError(code, `${messageOf(error)}\n${remark}`)
}

export function messageOf(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error
  return String(hasMessage ? error.message : error)
}

/** Formats a user's value for a message: in quotes, on one line, and short enough to read. */
export function quoted(value: string): string {
  return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value)
}
