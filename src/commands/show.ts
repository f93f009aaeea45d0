import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { NotesStore } from '../store/store.js'
import { findNotes, withContents, type Found, type Note } from './read.js'

export interface ShowRequest {
  ref: string
  objects: readonly Oid[]
  /** Settle for the nearest of this many first-parent ancestors that has a note. */
  walk?: { generations: number; history: History } | undefined
}

export async function show(
  store: NotesStore,
  { ref, objects, walk }: ShowRequest,
): Promise<Found<Note>> {
  const lines: Oid[][] = []
  for (const object of objects) {
    const ancestors = await walk?.history.firstParents(object, walk.generations)
    lines.push(ancestors?.map(({ id }) => id) ?? [object])
  }
  const { notes, tips } = await findNotes(store, [ref], lines.flat())
  const noteOf = new Map(notes.map((note) => [note.object, note]))
  const nearest = lines.flatMap((line) =>
    line.flatMap((object) => noteOf.get(object) ?? []).slice(0, 1),
  )
  return { notes: await withContents(store, nearest), tips }
}
