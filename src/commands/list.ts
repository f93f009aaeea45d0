import { listNotes, type Listed } from '../notes/listing.js'
import { rootOf, type NotesStore } from '../store/store.js'
import type { Found } from './read.js'

export interface ListRequest {
  ref: string
  /** The notes will be read next, so fetch them along with the trees. */
  forReading: boolean
}

export async function list(
  store: NotesStore,
  { ref, forReading }: ListRequest,
): Promise<Found<Listed>> {
  const tips = await store.list([ref])
  const root = await rootOf(store, tips.get(ref))
  const notes = root === undefined ? [] : await listNotes(store.objects, root, forReading)
  return { notes, tips }
}
