import { storedMetrics } from '../../metrics/metric.js'
import type { Commit } from '../../notes/commit-format.js'
import { squashedDocuments } from '../../notes/documents.js'
import type { ReadableStore } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'
import { findNotesAt, withContents, type Note } from '../read.js'
import { holderOfFiles } from './placement.js'

/**
 * Maps each commit that a squash or rebase has created to the notes that will be copied to it. The
 * key `undefined` has the notes of old commits to which no new commit corresponds.
 */
type NotesBySuccessor = Map<Oid | undefined, Note[]>

interface NumbersToCarry {
  ref: string
  tip: Oid
  groups: NotesBySuccessor
  successors: readonly Oid[]
  commits: ReadonlyMap<Oid, Commit>
}

/**
 * Chooses which notes with measurements the `carry` command may copy to rewritten commits. A
 * measurement is valid only for the files that were measured. So a new commit gets numbers only
 * from the note on its own tree, or from an old commit that has an identical tree.
 */
export async function withTrueNumbers(
  store: ReadableStore,
  { ref, tip, groups: all, successors, commits }: NumbersToCarry,
): Promise<{ groups: NotesBySuccessor; dropped: Note[] }> {
  const filesOf = (id: Oid | undefined): Oid | undefined => {
    const commit = commits.get(id ?? '')
    return commit && holderOfFiles(commit)
  }
  const holders = successors.flatMap((id) => filesOf(id) ?? [])
  const onFiles = await withContents(
    store,
    await findNotesAt(store, new Map([[ref, tip]]), holders),
  )

  const groups: NotesBySuccessor = new Map()
  const dropped: Note[] = []
  for (const successor of [...successors, undefined]) {
    const files = filesOf(successor)
    const kept = onFiles.filter((note) => note.object === files && hasNumbers(note))
    for (const note of all.get(successor) ?? []) {
      const isTrue = !hasNumbers(note) || (files !== undefined && filesOf(note.object) === files)
      if (isTrue) kept.push(note)
      else dropped.push(note)
    }
    if (kept.length > 0) groups.set(successor, kept)
  }
  return { groups, dropped }
}

function hasNumbers({ content }: Note): boolean {
  return storedMetrics(content).size > 0 || squashedDocuments(content) !== undefined
}
