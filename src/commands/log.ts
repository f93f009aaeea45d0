import type { Commit } from '../notes/commit-format.js'
import { NotesError, quoted } from '../notes/errors.js'
import { checkObjectCount } from '../notes/limits.js'
import type { Revisions } from '../store/revisions.js'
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

/** The commits of `A..B`, or of `B` and all before it, newest first. */
export async function commitsIn(revisions: Revisions, range: string): Promise<Commit[]> {
  const ends = range.split('..')
  if (ends.length > 2 || range.includes('...')) {
    throw new NotesError(
      'bad-input',
      `${quoted(range)} is not a range. Write "A..B", with two dots.`,
    )
  }
  const ids = []
  for (const end of ends) ids.unshift(await revisions.resolveCommit(end || 'HEAD'))
  const [tip = '', base] = ids
  const commits = await revisions.history.range(base, tip)
  checkObjectCount(commits.length)
  return commits
}
