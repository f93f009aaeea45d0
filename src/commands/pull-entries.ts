import type { Commit } from '../notes/commit-format.js'
import { creditsIn, isByCommenter, isInPull, type PullAddress } from '../notes/entries/credit.js'
import { inCommentOrder, PullEntryTracker, type PullEntry } from '../notes/entries/pull-entries.js'
import { kindOf } from '../notes/entries/write-kind.js'
import { commitsSince, writesOf, type Write } from '../notes/entries/writes.js'
import type { ReadableStore } from '../notes/history.js'
import { MAX_WRITES_READ } from '../notes/limits.js'
import { readNotes, streamBlobs, type Oid } from '../notes/objects.js'
import { EMPTY } from '../notes/text.js'
import { changeIdOf } from '../store/authoring.js'
import { findNotesAt, withContents, type Note } from './read.js'

export interface PullEntriesRequest {
  pulls: readonly PullAddress[]
  /** The time at which the oldest of the pull requests was opened, in seconds since 1970. */
  since: number
  /**
   * Further commits whose notes are to be read. Notes that hold text from a `/note` comment on one
   * of the pull requests are read in any case.
   */
  objects: readonly Oid[]
  separator: Buffer
}

export interface PullEntries {
  /** The texts that `/note` comments have added, oldest comment first, including removed texts. */
  entries: PullEntry[]
  /**
   * The current notes of the request's `objects`, and of every commit whose note has ever held one
   * of `entries`.
   */
  notes: Note[]
  /**
   * For each notes ref, the notes commits since the request's `since` that may have added, copied
   * or removed the text of a `/note` comment, oldest first.
   */
  writes: Map<string, Write[]>
  /** A warning for each notes ref that has too many recent commits to search them all. */
  warnings: string[]
}

/**
 * Finds the texts that `/note` comments in these pull requests have added to notes, even on commits
 * that a force-push has dropped. The recent notes commits of all refs are fetched together, so
 * other notes in those refs cost no extra requests.
 */
export async function findPullEntries(
  store: ReadableStore,
  tips: ReadonlyMap<string, Oid>,
  { pulls, since, objects, separator }: PullEntriesRequest,
): Promise<PullEntries> {
  const recent = await commitsSince(store, tips, since)
  const commits = new Set(
    [...recent.values()].flatMap((inRef) => inRef.commits.filter(mayMoveEntries)),
  )
  const writeOf = new Map(
    (await writesOf(store, [...commits])).map((write) => [write.commit, write]),
  )
  const writes = new Map(
    [...recent].map(([ref, inRef]) => [
      ref,
      inRef.commits.flatMap((commit) => writeOf.get(commit) ?? []),
    ]),
  )

  const credited = await creditedObjects(store, [...writeOf.values()], pulls)
  const changes = [...writeOf.values()]
    .flatMap((write) => write.changes)
    .filter(({ object }) => credited.has(object))
  const found = await findNotesAt(store, tips, [...new Set([...objects, ...credited])])
  const blobs = [
    ...changes.flatMap(({ before, after }) => [before, after]),
    ...found.map(({ blob }) => blob),
  ]
  const textOf = await readNotes(store.objects, blobs)
  const notes = await withContents(store, found)

  const entries = [...writes].flatMap(([ref, inRef]) =>
    pulls.flatMap((pull) => {
      const tracker = new PullEntryTracker(ref, pull, separator)
      for (const write of inRef) {
        for (const { object, before, after } of write.changes.filter((change) =>
          credited.has(change.object),
        ))
          tracker.observe(
            object,
            { before: textOf(before) ?? EMPTY, after: textOf(after) ?? EMPTY },
            write,
          )
      }
      for (const object of new Set(tracker.entries.flatMap(({ reached }) => [...reached]))) {
        const now = noteOn(notes, ref, object) ?? EMPTY
        tracker.observe(object, { before: now, after: now })
      }
      return tracker.entries
    }),
  )
  const cutRefs = [...recent]
    .filter(([, { isCut }]) => isCut && pulls.length > 0)
    .map(([ref]) => ref)
  return { entries: inCommentOrder(entries), notes, writes, warnings: cutRefs.map(limitWarning) }
}

export function noteOn(notes: readonly Note[], ref: string, object: Oid): Buffer | undefined {
  return notes.find((note) => note.ref === ref && note.object === object)?.content
}

/**
 * Returns whether a notes commit may have added, copied or removed the text of a `/note` comment,
 * and so has to be read. An `add` or `append` by a workflow step gives false, to save reading most
 * of a busy ref. If one has overwritten a comment's text, `findPullEntries` still notices when it
 * reads the current note.
 */
function mayMoveEntries(commit: Commit): boolean {
  const kind = kindOf(commit)
  if (kind === 'merge' || kind === 'track') return false
  const isByWorkflow = changeIdOf(commit) !== undefined && !isByCommenter(commit)
  return !isByWorkflow || (kind !== 'append' && kind !== 'replace')
}

/**
 * Reads each version of a note that `writes` produced. Returns the objects whose note had a
 * `Noted-by` line that links to one of `pulls`.
 */
async function creditedObjects(
  { objects }: ReadableStore,
  writes: readonly Write[],
  pulls: readonly PullAddress[],
): Promise<Set<Oid>> {
  const changes = pulls.length > 0 ? writes.flatMap((write) => write.changes) : []
  const credited = new Set<Oid>()
  let index = 0
  for await (const note of streamBlobs(
    objects,
    changes.map(({ after }) => after),
  )) {
    const change = changes[index++]
    const credits = note ? creditsIn(note) : []
    if (change && credits.some((credit) => pulls.some((pull) => isInPull(credit, pull))))
      credited.add(change.object)
  }
  return credited
}

function limitWarning(ref: string): string {
  const limit = MAX_WRITES_READ.toLocaleString('en')
  return (
    `${ref} has had more than ${limit} commits since the pull request was opened, and only the last ${limit} were searched. ` +
    'An older /note entry on a commit that a force-push has dropped is not found. Write it again if it is missing.'
  )
}
