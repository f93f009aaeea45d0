import { notesAt, type NotesStore } from '../store/store.js'
import type { Found, NoteId } from './read.js'

export interface ListRequest {
  ref: string
  /** The notes will be read next, so fetch them along with the trees. */
  forReading: boolean
}

export async function list(
  store: NotesStore,
  { ref, forReading }: ListRequest,
): Promise<Found<NoteId>> {
  const tips = await store.list([ref])
  const tree = await notesAt(store, tips.get(ref))
  await tree.openAll(forReading ? 'subtrees-and-notes' : 'subtrees')
  return {
    notes: tree.annotated().map((object) => ({ object, ref, blob: tree.get(object) ?? '' })),
    tips,
  }
}
