import type { ShownNote } from '../../commands/read.js'
import { show } from '../../commands/show.js'
import type { Oid } from '../../notes/objects.js'
import { lookAgain } from '../look-again.js'
import type { Run } from '../run.js'
import type { StepResult } from '../step-result.js'

/**
 * Reads the notes again, to include what other jobs have written since our write. If a lagging
 * server does not show our write yet, the notes that we wrote are returned.
 */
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
