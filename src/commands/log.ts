import type { Commit } from '../notes/commit-format.js'
import type { NotesStore } from '../store/store.js'
import { findNotes, withContents, type Found, type Note } from './read.js'

export interface LogRequest {
  /** Names and globs. */
  refs: readonly string[]
  commits: readonly Commit[]
}

export async function log(store: NotesStore, { refs, commits }: LogRequest): Promise<Found<Note>> {
  const { notes, tips } = await findNotes(
    store,
    refs,
    commits.map(({ id }) => id),
  )
  return { notes: await withContents(store, notes), tips }
}
