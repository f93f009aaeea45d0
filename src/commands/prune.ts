import { messageOf } from '../base/errors.js'
import type { Change } from '../notes/changes.js'
import type { Oid } from '../notes/objects.js'
import { commitChanges } from '../store/change-job.js'
import type { Skipped } from '../store/queue/apply-queue.js'
import { clearDeadQueueRefs } from '../store/queue/cleanup.js'
import { absentFrom, type Absence } from '../store/remote/absence.js'
import type { RemoteStore } from '../store/remote/remote-store.js'
import { notesAt, type Applied, type NotesStore } from '../store/store.js'

interface PruneRequest {
  ref: string
  /** Finds out which of these objects the repository lacks. */
  absent: (objects: readonly Oid[]) => Promise<Absence>
  /** If set, the notes to prune are reported but not removed. */
  dryRun?: boolean
}

const SUBJECT = "Notes removed by 'git notes prune'\n"

export function prune(
  store: NotesStore,
  { ref, absent, dryRun }: PruneRequest,
): Promise<Applied<Absence>> {
  return store.update({
    refs: [ref],
    target: dryRun ? undefined : ref,
    async plan(draft) {
      const tip = draft.tips.get(ref)
      const tree = await notesAt(draft, tip)
      await tree.openAll()
      const result = await absent(tree.annotated())
      const doomed = dryRun ? [] : result.missing
      const changes = doomed.map((object): Change => ({
        kind: 'remove',
        object,
        ignoreMissing: true,
      }))
      const { commit } = await commitChanges(draft, tip, changes, { subject: SUBJECT })
      return {
        updates: new Map(commit === undefined ? [] : [[ref, commit]]),
        subject: SUBJECT,
        result,
      }
    },
  })
}

interface RemotePruneRequest {
  ref: string
  dryRun: boolean
  /** Other repositories whose objects the notes may be about. */
  others?: readonly RemoteStore[]
  warn: (message: string) => void
}

/**
 * Removes the notes of objects that the remote lacks, without relying on any checkout. It also
 * cleans up the queue, the refs in which jobs leave changes for other jobs to push, by deleting the
 * changes that can never be applied.
 */
export async function pruneRemote(
  store: RemoteStore,
  { ref, dryRun, others = [], warn }: RemotePruneRequest,
): Promise<Applied<Absence> & { deadChanges: Skipped[] }> {
  const proveOn = dryRun ? undefined : store
  const absent = (ids: readonly Oid[]): Promise<Absence> =>
    absentFrom([...others, store], ids, { proveOn })
  const applied = await prune(store, { ref, dryRun, absent })
  const clearing = applied.isQueueClear
    ? []
    : clearDeadQueueRefs(store, ref, { ...store.options, dryRun })
  const deadChanges = await Promise.resolve(clearing).catch((error: unknown) => {
    if (!applied.changed) throw error
    warn(`The notes are pruned, but the queue is not cleared. ${messageOf(error)}`)
    return []
  })
  return { ...applied, deadChanges }
}
