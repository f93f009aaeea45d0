import type { Change } from '../../notes/changes.js'
import { checkNoteSize } from '../../notes/limits.js'
import type { Oid } from '../../notes/objects.js'
import { DEFAULT_SEPARATOR } from '../../notes/text.js'
import { changeJob, type RefOutcome } from '../../store/change-job.js'
import type { Applied, NotesStore } from '../../store/store.js'

const SUBJECT = "Notes added by 'gnotes track'"

/**
 * Writes the measured numbers to the note of each object in `holders` (a commit, its tree, or
 * both), and returns the outcome for the first only. This uses an ordinary write with the strategy
 * `json`, which every release of the Action understands. That matters if the write is queued for
 * another CI job to push, as that job may run a different release.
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
