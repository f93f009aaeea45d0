import { within } from '../base/clock.js'
import { NotesError } from '../base/errors.js'
import type { Run } from './run.js'

const SECONDS_TO_LOOK_AGAIN = 15

/**
 * Calls `read`, and throws if it takes more than a few seconds. Use it for data that is only
 * displayed, for example in a comment, and so is not worth a long wait for a failing server.
 */
export async function lookAgain<T extends object>(
  { deadline }: Pick<Run, 'deadline'>,
  read: () => Promise<T>,
): Promise<T> {
  const found = await within(deadline, SECONDS_TO_LOOK_AGAIN * 1000, read())
  if (found) return found
  throw new NotesError('remote', `The server did not answer within ${SECONDS_TO_LOOK_AGAIN} s.`)
}
