import type { Change } from '../notes/changes.js'
import { withKind, type WriteKind } from '../notes/entries/write-kind.js'
import { checkNoteSize } from '../notes/limits.js'
import type { Oid } from '../notes/objects.js'
import { picksOneText, type Strategy } from '../notes/strategies.js'
import { changeJob, type ChangeOptions, type RefOutcome } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'

export interface WriteRequest extends Omit<ChangeOptions, 'subject'> {
  /**
   * The verb only appears in the message of the notes commit. The strategy decides what happens to
   * the note.
   */
  verb: 'add' | 'append' | 'edit'
  ref: string
  objects: readonly Oid[]
  content: Buffer
  strategy: Strategy
  separator: Buffer
  allowEmpty: boolean
}

/** Writes one text to the notes of these objects, for `add`, `append` and `edit`. */
export function write(store: NotesStore, request: WriteRequest): Promise<Applied<RefOutcome[]>> {
  const { verb, ref, content, strategy, separator, allowEmpty, commitUnchanged, check } = request
  checkNoteSize(content.length, 'The text')
  const changes = [...new Set(request.objects)].map((object): Change => ({
    kind: 'write',
    object,
    content,
    strategy,
    separator,
    allowEmpty,
  }))
  const removes = content.length === 0 && !allowEmpty && (verb !== 'append' || strategy === 'ours')
  const wording = `Notes ${removes ? 'removed' : 'added'} by 'git notes ${verb}'\n`
  const subject = withKind(wording, kindOfWrite(request))
  return store.update(changeJob(new Map([[ref, changes]]), { subject, commitUnchanged, check }))
}

/**
 * Returns the label for the notes commit's message, which tells later readers of the history what
 * the command did. `append` and `edit` keep their names. `add` becomes `replace` if its strategy
 * keeps only one of the old and new texts, and `append` if it joins them. An `append` that replaces
 * the note needs no other label, because the note's new text shows the replacement.
 */
function kindOfWrite({ verb, strategy }: WriteRequest): WriteKind {
  if (verb !== 'add') return verb
  return picksOneText(strategy) ? 'replace' : 'append'
}
