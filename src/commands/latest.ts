import { NotesError } from '../base/errors.js'
import type { Commit } from '../notes/commit-format.js'
import { NoteHistory } from '../notes/entries/note-history.js'
import type { NoteRecord } from '../notes/entries/records.js'
import { kindOf, writesOwnText } from '../notes/entries/write-kind.js'
import { commitBatches, splitBeforeLargeWrites, writesOf } from '../notes/entries/writes.js'
import { writtenRecords, type WrittenRecord } from '../notes/entries/written-records.js'
import type { History, ReadableStore } from '../notes/history.js'
import { MAX_WRITES_READ } from '../notes/limits.js'
import type { Oid } from '../notes/objects.js'
import type { NotesStore } from '../store/store.js'
import { findNotesAt, withContents, type Found, type Note } from './read.js'
import type { NoteFilter } from './where.js'

interface LatestRequest {
  ref: string
  where: NoteFilter | undefined
  /**
   * Returns a reader for the project's own commits. It is needed only if one notes commit has added
   * notes to several of them, to find out which of those is the newest.
   */
  history: () => History
}

interface Latest extends Found<Note> {
  /** The fields that meet `where`, from the newest notes commit that has added any such fields. */
  records: NoteRecord[]
}

/**
 * Finds the note that most recently got text which meets the conditions in `where`. Text that has
 * since been removed does not count, nor does text that was copied from another note.
 */
export async function latest(
  store: NotesStore,
  { ref, where, history }: LatestRequest,
): Promise<Latest> {
  const tips = await store.list([ref])
  const tip = tips.get(ref)
  if (tip === undefined) return { notes: [], tips, records: [] }

  let read: Commit[] = []
  for await (const batch of commitBatches(store, [tip])) {
    for (const commits of await splitBeforeLargeWrites(store, batch)) {
      read = read.concat(commits)
      const byObject = await newestMatch(store, { tip, read, commits }, where)
      const object = await lastAmong([...byObject.keys()], history)
      if (object === undefined) continue
      const notes = await withContents(store, await findNotesAt(store, tips, [object]))
      return { notes, tips, records: byObject.get(object)?.map(({ record }) => record) ?? [] }
    }
  }
  const seen = new Set(read.map(({ id }) => id))
  if (read.every(({ parents }) => parents.every((parent) => seen.has(parent))))
    return { notes: [], tips, records: [] }
  throw new NotesError(
    'too-large',
    read.length === MAX_WRITES_READ
      ? `None of the last ${MAX_WRITES_READ.toLocaleString('en')} commits of ${ref} has a matching write, and "latest" looks no further. Keep these records in a ref of their own.`
      : `No matching write was found in ${ref}, whose history is cut in this clone. Fetch all of it, or use "gnotes --remote".`,
  )
}

/**
 * Searches the notes commits in `commits`, newest first, for one that added fields which meet
 * `where` and are still in their note. Returns those fields by annotated object. `read` holds all
 * notes commits that have been read so far, and ends with `commits`.
 */
async function newestMatch(
  store: ReadableStore,
  { tip, read, commits }: { tip: Oid; read: readonly Commit[]; commits: readonly Commit[] },
  where: NoteFilter | undefined,
): Promise<Map<Oid, WrittenRecord[]>> {
  const writes = await writesOf(
    store,
    commits.filter((commit) => writesOwnText(kindOf(commit))),
  )
  const objects = [...new Set(writes.flatMap(({ changes }) => changes.map(({ object }) => object)))]
  if (objects.length === 0) return new Map()
  const noteHistory = await NoteHistory.of(
    store,
    [tip],
    objects,
    await writesOf(store, read, objects),
  )
  const recordsOf = await writtenRecords(noteHistory)
  for (const { commit, changes } of writes) {
    const isMatch = ({ step, record }: WrittenRecord): boolean =>
      step.write?.commit.id === commit.id && (where?.keeps(record) ?? true)
    const matches = changes
      .map(({ object }): [Oid, WrittenRecord[]] => [
        object,
        recordsOf.get(object)?.filter(isMatch) ?? [],
      ])
      .filter(([, records]) => records.length > 0)
    if (matches.length > 0) return new Map(matches)
  }
  return new Map()
}

/**
 * Returns the newest of these commits. If one command has added a note to every commit of a range
 * such as `v1..v2`, `latest` reports only the newest.
 */
async function lastAmong(
  objects: readonly Oid[],
  history: () => History,
): Promise<Oid | undefined> {
  if (objects.length < 2) return objects[0]
  const commits = await history().load(objects)
  const parents = new Set(commits.flatMap((commit) => commit.parents))
  const ends = commits
    .filter(({ id }) => !parents.has(id))
    .sort((a, b) => b.committer.time - a.committer.time)
  return ends[0]?.id ?? objects[0]
}
