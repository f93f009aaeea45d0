import type { Change } from '../../notes/changes.js'
import { checkNoteSize } from '../../notes/limits.js'
import type { Oid } from '../../notes/objects.js'
import { DEFAULT_SEPARATOR } from '../../notes/text.js'
import { changeJob, type RefOutcome } from '../../store/change-job.js'
import type { Applied, NotesStore } from '../../store/store.js'

const SUBJECT = "Notes added by 'gnotes track'"

/**
 * Stores what was measured on every holder, and returns the outcome for the first holder only. This
 * is a plain `json` write, so that any release of the Action can apply it from the queue.
 */
export async function track(
  store: NotesStore,
  { ref, holders, content }: { ref: string; holders: readonly Oid[]; content: Buffer },
): Promise<Applied<RefOutcome[]>> {
  checkNoteSize(content.length, 'The text')
  const changes = holders.map((object): Change => ({
    kind: 'write',
    object,
    content,
    strategy: 'json',
    separator: DEFAULT_SEPARATOR,
    allowEmpty: false,
  }))
  const job = changeJob(new Map([[ref, changes]]), { subject: `${SUBJECT}\n` })
  const applied = await store.update(job)
  return { ...applied, result: applied.result.filter(({ object }) => object === holders[0]) }
}
