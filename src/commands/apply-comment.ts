import { replacement, type Change, type WriteChange } from '../notes/changes.js'
import { structureOf } from '../notes/documents.js'
import {
  commentOrder,
  CREDIT_KEY,
  creditsIn,
  formatCredit,
  isInPull,
  isSameComment,
} from '../notes/entries/credit.js'
import { divideIntoEntries, type PlacedEntry } from '../notes/entries/entries.js'
import { joinPieces, type Piece } from '../notes/entries/joining.js'
import { pickValues } from '../notes/entries/json-values.js'
import { NoteHistory } from '../notes/entries/note-history.js'
import type { PullEntry } from '../notes/entries/pull-entries.js'
import { piecesAround } from '../notes/entries/rewriting.js'
import { withKind } from '../notes/entries/write-kind.js'
import { formatJson } from '../notes/json-format.js'
import type { Oid } from '../notes/objects.js'
import { appendText, EMPTY } from '../notes/text.js'
import { changeIdFor } from '../store/authoring.js'
import { changeJob, type RefOutcome } from '../store/change-job.js'
import type { Applied, Draft, NotesStore } from '../store/store.js'
import { hasCommitOf, isAfterComment, searchFor, type CommentContext } from './comment.js'
import { findPullEntries, noteOn } from './pull-entries.js'
import { findNotesAt, withContents } from './read.js'

interface CommentRequest extends CommentContext {
  changesByRef: ReadonlyMap<string, readonly Change[]>
}

/**
 * Applies all `/note` commands of one pull request comment, in one push. The result is empty if the
 * comment has been applied before, as when its workflow is re-run.
 */
export function applyComment(
  store: NotesStore,
  request: CommentRequest,
): Promise<Applied<RefOutcome[]>> {
  const { changesByRef, credit } = request
  const id = changeIdFor(credit.url)
  const changes = [...changesByRef.values()].flat()
  const subject = changes.some(({ kind }) => kind === 'write')
    ? "Notes added by 'git notes append'"
    : "Notes removed by 'git notes remove'"
  const job = changeJob(changesByRef, { subject })
  const destroys = changes.some((change) => takesWholeNote(change) || isJsonWrite(change))
  return store.update({
    ...job,
    id,
    // If another CI job pushes first, a change can be queued on the remote for some other job to
    // apply. Never queue one that removes or replaces text: that job would also delete text that
    // was added to the note after this comment was posted.
    queueable: destroys ? undefined : job.queueable,
    async plan(draft) {
      if (await wasApplied(draft, request)) return { updates: new Map(), subject, result: [] }
      if (!destroys) return job.plan(draft)
      const { changes: sparingByRef, keepsLaterText } = await sparingChanges(draft, request)
      // If the new note keeps text that was added after this comment was posted, mark the notes
      // commit as an edit. Otherwise that text would be attributed to this comment's author.
      const isEdit = keepsLaterText && changes.some(({ kind }) => kind === 'write')
      return changeJob(sparingByRef, {
        subject: isEdit ? withKind(subject, 'edit') : subject,
      }).plan(draft)
    },
  })
}

export function takesWholeNote(change: Change): boolean {
  return change.kind === 'remove' || change.strategy === 'ours'
}

function isJsonWrite(change: Change): change is WriteChange {
  return change.kind === 'write' && change.strategy === 'json'
}

export async function wasApplied(
  draft: Omit<Draft, 'commit'>,
  request: CommentContext,
): Promise<boolean> {
  const notes = await withContents(draft, await findNotesAt(draft, draft.tips, request.pullCommits))
  const credits = notes.flatMap(({ content }) => creditsIn(content))
  if (
    credits.some(
      (credit) => isInPull(credit, request.pull) && isSameComment(credit, request.credit),
    )
  )
    return true
  // Also search the history of the notes refs for a commit that applied this comment. The check
  // above finds no `Noted-by` line if the comment removed a note, or if a force-push has dropped
  // the annotated commit from the pull request.
  return hasCommitOf(draft, changeIdFor(request.credit.url), request.time)
}

/**
 * Adjusts a comment's commands that remove or replace a note, so that they keep any text that was
 * added after the comment was posted. Such text exists if the workflow starts late or is re-run.
 */
