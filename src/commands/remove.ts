import type { Change } from '../notes/changes.js'
import type { Oid } from '../notes/objects.js'
import { changeJob, type ChangeOptions, type RefOutcome } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'

interface RemoveRequest extends Pick<ChangeOptions, 'check'> {
  ref: string
  objects: readonly Oid[]
  ignoreMissing: boolean
}

/**
 * Removes the notes of these objects. If one has no note, nothing is removed, unless
 * `ignoreMissing` is set.
 */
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
