import type { ReadableStore } from '../notes/history.js'
import { NotesTree } from '../notes/notes-tree.js'
import { readAll, streamBlobs, type Oid } from '../notes/objects.js'
import { refMatcher } from '../notes/ref-names.js'
import { notesAt, type NotesStore } from '../store/store.js'

/**
 * When several notes refs are read, this many recent commits of each are fetched in the first
 * request. Callers often need that history next, and it would then cost one request per ref.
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
   * The texts that `/note` comments have added to this note, each with its closing `Noted-by` line.
   * This is set only if the note alone does not show where those texts start.
   */
  entries?: readonly Buffer[] | undefined
}

export interface Found<Item> {
  notes: Item[]
  tips: ReadonlyMap<string, Oid>
}

/**
 * Finds the notes of these objects in all refs that match `patterns`. The notes come in the order
 * of `objects`, and for each object in the order of `patterns`.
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
