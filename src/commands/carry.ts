import type { Rewrite } from '../github/twins.js'
import { storedMetrics } from '../metrics/metric.js'
import { carryOnto } from '../notes/carry.js'
import { replacement, type Change } from '../notes/changes.js'
import { squashedDocuments } from '../notes/documents.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { soleRef } from '../notes/ref-names.js'
import type { Strategy } from '../notes/strategies.js'
import { commitChanges } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'
import { COPY_SUBJECT } from './copy.js'
import { findNotesAt, withContents, type Note, type NoteId, type ShownNote } from './read.js'
import { isTracked } from './track.js'

export interface CarryRequest {
  /** Names and globs. */
  refs: readonly string[]
  /** Oldest first. */
  rewrites: readonly Rewrite[]
  /** The project's commits. */
  history: History
  /** Undefined merges JSON as JSON, and joins text as `union` does. */
  strategy: Strategy | undefined
  separator: Buffer
}

export interface LeftBehind extends NoteId {
  reason: string
}

export interface CarryResult {
  /** The notes of the new commits, whether this run or an earlier one carried them. */
  carried: ShownNote[]
  leftBehind: LeftBehind[]
  /** Numbers that would not be true of the new commit. */
  measuredOtherFiles: NoteId[]
}

/** Copies notes from rewritten commits to their successors. The originals stay. */
export async function carry(
  store: NotesStore,
  request: CarryRequest,
): Promise<Applied<CarryResult>> {
  const { refs, rewrites, strategy, separator } = request
  const involved = [...new Set(rewrites.flatMap(({ from, to }) => (to ? [from, to] : [from])))]
  const treeOf = new Map((await request.history.load(involved)).map(({ id, tree }) => [id, tree]))
  return store.update({
    refs,
    isDivisible: true,
    target: soleRef(refs),
    async plan(draft) {
      const notes = await withContents(draft, await findNotesAt(draft, draft.tips, involved))
      const result: CarryResult = { carried: [], leftBehind: [], measuredOtherFiles: [] }
      const updates = new Map<string, Oid>()
      for (const [ref, tip] of draft.tips) {
        const noteOf = new Map(
          notes.filter((note) => note.ref === ref).map((note) => [note.object, note]),
        )
        const changes: Change[] = []
        let groups = bySuccessor(rewrites, noteOf)
        if (await isTracked(draft, ref, tip)) {
          const successors = [...new Set(rewrites.flatMap(({ to }) => to ?? []))]
          const trees = successors.flatMap((id) => treeOf.get(id) ?? [])
          const onTrees = await withContents(
            draft,
            await findNotesAt(draft, new Map([[ref, tip]]), trees),
          )
          const sifted = withTrueNumbers(groups, successors, onTrees, treeOf)
          groups = sifted.groups
          result.measuredOtherFiles.push(...sifted.dropped)
        }
        for (const [object, sources] of groups) {
          const texts = sources.map(({ content }) => content) as [Buffer, ...Buffer[]]
          const content =
            object && carryOnto(noteOf.get(object)?.content, texts, { object, strategy, separator })
          if (object && content) {
            changes.push(replacement(object, content, { allowEmpty: true }))
            result.carried.push({ object, ref, content })
          } else {
            const reason = object
              ? `the notes that meet on ${object} hold JSON, and do not merge by key; another "strategy" can settle that`
              : 'no new commit is certainly its twin'
            result.leftBehind.push(...sources.map((note) => ({ ...note, reason })))
          }
        }
        const { commit } = await commitChanges(draft, tip, changes, { subject: COPY_SUBJECT })
        if (commit !== undefined) updates.set(ref, commit)
      }
      return { updates, subject: COPY_SUBJECT, result }
    },
  })
}

function bySuccessor(
  rewrites: readonly Rewrite[],
  noteOf: ReadonlyMap<Oid, Note>,
): Map<Oid | undefined, Note[]> {
  const groups = new Map<Oid | undefined, Note[]>()
  for (const { from, to } of rewrites) {
    const note = noteOf.get(from)
    if (note) groups.set(to, [...(groups.get(to) ?? []), note])
  }
  return groups
}

/** Numbers reach a commit only from its own files: from a commit that has them, or from their tree. */
function withTrueNumbers(
  all: ReadonlyMap<Oid | undefined, Note[]>,
  successors: readonly Oid[],
  onTrees: readonly Note[],
  treeOf: ReadonlyMap<Oid, Oid>,
): { groups: Map<Oid | undefined, Note[]>; dropped: Note[] } {
  const hasNumbers = ({ content }: Note): boolean =>
    storedMetrics(content).size > 0 || squashedDocuments(content) !== undefined
  const groups = new Map<Oid | undefined, Note[]>()
  const dropped: Note[] = []
  for (const successor of [...successors, undefined]) {
    const tree = successor && treeOf.get(successor)
    const kept = onTrees.filter((note) => note.object === tree && hasNumbers(note))
    for (const note of all.get(successor) ?? []) {
      const isTrue = !hasNumbers(note) || (tree !== undefined && treeOf.get(note.object) === tree)
      if (isTrue) kept.push(note)
      else dropped.push(note)
    }
    if (kept.length > 0) groups.set(successor, kept)
  }
  return { groups, dropped }
}
