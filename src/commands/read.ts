import type { ReadableStore } from '../notes/history.js'
import { NotesTree } from '../notes/notes-tree.js'
import { readAll, streamBlobs, type Oid } from '../notes/objects.js'
import { refMatcher } from '../notes/ref-names.js'
import { notesAt, type NotesStore } from '../store/store.js'

/**
 * When several refs are read, this many commits of each are fetched with the tips. They are often
 * needed next, and would then cost a request for each ref.
 */
const RECENT_COMMITS_OF_SEVERAL_REFS = 32

export interface NoteId {
  object: Oid
  ref: string
  blob: Oid
}

export interface Note extends NoteId {
  content: Buffer
}

export interface ShownNote {
  object: Oid
  ref: string
  content: Buffer
  /**
   * The entries that comments have added, each with its `Noted-by` line. They are given only if the
   * note's text does not show where they start.
   */
  entries?: readonly Buffer[] | undefined
}

export interface Found<Item> {
  notes: Item[]
  tips: ReadonlyMap<string, Oid>
}

/**
 * Finds the notes of these objects in all matching refs. They are ordered by object, and then by
 * pattern.
 */
export async function findNotes(
  store: NotesStore,
  patterns: readonly string[],
  objects: readonly Oid[],
): Promise<Found<NoteId>> {
  const tips = await store.list(patterns)
  const names = [...tips.keys()].sort()
  const refs = [
    ...new Set(
      patterns.flatMap((pattern) =>
        tips.has(pattern) ? [pattern] : names.filter(refMatcher([pattern])),
      ),
    ),
  ]
  return {
    notes: await findNotesAt(store, new Map(refs.map((ref) => [ref, tips.get(ref)])), objects),
    tips,
  }
}

export async function findNotesAt(
  store: ReadableStore,
  tips: ReadonlyMap<string, Oid | undefined>,
  objects: readonly Oid[],
): Promise<NoteId[]> {
  await store.history.load(
    [...tips.values()].filter((tip) => tip !== undefined),
    tips.size > 1 ? RECENT_COMMITS_OF_SEVERAL_REFS : 1,
  )
  const trees = new Map<string, NotesTree>()
  for (const [ref, tip] of tips) trees.set(ref, await notesAt(store, tip))
  await NotesTree.openPaths([...trees.values()], objects)
  return objects.flatMap((object) =>
    [...trees].flatMap(([ref, tree]) => {
      const blob = tree.get(object)
      return blob === undefined ? [] : [{ object, ref, blob }]
    }),
  )
}

export async function withContents(
  store: ReadableStore,
  notes: readonly NoteId[],
): Promise<Note[]> {
  const contentOf = await readAll(
    store.objects,
    notes.map(({ blob }) => blob),
    { type: 'blob' },
  )
  return notes.map((note) => ({ ...note, content: contentOf(note.blob) }))
}

/** Yields the notes with their texts one at a time, so that they need not all fit in memory. */
export async function* eachWithContent(
  store: ReadableStore,
  notes: readonly NoteId[],
): AsyncGenerator<Note> {
  const blobs = notes.map(({ blob }) => blob)
  let index = 0
  for await (const content of streamBlobs(store.objects, blobs))
    yield { ...(notes[index++] as NoteId), content: content as Buffer }
}
