import type { Change } from '../notes/changes.js'
import type { Oid } from '../notes/objects.js'
import { changeJob, type ChangeOptions, type RefOutcome } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'

export interface RemoveRequest extends Pick<ChangeOptions, 'check'> {
  ref: string
  objects: readonly Oid[]
  ignoreMissing: boolean
}

/** If one object has no note, none is removed. */
export function remove(store: NotesStore, request: RemoveRequest): Promise<Applied<RefOutcome[]>> {
  const { ref, ignoreMissing, check } = request
  const changes = request.objects.map((object): Change => ({
    kind: 'remove',
    object,
    ignoreMissing,
  }))
  const subject = "Notes removed by 'git notes remove'\n"
  return store.update(changeJob(new Map([[ref, changes]]), { subject, check }))
}
