import { groupBy } from '../base/group-by.js'
import type { Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { NotesStore } from '../store/store.js'
import { log } from './log.js'
import { holderOfFiles, holdsMeasuredNumbers, joinedNumbers } from './metrics/placement.js'
import { eachWithContent, findNotesAt, type Note, type NoteId } from './read.js'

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
  const { notes: own, tips } = await log(store, { refs, commits })
  const notes = [...own, ...(await measuredTrees(store, tips, commits))]
  return {
    patterns: refs,
    tips,
    commitCount: commits.length,
    noteCount: new Set(notes.map(({ object, ref }) => `${object} ${ref}`)).size,
    read: (order) =>
      annotated(store, order === 'newest-first' ? commits : commits.toReversed(), notes),
  }
}

/** The notes on these commits' trees in refs of metrics, each as a further note of its commit. */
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

/** A commit's own note comes first, and its values win over those of its tree. */
function joinedByRef(notes: readonly Note[]): Note[] {
  const byRef = new Map<string, Note>()
  for (const note of notes) {
    const own = byRef.get(note.ref)
    byRef.set(
      note.ref,
      own ? { ...own, content: joinedNumbers([own.content, note.content]) } : note,
    )
  }
  return [...byRef.values()]
}

/** Each commit with its notes, in the order of the commits. */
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
