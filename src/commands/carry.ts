import type { Rewrite } from '../github/twins.js'
import { carryOnto } from '../notes/carry.js'
import type { Change } from '../notes/changes.js'
import type { Oid } from '../notes/objects.js'
import { isGlob } from '../notes/ref-names.js'
import type { Strategy } from '../notes/strategies.js'
import { commitChanges } from '../store/change-job.js'
import type { Applied, NotesStore } from '../store/store.js'
import { COPY_SUBJECT } from './copy.js'
import { findNotesAt, withContents, type Note, type NoteId } from './read.js'

export interface CarryRequest {
  /** Names and globs. */
  refs: readonly string[]
  /** Oldest first. */
  rewrites: readonly Rewrite[]
  /** Undefined merges JSON as JSON, and joins text as `union` does. */
  strategy: Strategy | undefined
  separator: Buffer
}

export interface LeftBehind extends NoteId {
  reason: string
}

export interface CarryResult {
  /** The notes of the new commits, whether this run or an earlier one carried them. */
  carried: Omit<Note, 'blob'>[]
  leftBehind: LeftBehind[]
}

/** Copies notes from rewritten commits to their successors. The originals stay. */
export function carry(store: NotesStore, request: CarryRequest): Promise<Applied<CarryResult>> {
  const { refs, rewrites, strategy, separator } = request
  const involved = [...new Set(rewrites.flatMap(({ from, to }) => (to ? [from, to] : [from])))]
  return store.update({
    refs,
    isDivisible: true,
    target: refs.length === 1 && !refs.some(isGlob) ? refs[0] : undefined,
    async plan(draft) {
      const notes = await withContents(draft, await findNotesAt(draft, draft.tips, involved))
      const result: CarryResult = { carried: [], leftBehind: [] }
      const updates = new Map<string, Oid>()
      for (const [ref, tip] of draft.tips) {
        const noteOf = new Map(
          notes.filter((note) => note.ref === ref).map((note) => [note.object, note]),
        )
        const changes: Change[] = []
        for (const [object, sources] of bySuccessor(rewrites, noteOf)) {
          const texts = sources.map(({ content }) => content) as [Buffer, ...Buffer[]]
          const content =
            object && carryOnto(noteOf.get(object)?.content, texts, { object, strategy, separator })
          if (object && content) {
            changes.push({
              kind: 'write',
              object,
              content,
              strategy: 'ours',
              separator,
              allowEmpty: true,
            })
            result.carried.push({ object, ref, content })
          } else {
            const reason = object
              ? `the notes that meet on ${object} hold JSON, and do not merge by key; another "strategy" can outcomeOfPlan that`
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
