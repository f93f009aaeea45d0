import type { Oid } from '../notes/objects.js'
import { DEFAULT_SEPARATOR } from '../notes/text.js'
import type { RefOutcome } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'
import { write } from './write.js'

/**
 * Stores what was measured. It is a plain `json` write, so it parks like one, and any release can
 * drain it. Call it after `compare`, so that nothing is left to fail once the note has landed.
 */
export function track(
  store: NotesStore,
  { ref, object, content }: { ref: string; object: Oid; content: Buffer },
): Promise<Applied<RefOutcome[]>> {
  return write(store, {
    verb: 'append',
    ref,
    objects: [object],
    content,
    strategy: 'json',
    separator: DEFAULT_SEPARATOR,
    allowEmpty: false,
  })
}
