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

/** An entry that a comment in a pull request wrote, and what has become of it. */
export interface PullEntry extends CommentEntry {
  ref: string
  write: Write
  /**
   * For each object whose note got the entry from `write`, that note before and after the write.
   */
  edits: Map<Oid, Edit>
  /**
   * The commits whose note has the entry now, each with the write that brought it there, oldest
   * first.
   */
  holders: Map<Oid, Write | undefined>
  /** Every commit whose note has ever had the entry. */
  reached: Set<Oid>
  fate: 'stands' | 'removed' | 'undone'
}

/** An entry that its writer took back is removed too. */
export function isRemoved({ fate }: PullEntry): boolean {
  return fate !== 'stands'
}

/** Follows one pull request's entries through the writes to one ref, oldest first. */
export class PullEntryTracker {
  readonly entries: PullEntry[] = []

  constructor(
    private readonly ref: string,
    private readonly pull: PullAddress,
    private readonly separator: Buffer,
  ) {}

  /**
   * Updates the entries for one change of a note. Without a write, `edit.after` is the note as it
   * is now.
   */
  observe(object: Oid, edit: Edit, write?: Write): void {
    const credits = creditsIn(edit.after).filter((credit) => isInPull(credit, this.pull))
    if (write && credits.length > 0) this.addNewEntries(object, edit, write)
    const standsWhole = new Set(
      credits.length > 0 ? this.entries.filter((entry) => partIn(edit.after, entry)) : [],
    )
    // Where people have edited an entry's text, its `Noted-by` line still shows that the entry is
    // there.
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
      // Only a comment's first write adds entries. Later writes copy those entries, or bring them
      // back.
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
  // Another person's JSON can have the same values, and is still not this entry.
  const isOthersCommand =
    write && write !== entry.write && write.kind !== 'undo' && isByCommenter(write.commit)
  if (entry.holders.has(object) || isOthersCommand) return
  // Taking back a replacement brings back what it had replaced.
  if (entry.reached.has(object) && write?.kind !== 'copy') entry.fate = 'stands'
  entry.holders.set(object, write)
  entry.reached.add(object)
}

/**
 * Records that an object's note has lost the entry. Cleaning up a commit that the entry was copied
 * from does not count as removing the entry, unless a comment's command did it.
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
 * Returns what a note still has of an entry: all of its text, or the JSON values that nobody has
 * changed since. Returns undefined if the note has neither.
 */
export function partIn(note: Buffer, { text }: CommentEntry): Buffer | undefined {
  const object = structureOf(text)
  if (!(object instanceof Map)) return holdsLines(note, text) ? text : undefined
  const kept = pickValues(object, structureOf(note), isSameJson)
  if (kept.size === 0) return undefined
  return formatJson(kept.set(CREDIT_KEY, object.get(CREDIT_KEY) ?? null))
}

/**
 * Returns the entry's new text if the edit lies wholly within the entry. After any other edit the
 * entry's bounds are not known, so its old text is returned.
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
 * Sorts entries into the order in which people wrote the comments. The bot's runs may have stored
 * them in another order.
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
