import type { Git } from '../git/git.js'
import { checkSignatures, type SignatureCheck } from '../git/signatures.js'
import type { Commit } from '../notes/commit-format.js'
import { linesWithOrigins, traceLines } from '../notes/entries/line-origins.js'
import { NoteHistory } from '../notes/entries/note-history.js'
import { writesOf } from '../notes/entries/writes.js'
import type { Oid } from '../notes/objects.js'
import type { LocalStore } from '../store/local-store.js'
import { findNotesAt } from './read.js'

/**
 * The most folder levels to search for a note. Git stores the note on `abcdef...` at a path such as
 * `ab/cd/ef...`, and needs a fourth level only at billions of notes.
 */
const DEEPEST_FANOUT = 4

export interface BlamedLine {
  text: string
  commit: Commit
  signature: SignatureCheck
}

interface Blame {
  lines: BlamedLine[]
  /** Whether the history is shallow, so that its oldest commit is blamed for all earlier lines. */
  isCut: boolean
}

/**
 * Returns each line of an object's note with the notes commit that wrote it, or undefined if the
 * object has no note.
 */
export async function blame(
  store: LocalStore,
  ref: string,
  object: Oid,
): Promise<Blame | undefined> {
  const { history, repository } = store
  const tip = (await store.list([ref])).get(ref)
  if (tip === undefined || (await findNotesAt(store, new Map([[ref, tip]]), [object])).length === 0)
    return undefined
  const noteHistory = await wholeHistory(store, tip, object)
  const [last] = (await noteHistory.fold(traceLines())).get(object) ?? []
  const { lines, origins } = last ? linesWithOrigins(last) : { lines: [], origins: [] }

  const commits = new Map(
    (await history.load([...new Set(origins)])).map((commit) => [commit.id, commit]),
  )
  const signatures = await checkSignatures([...commits.keys()], repository)
  const parents = [...new Set([...commits.values()].flatMap((commit) => commit.parents))]
  return {
    lines: origins.map((id, index) => ({
      text: lines[index] ?? '',
      commit: commits.get(id) as Commit,
      signature: signatures.get(id) as SignatureCheck,
    })),
    isCut: (await history.load(parents)).length < parents.length,
  }
}

/**
 * Reads the whole history of one note. `git rev-list` finds the few commits that touch the note far
 * faster than reading every notes commit here would, so `blame` needs no limit on the depth.
 */
async function wholeHistory(store: LocalStore, tip: Oid, object: Oid): Promise<NoteHistory> {
  const parentsOf = await commitsChanging(object, tip, store.repository.git)
  const commits = (await store.history.load([...parentsOf.keys()])).map((commit) => ({
    ...commit,
    parents: parentsOf.get(commit.id) ?? [],
  }))
  const newest = commits.slice(0, 1).map(({ id }) => id)
  return NoteHistory.of(store, newest, [object], await writesOf(store, commits, [object]))
}

/**
 * Maps each notes commit that changed this note, newest first, to its parents in the history that
 * `git rev-list --parents -- <path>` simplifies to those commits.
 */
async function commitsChanging(object: Oid, tip: Oid, git: Git): Promise<Map<Oid, Oid[]>> {
  const paths = Array.from({ length: DEEPEST_FANOUT + 1 }, (_, depth) => {
    return `:(top)${object.slice(0, 2 * depth).replace(/../g, '$&/')}${object.slice(2 * depth)}`
  })
  const plain = git.with({ env: { GIT_LITERAL_PATHSPECS: undefined } })
  const lines = await plain.lines(['rev-list', '--parents', '--topo-order', tip, '--', ...paths])
  return new Map(lines.map((line) => line.split(' ')).map(([id = '', ...parents]) => [id, parents]))
}