async function sparingChanges(
  draft: Draft,
  request: CommentRequest,
): Promise<{ changes: Map<string, Change[]>; keepsLaterText: boolean }> {
  const { changesByRef, separator } = request
  const objects = [...changesByRef.values()].flat().map(({ object }) => object)
  const found = await findPullEntries(draft, draft.tips, { ...searchFor(request), objects })
  const sparingByRef = new Map<string, Change[]>()
  let keepsLaterText = false
  for (const [ref, changes] of changesByRef) {
    const entries = found.entries.filter((entry) => entry.ref === ref)
    const cleared = [...new Set(changes.filter(takesWholeNote).map(({ object }) => object))]
    const annotated = cleared.filter((object) => noteOn(found.notes, ref, object))
    const spared = await laterTexts(draft, { ref, objects: annotated, entries }, request)
    keepsLaterText ||= spared.size > 0
    const spare = (change: Change): Change =>
      isJsonWrite(change)
        ? sparingValues(change, entries, request)
        : sparing(change, spared.get(change.object), separator)
    sparingByRef.set(ref, changes.map(spare))
  }
  return { changes: sparingByRef, keepsLaterText }
}

/**
 * Drops from a comment's JSON the keys that newer `/note` comments have already set in the note, so
 * that the newer values are not overwritten.
 */
function sparingValues(
  change: WriteChange,
  entries: readonly PullEntry[],
  { credit }: CommentRequest,
): Change {
  const later = entries.filter(
    (entry) => entry.holders.has(change.object) && (commentOrder(entry.credit, credit) ?? 0) > 0,
  )
  const given = structureOf(change.content)
  if (later.length === 0 || !(given instanceof Map)) return change
  let kept = given
  for (const { text } of later)
    kept = pickValues(kept, structureOf(text), (_, set) => set === undefined)
  return { ...change, content: formatJson(kept.set(CREDIT_KEY, formatCredit(credit))) }
}

/** Returns, for each object, the text that its note has gained since the comment was written. */
async function laterTexts(
  draft: Draft,
  {
    ref,
    objects,
    entries,
  }: { ref: string; objects: readonly Oid[]; entries: readonly PullEntry[] },
  request: CommentRequest,
): Promise<Map<Oid, Buffer>> {
  const tip = draft.tips.get(ref)
  if (tip === undefined || objects.length === 0) return new Map()
  const { separator } = request
  const laterPieces = ({ entry: { text, write }, gap }: PlacedEntry): Piece[] => {
    const isNewText = write !== undefined && write.kind !== 'copy' && write.kind !== 'merge'
    const isLaterByDate = isNewText && isAfterComment(write.commit, request)
    // Was this text added after the comment that is being applied? If it comes from another `/note`
    // comment, compare the two comment ids, because workflows may apply comments out of order.
    // Otherwise go by the date of the notes commit that added the text.
    const isLater = (piece: Piece): boolean => {
      const orders = creditsIn(piece.text).flatMap(
        (other) => commentOrder(other, request.credit) ?? [],
      )
      return orders.length > 0 ? orders.some((order) => order > 0) : isLaterByDate
    }
    return piecesAround(
      text,
      entries.map((other) => other.text),
      separator,
    )
      .map((piece, index) => (index === 0 ? { ...piece, gap } : piece))
      .filter(isLater)
  }
  const history = await NoteHistory.read(draft, [tip], objects)
  const later = new Map<Oid, Buffer>()
  for (const [object, [divided]] of await history.fold(divideIntoEntries(separator))) {
    const text = joinPieces(divided?.placed.flatMap(laterPieces) ?? [])
    if (text.length > 0) later.set(object, text)
  }
  return later
}

/**
 * Turns the removal or replacement of a note into a change that keeps `later`, the text added since
 * the comment was posted. If `later` is JSON, the comment's replacement text is dropped, because
 * the two together would not parse.
 */
function sparing(change: Change, later: Buffer | undefined, separator: Buffer): Change {
  if (!later || !takesWholeNote(change)) return change
  const commentText = change.kind === 'write' && !structureOf(later) ? change.content : EMPTY
  return replacement(change.object, appendText(commentText, later, separator), {
    allowEmpty: false,
  })
}
