import type { Change } from '../notes/changes.js'
import type { Oid } from '../notes/objects.js'
import { commitChanges } from '../store/change-job.js'
import type { Skipped } from '../store/queue/drain.js'
import { clearDeadEntries } from '../store/queue/cleanup.js'
import type { Absence } from '../store/remote-objects.js'
import type { RemoteStore } from '../store/remote-store.js'
import { notesAt, type Applied, type NotesStore } from '../store/store.js'

export interface PruneRequest {
  ref: string
  /** Which of these objects the repository lacks. */
  absent: (objects: readonly Oid[]) => Promise<Absence>
  /** Only look. */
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

/** Asks the remote itself, never a checkout, and clears its queue of what can never land. */
export async function pruneRemote(
  store: RemoteStore,
  ref: string,
  dryRun: boolean,
): Promise<Applied<Absence> & { deadEntries: Skipped[] }> {
  const applied = await prune(store, { ref, dryRun, absent: (ids) => store.objects.absent(ids) })
  const deadEntries = await clearDeadEntries(store, ref, { ...store.options, dryRun })
  return { ...applied, deadEntries }
}
