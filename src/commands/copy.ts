import type { Change } from '../notes/changes.js'
import type { Oid } from '../notes/objects.js'
import type { Strategy } from '../notes/strategies.js'
import { changeJob, type ChangeOptions, type RefOutcome } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'

export const COPY_SUBJECT = "Notes added by 'git notes copy'\n"

interface CopyRequest extends Omit<ChangeOptions, 'subject'> {
  ref: string
  from: Oid
  objects: readonly Oid[]
  strategy: Strategy
  separator: Buffer
  ignoreMissing: boolean
}

export function copy(store: NotesStore, request: CopyRequest): Promise<Applied<RefOutcome[]>> {
  const { ref, from, strategy, separator, ignoreMissing } = request
  const changes = [...new Set(request.objects)].map((object): Change => ({
    kind: 'copy',
    object,
    from,
    strategy,
    separator,
    ignoreMissing,
  }))
  return store.update(changeJob(new Map([[ref, changes]]), { ...request, subject: COPY_SUBJECT }))
}
