import type { ShownNote } from '../../commands/read.js'
import { show } from '../../commands/show.js'
import type { Oid } from '../../notes/objects.js'
import type { NotesStore } from '../../store/store.js'
import type { StepResult } from '../step-result.js'

/** The notes as other jobs have left them since this write. A server that lags may not show even that yet. */
export async function latestNotes(
  store: NotesStore,
  { ref, objects }: { ref: string; objects: readonly Oid[] },
  { commit, notes: written = [] }: StepResult,
): Promise<readonly ShownNote[]> {
  const { notes, tips } = await show(store, { ref, objects })
  const isBehind = commit !== undefined && !(await store.history.contains(tips.get(ref), commit))
  return isBehind ? written.filter(({ object }) => objects.includes(object)) : notes
}
