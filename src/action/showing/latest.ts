import type { ShownNote } from '../../commands/read.js'
import { show } from '../../commands/show.js'
import { NotesError } from '../../notes/errors.js'
import type { Oid } from '../../notes/objects.js'
import { within } from '../../store/clock.js'
import type { Run } from '../run.js'
import type { StepResult } from '../step-result.js'

const SECONDS_TO_LOOK_AGAIN = 15

/** The notes as other jobs have left them since this write. A server that lags may not show even that yet. */
export function latestNotes(
  run: Run,
  { ref, objects }: { ref: string; objects: readonly Oid[] },
  { commit, notes: written = [] }: StepResult,
): Promise<readonly ShownNote[]> {
  const { store } = run
  return lookAgain(run, async () => {
    const { notes, tips } = await show(store, { ref, objects })
    const isBehind = commit !== undefined && !(await store.history.contains(tips.get(ref), commit))
    return isBehind ? written.filter(({ object }) => objects.includes(object)) : notes
  })
}

/** Reads notes only to show them, which is not worth waiting long for a server that fails. */
export async function lookAgain<T extends object>(
  { deadline }: Run,
  read: () => Promise<T>,
): Promise<T> {
  const found = await within(deadline, SECONDS_TO_LOOK_AGAIN * 1000, read())
  if (found) return found
  throw new NotesError(
    'remote',
    `The newest notes could not be read within ${SECONDS_TO_LOOK_AGAIN} s.`,
  )
}
