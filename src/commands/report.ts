import { groupBy } from '../base/group-by.js'
import type { Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { NotesStore } from '../store/store.js'
import { log } from './log.js'
import { holderOfFiles, holdsMeasuredNumbers, joinedNumbers } from './metrics/placement.js'
import { eachWithContent, findNotesAt, type Note, type NoteId } from './read.js'

interface ReportRequest {
  /** The notes refs to read, as names or globs. */
  refs: readonly string[]
  /** The branch's commits along first parents, newest first. */
  commits: readonly Commit[]
}

export interface Annotated {
  commit: Commit
  notes: Note[]
}

/**
 * Gives a branch's commits with their notes. Each call of `read` reads the notes again, so they are
 * never all in memory.
 */
export interface BranchHistory {
  /** The names and globs that were asked for. `tips` has the refs that they matched. */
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
  const { notes: onCommits, tips } = await log(store, { refs, commits })
  const notes = [...onCommits, ...(await measuredTrees(store, tips, commits))]
  return {
    patterns: refs,
    tips,
    commitCount: commits.length,
    noteCount: new Set(notes.map(({ object, ref }) => `${object} ${ref}`)).size,
    read: (order) =>
      annotated(store, order === 'newest-first' ? commits : commits.toReversed(), notes),
  }
}

/**
 * Finds the numbers that `track` has stored on the trees of these commits, and returns each as a
 * note of the commit.
 */
async function measuredTrees(
  store: NotesStore,
  tips: ReadonlyMap<string, Oid>,
  commits: readonly Commit[],
): Promise<NoteId[]> {
  const tracked = new Map<string, Oid>()
  for (const [ref, tip] of tips)
    if (await holdsMeasuredNumbers(store, ref, tip)) tracked.set(ref, tip)
  const trees = new Set(commits.map(holderOfFiles))
  const onTree = groupBy(await findNotesAt(store, tracked, [...trees]), ({ object }) => object)
  return commits.flatMap((commit) =>
    (onTree.get(holderOfFiles(commit)) ?? []).map((note) => ({ ...note, object: commit.id })),
  )
}

/**
 * Merges one commit's notes into one note for each ref. The commit's own note is listed first, so
 * its values win over those of its tree.
 */
function joinedByRef(notes: readonly Note[]): Note[] {
  const byRef = new Map<string, Note>()
  for (const note of notes) {
    const earlier = byRef.get(note.ref)
    byRef.set(
      note.ref,
      earlier ? { ...earlier, content: joinedNumbers([earlier.content, note.content]) } : note,
    )
  }
  return [...byRef.values()]
}

/** Yields each commit with its notes, in the order of the commits. */
export async function* annotated(
  store: NotesStore,
  commits: readonly Commit[],
  notes: readonly NoteId[],
): AsyncGenerator<Annotated> {
  const notesOf = groupBy(notes, ({ object }) => object)
  const contents = eachWithContent(
    store,
    commits.flatMap(({ id }) => notesOf.get(id) ?? []),
  )
  try {
    for (const commit of commits) {
      const read: Note[] = []
      while (read.length < (notesOf.get(commit.id)?.length ?? 0))
        read.push((await contents.next()).value as Note)
      yield { commit, notes: joinedByRef(read) }
    }
  } finally {
    await contents.return(undefined)
  }
}
