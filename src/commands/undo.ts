import { NotesError } from '../base/errors.js'
import { groupBy } from '../base/group-by.js'
import { replacement, type Change } from '../notes/changes.js'
import { overwrites, type Edit } from '../notes/entries/comment-entries.js'
import { commentOrder, isByCommenter, isSameComment } from '../notes/entries/credit.js'
import { isRemoved, type PullEntry } from '../notes/entries/pull-entries.js'
import { absorbsRepeats, takeBack } from '../notes/entries/take-back.js'
import type { Write } from '../notes/entries/writes.js'
import { soleRef } from '../notes/ref-names.js'
import { changeIdFor } from '../store/authoring.js'
import { changeJob, type RefOutcome } from '../store/change-job.js'
import type { Applied, NotesStore, Plan } from '../store/store.js'
import { hasCommitOf, isAfterComment, searchFor, type CommentContext } from './comment.js'
import { findPullEntries, type PullEntries } from './pull-entries.js'

const SUBJECT = "Notes taken back by '--undo'"

interface UndoRequest extends CommentContext {
  /** The notes refs to search for the comment's entries, as names or globs. */
  refs: readonly string[]
  mayOverwrite: boolean
}

/** Says why `--undo` has taken nothing back. */
export type UndoRefusal =
  | { cause: 'done-before' | 'no-note' | 'gone-already' | 'last-was-removal' }
  | { cause: 'shared'; login: string }

interface Undone {
  outcomes: RefOutcome[]
  refusal?: UndoRefusal
  warnings: string[]
}

/**
 * Removes the text that a person's last `/note` comment in the pull request added, also from notes
 * that it was copied to. If that is not safe, nothing changes and the result says why.
 */
export function undo(store: NotesStore, request: UndoRequest): Promise<Applied<Undone>> {
  const { refs } = request
  const id = changeIdFor(request.credit.url)
  const refuse = (refusal: UndoRefusal, warnings: string[] = []): Plan<Undone> => ({
    updates: new Map(),
    subject: SUBJECT,
    result: { outcomes: [], refusal, warnings },
  })
  return store.update({
    refs,
    id,
    target: soleRef(refs),
    async plan(draft) {
      if (await hasCommitOf(draft, id, request.time)) return refuse({ cause: 'done-before' })
      const found = await findPullEntries(draft, draft.tips, searchFor(request))
      const entries = ofLastComment(found.entries, request)
      const refusal = refusalOf(entries, found, request)
      if (refusal) return refuse(refusal, found.warnings)
      if (
        !request.mayOverwrite &&
        entries.some(({ edits }) => [...edits.values()].some(overwrites))
      )
        throw new NotesError(
          'bad-input',
          'Your last note replaced another, and taking that back needs the role "write". Ask someone who has it.',
        )
      const changes = reversals(entries, found, request.separator)
      if (changes.size === 0) return refuse({ cause: 'gone-already' }, found.warnings)
      const plan = await changeJob(changes, { subject: SUBJECT }).plan(draft)
      return { ...plan, result: { outcomes: plan.result, warnings: found.warnings } }
    },
  })
}

/**
 * Returns the texts that this person's last `/note` comment has added. A comment that was undone
 * already is skipped, so a second `--undo` reaches the comment before it.
 */
function ofLastComment(entries: readonly PullEntry[], request: UndoRequest): PullEntry[] {
  const isLater = ({ credit, write }: PullEntry): boolean =>
    (commentOrder(credit, request.credit) ?? Number(isAfterComment(write.commit, request))) > 0
  const byThisPerson = entries.filter(
    (entry) => entry.credit.login === request.credit.login && !isLater(entry),
  )
  const undone = byThisPerson.filter(({ fate }) => fate === 'undone')
  const last = byThisPerson.findLast(
    ({ credit }) => !undone.some((entry) => isSameComment(entry.credit, credit)),
  )
  return byThisPerson.filter(({ credit }) => last && isSameComment(credit, last.credit))
}

function refusalOf(
  entries: readonly PullEntry[],
  found: PullEntries,
  request: UndoRequest,
): UndoRefusal | undefined {
  const [first] = entries
  if (!first) return { cause: 'no-note' }
  const { login } = request.credit
  const inPull = new Set([
    ...request.pullCommits,
    ...found.entries.flatMap(({ reached }) => [...reached]),
  ])
  const isOwnRemoval = ({ kind, commit, changes }: Write): boolean =>
    kind === 'remove' &&
    commit.author.name === login &&
    !isAfterComment(commit, request) &&
    changes.some(({ object }) => inPull.has(object))
  if (commandsAfter(first, found).some(isOwnRemoval)) return { cause: 'last-was-removal' }
  if (entries.every(isRemoved)) return { cause: 'gone-already' }

  const undoneWrites = new Set(
    found.entries.filter(({ fate }) => fate === 'undone').map(({ write }) => write),
  )
  for (const entry of entries.filter(({ edits }) =>
    [...edits.values()].some(({ after }) => absorbsRepeats(after)),
  )) {
    const other = commandsAfter(entry, found).find(
      (write) =>
        write.kind !== 'undo' &&
        !undoneWrites.has(write) &&
        write.commit.author.name !== login &&
        write.changes.some(({ object }) => entry.holders.has(object)),
    )
    if (other) return { cause: 'shared', login: other.commit.author.name }
  }
  return undefined
}

/**
 * Returns the notes commits that `/note` comments have made after the one that wrote this entry.
 * Within the entry's own ref, "after" goes by the order of commits. In other refs it goes by date.
 */
function commandsAfter({ ref, write }: PullEntry, { writes }: PullEntries): Write[] {
  return [...writes]
    .flatMap(([name, inRef]) =>
      name === ref
        ? inRef.slice(inRef.indexOf(write) + 1)
        : inRef.filter(({ commit }) => commit.committer.time > write.commit.committer.time),
    )
    .filter(({ commit }) => isByCommenter(commit))
}

function reversals(
  entries: readonly PullEntry[],
  { notes }: PullEntries,
  separator: Buffer,
): Map<string, Change[]> {
  const changes = notes.flatMap(({ ref, object, content }) => {
    const held = entries.filter((entry) => entry.ref === ref && entry.holders.has(object))
    let note = content
    const editOf = ({ edits }: PullEntry): Edit | undefined =>
      edits.get(object) ?? [...edits.values()][0]
    for (const [edit, ofEdit] of groupBy(held, editOf))
      if (edit) note = takeBack(note, { edit, texts: ofEdit.map(({ text }) => text) }, separator)
    return note.equals(content)
      ? []
      : [{ ref, change: replacement(object, note, { allowEmpty: false }) }]
  })
  return new Map(
    [...groupBy(changes, ({ ref }) => ref)].map(([ref, inRef]) => [
      ref,
      inRef.map(({ change }) => change),
    ]),
  )
}
