import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { NotesStore } from '../store/store.js'
import { findNotesAt, withContents, type Found, type Note } from './read.js'
import type { NoteFilter } from './where.js'

/** The object and ten ancestors. A longer walk that ends among them costs no more. */
const FIRST_STEP = 11

export interface ShowRequest {
  ref: string
  objects: readonly Oid[]
  /** Settle for the nearest of this many first-parent ancestors that has a note. */
  walk?: { generations: number; history: History } | undefined
  where?: NoteFilter | undefined
}

export async function show(
  store: NotesStore,
  { ref, objects, walk, where }: ShowRequest,
): Promise<Found<Note>> {
  const tips = await store.list([ref])
  /** The first note of each line that will do. Without conditions, no other is read. */
  const nearest = async (lines: readonly (readonly Oid[])[]): Promise<(Note | undefined)[]> => {
    const found = new Map(
      (await findNotesAt(store, tips, lines.flat())).map((note) => [note.object, note]),
    )
    const candidates = lines.map((line) =>
      line.flatMap((id) => found.get(id) ?? []).slice(0, where ? undefined : 1),
    )
    const all = await withContents(store, candidates.flat())
    const read = new Map(
      (await (where?.prepare(store, all) ?? all)).map((note) => [note.object, note]),
    )
    return candidates.map((line) =>
      line
        .map(({ object }) => read.get(object))
        .find((note) => note && (where?.matches(note) ?? true)),
    )
  }
  if (!walk || tips.size === 0)
    return {
      notes: (await nearest(objects.map((id) => [id]))).filter((note) => note !== undefined),
      tips,
    }

  // The first step of every walk comes in one request.
  const ancestors = Math.min(FIRST_STEP - 1, walk.generations)
  const starts = await walk.history.load(objects, ancestors + 1)
  if (ancestors > 0)
    await walk.history.load(
      starts.flatMap(({ parents }) => parents.slice(0, 1)),
      ancestors,
    )
  const walks = objects.map((id) => ({
    steps: walk.history.firstParentSteps(id, walk.generations + 1, FIRST_STEP),
    note: undefined as Note | undefined,
  }))
  for (let open = walks; open.length > 0;) {
    const lines: Oid[][] = []
    for (const { steps } of open) {
      const step = await steps.next()
      lines.push(step.done ? [] : step.value.map(({ id }) => id))
    }
    const notes = await nearest(lines)
    open.forEach((one, index) => (one.note = notes[index]))
    open = open.filter(({ note }, index) => !note && lines[index]?.length)
  }
  return { notes: walks.flatMap(({ note }) => note ?? []), tips }
}
