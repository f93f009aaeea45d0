import { hasCode } from '../../base/errors.js'
import type { Refs, RefUpdate } from '../../git/transport/transport.js'
import { prepareChanges } from '../../notes/changes.js'
import { formatCommit, type Commit } from '../../notes/commit-format.js'
import type { ReadableStore } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'
import { QUEUE_PREFIX, shortNotesRef } from '../../notes/ref-names.js'
import { changeIdOf, withChangeId } from '../authoring.js'
import { commitChanges } from '../change-job.js'
import { notesAt, type Draft } from '../store.js'
import { parseQueuedChange, type QueuedChange } from './change-format.js'

/**
 * The most queue refs to delete in one push. Each ref is an argument to git, and this many fit on a
 * command line on every platform.
 */
export const MAX_DELETIONS = 128

/**
 * A ref under `refs/notes-queue/`, and its commit, which describes one change that waits to be
 * applied.
 */
export interface QueueRef {
  ref: string
  id: Oid
}

export interface Skipped extends QueueRef {
  reason: string
  /**
   * When the change was queued, in milliseconds since 1970. It is set only if the change was
   * skipped because its format is newer than this release can read.
   */
  newerSince?: number
}

export interface AppliedQueue {
  tip: Oid | undefined
  /** Deletes the queue refs of the changes that were applied. Push these atomically with `tip`. */
  deletions: RefUpdate[]
  skipped: Skipped[]
  /** True if more changes could be applied, but did not fit into one push. */
  hasMore: boolean
  /**
   * True if a change in the queue turned out to be on the notes ref already. Such leftovers occur
   * on servers that forbid deleting refs under `refs/notes-queue/`.
   */
  hadAlreadyApplied: boolean
}

export function queuePrefix(notesRef: string): string {
  return `${QUEUE_PREFIX}${shortNotesRef(notesRef)}/`
}

export function queueGlob(notesRef: string): string {
  return `${queuePrefix(notesRef)}*`
}

/**
 * Returns the refs that hold queued changes for a notes ref, oldest first, as their names begin
 * with the time. Subfolders are left out: `refs/notes-queue/ci/x/*` is the queue of `ci/x`, not of
 * `ci`.
 */
export function queueRefsIn(refs: Refs, notesRef: string): QueueRef[] {
  const prefix = queuePrefix(notesRef)
  return [...refs]
    .filter(([ref]) => ref.startsWith(prefix) && !ref.includes('/', prefix.length))
    .map(([ref, id]) => ({ ref, id }))
    .sort((a, b) => (a.ref < b.ref ? -1 : 1))
}

export function deletionOf({ ref, id }: QueueRef): RefUpdate {
  return { ref, from: id, to: undefined }
}

/** Applies queued changes on top of a tip, each as a commit of its own. */
export async function applyQueue(
  remote: ReadableStore,
  target: { ref: string; tip: Oid | undefined },
  queueRefs: readonly QueueRef[],
  mostChanges = MAX_DELETIONS,
): Promise<AppliedQueue> {
  const result: AppliedQueue = {
    tip: target.tip,
    deletions: [],
    skipped: [],
    hasMore: false,
    hadAlreadyApplied: false,
  }
  const readable: { queueRef: QueueRef; commit: Commit; queued: QueuedChange }[] = []
  for (const queueRef of queueRefs) {
    const [commit] = await remote.history.load([queueRef.id])
    const queued = commit ? parseQueuedChange(commit, target.ref) : 'broken'
    if (commit && typeof queued !== 'string') readable.push({ queueRef, commit, queued })
    else if (queued === 'broken')
      result.skipped.push({ ...queueRef, reason: 'it does not have the format of a queued change' })
    else
      result.skipped.push({
        ...queueRef,
        reason: 'its format is newer than ours',
        newerSince: (commit?.committer.time ?? 0) * 1000,
      })
  }
  if (readable.length === 0) return result

  const changes = readable.flatMap(({ queued }) => queued.changes)
  await prepareChanges(remote.objects, await notesAt(remote, target.tip), changes)
  for (const { queueRef, commit, queued } of readable) {
    result.hasMore = result.deletions.length >= Math.min(mostChanges, MAX_DELETIONS)
    if (result.hasMore) break
    try {
      const tip = await applyOnce(remote, result.tip, queued, commit)
      result.hadAlreadyApplied ||= tip === result.tip
      result.tip = tip
      result.deletions.push(deletionOf(queueRef))
    } catch (error) {
      if (!hasCode(error, 'bad-json', 'too-large')) throw error
      result.skipped.push({ ...queueRef, reason: error.message })
    }
  }
  return result
}

async function applyOnce(
  { objects, history }: ReadableStore,
  tip: Oid | undefined,
  queued: QueuedChange,
  { author, committer }: Commit,
): Promise<Oid | undefined> {
  const commit: Draft['commit'] = (tree, parents, subject) => {
    const message = withChangeId(subject, queued.id)
    const fields = { tree, parents, author, committer, message }
    return Promise.resolve(objects.write('commit', formatCommit(fields)))
  }
  const applied = await commitChanges({ objects, history, commit }, tip, queued.changes, {
    subject: queued.message,
  })
  if (applied.commit === undefined) return tip
  // Skip the change if a commit on the notes ref already has its `Notes-Change-Id`. Its writer may
  // have pushed it to the notes ref directly, while an earlier push to the queue was delayed.
  const since = tip === undefined ? [] : await history.addedSince(queued.base, tip)
  return since.some((earlier) => changeIdOf(earlier) === queued.id) ? tip : applied.commit
}
