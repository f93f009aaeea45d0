import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { NotesStore } from '../store/store.js'
import { findNotesAt, withContents, type Found, type Note } from './read.js'
import type { NoteFilter } from './where.js'

/**
 * The search for the nearest ancestor with a note first fetches only the commit and ten ancestors.
 * A high limit in `walk` therefore costs nothing extra when a note is near.
 */
const FIRST_BATCH_OF_COMMITS = 11

interface ShowRequest {
  ref: string
  objects: readonly Oid[]
  /**
   * If set and a commit has no note, the note of its nearest first-parent ancestor is shown
   * instead. The search goes at most `generations` commits back.
   */
  walk?: { generations: number; history: History } | undefined
  where?: NoteFilter | undefined
}

export async function show(
  store: NotesStore,
  { ref, objects, walk, where }: ShowRequest,
): Promise<Found<Note>> {
  const tips = await store.list([ref])
  /**
   * Each item of `lines` lists a commit and its ancestors, nearest first. Returns, for each list,
   * the first note that meets `where`. Without `where`, only that first note's text is read.
   */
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

  // Prefetch the nearest ancestors of all the commits at once, so that the search below does not
  // need a separate fetch for each commit.
  const ancestors = Math.min(FIRST_BATCH_OF_COMMITS - 1, walk.generations)
  const starts = await walk.history.load(objects, ancestors + 1)
  if (ancestors > 0)
    await walk.history.load(
      starts.flatMap(({ parents }) => parents.slice(0, 1)),
      ancestors,
    )
  const walks = objects.map((id) => ({
    steps: walk.history.firstParentSteps(id, walk.generations + 1, FIRST_BATCH_OF_COMMITS),
    note: undefined as Note | undefined,
  }))
  for (let unfinished = walks; unfinished.length > 0;) {
    const lines: Oid[][] = []
    for (const { steps } of unfinished) {
      const step = await steps.next()
      lines.push(step.done ? [] : step.value.map(({ id }) => id))
    }
    const notes = await nearest(lines)
    unfinished.forEach((pending, index) => (pending.note = notes[index]))
    unfinished = unfinished.filter(({ note }, index) => !note && lines[index]?.length)
  }
  return { notes: walks.flatMap(({ note }) => note ?? []), tips }
}
