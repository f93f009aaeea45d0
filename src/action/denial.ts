import { readOnlyReason } from '../github/event.js'
import type { NotesError } from '../notes/errors.js'
import type { Setting } from './run.js'

export const NOT_WRITTEN = 'Nothing was written, as the token may not push.'

/** Warns of a push that was denied, or returns the failure, as `on-denied` says. */
export function failuresOfDenial(
  { message }: NotesError,
  { inputs, event, log }: Pick<Setting, 'inputs' | 'event' | 'log'>,
): string[] {
  const reason = readOnlyReason(event)
  const explained = reason ? `${message}\nGitHub makes the token read-only for ${reason}.` : message
  if (inputs.onDenied === 'fail' || (inputs.onDenied === 'auto' && !reason)) return [explained]
  log.warn(`Nothing was written. ${explained}`)
  return []
}
