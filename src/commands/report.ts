import type { Commit } from '../notes/commit-format.js'
import type { NotesStore } from '../store/store.js'
import { log } from './log.js'
import { eachWithContent, type Note, type NoteId } from './read.js'

export interface ReportRequest {
  /** Names and globs. */
  refs: readonly string[]
  /** Along first parents, newest first. */
  commits: readonly Commit[]
}

export interface Annotated {
  commit: Commit
  notes: Note[]
}

/** A branch's commits with their notes. The notes are read anew on each pass, and never held. */
export interface BranchHistory {
  /** The refs that were asked for, and those that were found. */
  patterns: readonly string[]
  tips: ReadonlyMap<string, string>
  commitCount: number
  noteCount: number
  read(order: 'oldest-first' | 'newest-first'): AsyncIterable<Annotated>
}

export async function report(
  store: NotesStore,
  { refs, commits }: ReportRequest,
): Promise<BranchHistory> {
  const { notes, tips } = await log(store, { refs, commits })
  return {
    patterns: refs,
    tips,
    commitCount: commits.length,
    noteCount: notes.length,
    read: (order) =>
      annotated(store, order === 'newest-first' ? commits : commits.toReversed(), notes),
  }
}

/** Each commit with its notes, in the order of the commits. */
export async function* annotated(
  store: NotesStore,
  commits: readonly Commit[],
  notes: readonly NoteId[],
): AsyncGenerator<Annotated> {
  const notesOf = new Map<string, NoteId[]>()
  for (const note of notes) notesOf.set(note.object, [...(notesOf.get(note.object) ?? []), note])
  const contents = eachWithContent(
    store,
    commits.flatMap(({ id }) => notesOf.get(id) ?? []),
  )
  try {
    for (const commit of commits) {
      const read: Note[] = []
      while (read.length < (notesOf.get(commit.id)?.length ?? 0))
        read.push((await contents.next()).value as Note)
      yield { commit, notes: read }
    }
  } finally {
    await contents.return(undefined)
  }
}
