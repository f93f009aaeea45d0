import type { Change } from '../../notes/changes.js'
import { kindOf } from '../../notes/entries/write-kind.js'
import type { ReadableStore } from '../../notes/history.js'
import { checkNoteSize } from '../../notes/limits.js'
import type { Oid } from '../../notes/objects.js'
import { isMetricsRef } from '../../notes/ref-names.js'
import { DEFAULT_SEPARATOR } from '../../notes/text.js'
import { changeJob, type RefOutcome } from '../../store/change-job.js'
import type { Applied, NotesStore } from '../../store/store.js'

const SUBJECT = "Notes added by 'gnotes track'"
/** Other writers, such as `carry`, seldom make so many commits in a row. */
const RECENT_COMMITS = 20

/**
 * Stores what was measured. It is a plain `json` write, so it parks like one, and any release can
 * drain it. Call it after `compare`, so that nothing is left to fail once the note has landed.
 */
export function track(
  store: NotesStore,
  { ref, object, content }: { ref: string; object: Oid; content: Buffer },
): Promise<Applied<RefOutcome[]>> {
  checkNoteSize(content.length, 'The text')
  const change: Change = {
    kind: 'write',
    object,
    content,
    strategy: 'json',
    separator: DEFAULT_SEPARATOR,
    allowEmpty: false,
  }
  return store.update(changeJob(new Map([[ref, [change]]]), { subject: `${SUBJECT}\n` }))
}

/** Whether the numbers in this ref were measured, and so hold only for certain files. */
export async function isTracked(
  { history }: ReadableStore,
  ref: string,
  tip: Oid,
): Promise<boolean> {
  if (isMetricsRef(ref)) return true
  // For reading, a tip may be a tree.
  if ((await history.load([tip], RECENT_COMMITS + 1)).length === 0) return false
  return (await history.firstParents(tip, RECENT_COMMITS)).some(
    (commit) => kindOf(commit) === 'track',
  )
}
