import { hasCode } from '../../base/errors.js'
import type { Refs, RefUpdate } from '../../git/transport/transport.js'
import { prepareChanges } from '../../notes/changes.js'
import { formatCommit, type Commit } from '../../notes/commit-format.js'
import type { ReadableStore } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import { changeIdOf, withChangeId } from '../authoring.js'
import { commitChanges } from '../change-job.js'
import { notesAt, type Draft } from '../store.js'
import { parseQueuedChange, type QueuedChange } from './change-format.js'

/** Keeps a push's list of refs within what any platform passes to a process. */
export const MAX_DELETIONS = 128

/** A ref in the queue and the commit that it points to. */
export interface Entry {
  ref: string
  id: Oid
}

export interface Skipped extends Entry {
  reason: string
  /** When it was parked, in milliseconds, if only a later release could apply it. */
  newerSince?: number
}

export interface Drained {
  tip: Oid | undefined
  /** The entries that are done with. They go in the same atomic push as the tip. */
  deletions: RefUpdate[]
  skipped: Skipped[]
  /** Some that could be applied did not fit. */
  hasMore: boolean
  /** One had nothing left to do, as is so where the server lets nobody delete them. */
  hadAlreadyApplied: boolean
}

export function queuePrefix(notesRef: string): string {
  return `refs/notes-queue/${shortNotesRef(notesRef)}/`
}

export function queueGlob(notesRef: string): string {
  return `${queuePrefix(notesRef)}*`
}

/** Oldest first, as names begin with the time. Deeper refs belong to another notes ref. */
export function entriesOf(refs: Refs, notesRef: string): Entry[] {
  const prefix = queuePrefix(notesRef)
  return [...refs]
    .filter(([ref]) => ref.startsWith(prefix) && !ref.includes('/', prefix.length))
    .map(([ref, id]) => ({ ref, id }))
    .sort((a, b) => (a.ref < b.ref ? -1 : 1))
}

export function deletionOf({ ref, id }: Entry): RefUpdate {
  return { ref, from: id, to: undefined }
}

/** Applies parked changes on top of a tip, each as a commit of its own. */
export async function drain(
  remote: ReadableStore,
  target: { ref: string; tip: Oid | undefined },
  entries: readonly Entry[],
  most = MAX_DELETIONS,
): Promise<Drained> {
  const drained: Drained = {
    tip: target.tip,
    deletions: [],
    skipped: [],
    hasMore: false,
    hadAlreadyApplied: false,
  }
  const readable: { entry: Entry; commit: Commit; parked: QueuedChange }[] = []
  for (const entry of entries) {
    const [commit] = await remote.history.load([entry.id])
    const parked = commit ? parseQueuedChange(commit, target.ref) : 'broken'
    if (commit && typeof parked !== 'string') readable.push({ entry, commit, parked })
    else if (parked === 'broken')
      drained.skipped.push({ ...entry, reason: 'it is not a parked change' })
    else
      drained.skipped.push({
        ...entry,
        reason: 'its format is newer than ours',
        newerSince: (commit?.committer.time ?? 0) * 1000,
      })
  }
  if (readable.length === 0) return drained

  const changes = readable.flatMap(({ parked }) => parked.changes)
  await prepareChanges(remote.objects, await notesAt(remote, target.tip), changes)
  for (const { entry, commit, parked } of readable) {
    drained.hasMore = drained.deletions.length >= Math.min(most, MAX_DELETIONS)
    if (drained.hasMore) break
    try {
      const tip = await applyOnce(remote, drained.tip, parked, commit)
      drained.hadAlreadyApplied ||= tip === drained.tip
      drained.tip = tip
      drained.deletions.push(deletionOf(entry))
    } catch (error) {
      if (!hasCode(error, 'bad-json', 'too-large')) throw error
      drained.skipped.push({ ...entry, reason: error.message })
    }
  }
  return drained
}

async function applyOnce(
  { objects, history }: ReadableStore,
  tip: Oid | undefined,
  parked: QueuedChange,
  { author, committer }: Commit,
): Promise<Oid | undefined> {
  const commit: Draft['commit'] = (tree, parents, subject) => {
    const message = withChangeId(subject, parked.id)
    const fields = { tree, parents, author, committer, message }
    return Promise.resolve(objects.write('commit', formatCommit(fields)))
  }
  const applied = await commitChanges({ objects, history, commit }, tip, parked.changes, {
    subject: parked.message,
  })
  if (applied.commit === undefined) return tip
  // A delayed request can park a change after its owner has pushed it.
  const since = tip === undefined ? [] : await history.addedSince(parked.base, tip)
  return since.some((earlier) => changeIdOf(earlier) === parked.id) ? tip : applied.commit
}
