import type { NotesError } from '../base/errors.js'
import type { WorkflowEvent } from '../github/event.js'
import type { Inputs } from './inputs.js'
import type { Log } from './log.js'

export const NOT_WRITTEN = 'Nothing was written, as the token may not push.'

/**
 * Handles a push that the server has denied. Depending on the input `on-denied`, it returns the
 * error message that fails the step, or logs a warning and returns an empty list.
 */
export function failuresOfDenial(
  { message }: NotesError,
  onDenied: Inputs['onDenied'],
  event: WorkflowEvent,
  log: Log,
): string[] {
  const reason = event.readOnlyReason
  const explained = reason ? `${message}\nGitHub makes the token read-only for ${reason}.` : message
  if (onDenied === 'fail' || (onDenied === 'auto' && !reason)) return [explained]
  log.warn(`Nothing was written. ${explained}`)
  return []
}
