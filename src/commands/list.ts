import { listNotes } from '../notes/listing.js'
import { rootOf, type NotesStore } from '../store/store.js'
import type { Found, NoteId } from './read.js'
import { matching, type NoteFilter } from './where.js'

interface ListRequest {
  ref: string
  /**
   * Whether the caller will read the notes' texts. If so, the texts are downloaded together with
   * the trees that list the notes.
   */
  forReading: boolean
  where?: NoteFilter | undefined
}

export async function list(
  store: NotesStore,
  { ref, forReading, where }: ListRequest,
): Promise<Found<NoteId>> {
  const tips = await store.list([ref])
  const root = await rootOf(store, tips.get(ref))
  const all = root === undefined ? [] : await listNotes(store.objects, root, forReading || !!where)
  return {
    notes: await matching(
      store,
      all.map(({ object, blob }) => ({ object, ref, blob })),
      where,
    ),
    tips,
  }
}
