import type { Commit } from '../notes/commit-format.js'
import type { NotesStore } from '../store/store.js'
import { findNotes, type Found, type NoteId } from './read.js'
import { matching, type NoteFilter } from './where.js'

export interface LogRequest {
  /** The notes refs to read, as names or globs. */
  refs: readonly string[]
  commits: readonly Commit[]
  where?: NoteFilter | undefined
}

/**
 * Finds the notes of these commits, without their texts. The caller reads the texts one by one, as
 * together they may be huge.
 */
export async function log(
  store: NotesStore,
  { refs, commits, where }: LogRequest,
): Promise<Found<NoteId>> {
  const { notes, tips } = await findNotes(
    store,
    refs,
    commits.map(({ id }) => id),
  )
  return { notes: await matching(store, notes, where), tips }
}

/** Returns whether the path names a Markdown file, in which `log` writes release notes. */
export function isMarkdownPath(path: string): boolean {
  return path.toLowerCase().endsWith('.md')
}
