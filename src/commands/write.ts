import type { Change } from '../notes/changes.js'
import { withKind, type WriteKind } from '../notes/entries/write-kind.js'
import { checkNoteSize } from '../notes/limits.js'
import type { Oid } from '../notes/objects.js'
import { picksOneText, type Strategy } from '../notes/strategies.js'
import { changeJob, type ChangeOptions, type RefOutcome } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'

export interface WriteRequest extends Omit<ChangeOptions, 'subject'> {
  /** Only names the commit; the strategy decides what happens. */
  verb: 'add' | 'append' | 'edit'
  ref: string
  objects: readonly Oid[]
  content: Buffer
  strategy: Strategy
  separator: Buffer
  allowEmpty: boolean
}

/** `add` and `append`. */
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

/** `add` with a strategy that joins texts appends. An `append` that replaces shows it by its text. */
function kindOfWrite({ verb, strategy }: WriteRequest): WriteKind {
  if (verb !== 'add') return verb
  return picksOneText(strategy) ? 'replace' : 'append'
}
