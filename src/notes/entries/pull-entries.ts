import { structureOf } from '../documents.js'
import { formatJson } from '../json-format.js'
import { isSameJson } from '../json-merge.js'
import type { Oid } from '../objects.js'
import { holdsLines } from '../text.js'
import { entriesAdded, type CommentEntry, type Edit } from './comment-entries.js'
import {
  CREDIT_KEY,
  creditsIn,
  isByCommenter,
  isInPull,
  isSameComment,
  type PullAddress,
} from './credit.js'
import { pickValues } from './json-values.js'
import { sortAmongThemselves } from './rewriting.js'
import type { Write } from './writes.js'

/**
 * A text that a pull request comment added to a note, and whether it was copied or removed since.
 */
export interface PullEntry extends CommentEntry {
  ref: string
  write: Write
  /** For each object that the comment annotated, its note before and after the text was added. */
  edits: Map<Oid, Edit>
  /**
   * The commits whose notes contain this text now, in the order in which they got it. Each maps to
   * the notes commit that put the text there.
   */
  holders: Map<Oid, Write | undefined>
  /** Every commit whose note has ever contained this comment's text. */
  reached: Set<Oid>
  fate: 'stands' | 'removed' | 'undone'
}

/** Whether a comment's text is gone: either someone removed it, or its writer undid the command. */
export function isRemoved({ fate }: PullEntry): boolean {
  return fate !== 'stands'
}

/**
 * Tracks the texts that one pull request's comments added to notes, as they are copied, edited and
 * removed. Give `observe` the changes of one notes ref, oldest first.
 */
export class PullEntryTracker {
  readonly entries: PullEntry[] = []

  constructor(
    private readonly ref: string,
    private readonly pull: PullAddress,
    private readonly separator: Buffer,
  ) {}

  /**
   * Updates `entries` for one change to the note on `object`. `write` is the notes commit that made
   * the change. If it is omitted, `edit.after` is the note's current text.
   */
  observe(object: Oid, edit: Edit, write?: Write): void {
    const credits = creditsIn(edit.after).filter((credit) => isInPull(credit, this.pull))
    if (write && credits.length > 0) this.addNewEntries(object, edit, write)
    const standsWhole = new Set(
      credits.length > 0 ? this.entries.filter((entry) => partIn(edit.after, entry)) : [],
    )
    // If a comment's `Noted-by` line is in the note but its original text is not, the text counts
    // as edited, not as removed.
    const edited = credits.filter(
      (credit) => ![...standsWhole].some((whole) => isSameComment(whole.credit, credit)),
    )
    for (const entry of this.entries) {
      const isEdited = edited.some((credit) => isSameComment(credit, entry.credit))
      if (isEdited && [...entry.holders.keys()].at(-1) === object)
        entry.text = editedText(entry.text, edit)
      if (standsWhole.has(entry) || isEdited) arrive(entry, object, write)
      else if (entry.holders.has(object)) leave(entry, object, write)
    }
  }

  private addNewEntries(object: Oid, edit: Edit, write: Write): void {
    for (const added of entriesAdded(edit, this.separator)) {
      if (!isInPull(added.credit, this.pull)) continue
      const ofComment = this.entries.filter(({ credit }) => isSameComment(credit, added.credit))
      // Skip a comment whose text an earlier notes commit has already added. This commit then only
      // copies or restores that text.
      if (ofComment.some((entry) => entry.write !== write)) continue
      const same = ofComment.find(({ text }) => text.equals(added.text))
      if (same) same.edits.set(object, edit)
      else this.entries.push(newEntry(added, this.ref, write, new Map([[object, edit]])))
    }
  }
}

function newEntry(
  added: CommentEntry,
  ref: string,
  write: Write,
  edits: Map<Oid, Edit>,
): PullEntry {
  return { ...added, ref, write, edits, holders: new Map(), reached: new Set(), fate: 'stands' }
}

function arrive(entry: PullEntry, object: Oid, write: Write | undefined): void {
  // A notes commit made for another comment may happen to set the same JSON values. It must not
  // count as having copied this comment's text to `object`.
  const isOthersCommand =
    write && write !== entry.write && write.kind !== 'undo' && isByCommenter(write.commit)
  if (entry.holders.has(object) || isOthersCommand) return
  // A note that had lost this text has it again, so it no longer counts as removed. This happens
  // when someone overwrites the note and then undoes that.
  if (entry.reached.has(object) && write?.kind !== 'copy') entry.fate = 'stands'
  entry.holders.set(object, write)
  entry.reached.add(object)
}

/**
 * Records that the note on `object` no longer contains a comment's text. If the text was copied
 * from commit A to commit B, deleting it from A is only a clean-up and does not mark it as removed,
 * unless a `/note` command deleted it.
 */
function leave(entry: PullEntry, object: Oid, write: Write | undefined): void {
  const wasNewestCopy = [...entry.holders.keys()].at(-1) === object
  const isCommand = write !== undefined && isByCommenter(write.commit)
  const standsOnAnotherOriginal = [...entry.edits.keys()].some(
    (other) => other !== object && entry.holders.has(other),
  )
  entry.holders.delete(object)
  if (write?.kind === 'undo') entry.fate = 'undone'
  else if (write?.kind === 'prune' || (entry.edits.has(object) && standsOnAnotherOriginal)) return
  else if (entry.fate === 'stands' && (wasNewestCopy || isCommand)) entry.fate = 'removed'
}

/**
 * Returns what a note still has of the text that a comment added: the whole text, or for JSON the
 * values that nobody has changed since. Returns undefined if the note has neither.
 */
export function partIn(note: Buffer, { text }: CommentEntry): Buffer | undefined {
  const object = structureOf(text)
  if (!(object instanceof Map)) return holdsLines(note, text) ? text : undefined
  const kept = pickValues(object, structureOf(note), isSameJson)
  if (kept.size === 0) return undefined
  return formatJson(kept.set(CREDIT_KEY, object.get(CREDIT_KEY) ?? null))
}

/**
 * Returns what `text`, a part of a note, has become after an edit of that note. If the edit also
 * touched anything outside `text`, its new bounds are unknown, and `text` is returned as it was.
 */
function editedText(text: Buffer, { before, after }: Edit): Buffer {
  const start = before.indexOf(text)
  if (start < 0) return text
  const [above, below] = [before.subarray(0, start), before.subarray(start + text.length)]
  const end = after.length - below.length
  const isWithin =
    start < end && after.subarray(0, start).equals(above) && after.subarray(end).equals(below)
  return isWithin ? after.subarray(start, end) : text
}

/**
 * Sorts entries into the order in which people wrote the comments. Each comment starts its own
 * workflow run, and those runs may have stored the entries in a different order.
 */
export function inCommentOrder(entries: readonly PullEntry[]): PullEntry[] {
  let ordered = entries.toSorted(
    (a, b) => a.write.commit.committer.time - b.write.commit.committer.time,
  )
  for (const series of new Set(entries.map(({ credit }) => credit.comment?.series)))
    ordered = sortAmongThemselves(ordered, ({ credit: { comment } }) =>
      comment?.series === series ? comment?.id : undefined,
    )
  return ordered
}
