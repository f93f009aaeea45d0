import type { Commit } from '../notes/commit-format.js'
import type { NotesStore } from '../store/store.js'
import { findNotes, withContents, type Found, type Note, type NoteFilter } from './read.js'

export interface LogRequest {
  /** Names and globs. */
  refs: readonly string[]
  commits: readonly Commit[]
  where?: NoteFilter | undefined
}

export async function log(
  store: NotesStore,
  { refs, commits, where }: LogRequest,
): Promise<Found<Note>> {
  const { notes, tips } = await findNotes(
    store,
    refs,
    commits.map(({ id }) => id),
  )
  const read = await withContents(store, notes)
  return { notes: where ? read.filter(({ content }) => where(content)) : read, tips }
}
