import { structureOf } from '../documents.js'
import { compactJson } from '../json-format.js'
import type { Oid } from '../objects.js'
import { DEFAULT_SEPARATOR, EMPTY } from '../text.js'
import { entriesAdded, type Edit } from './comment-entries.js'
import { isByCommenter, parseCredit } from './credit.js'
import {
  divideIntoEntries,
  sortsLinesIn,
  standingEntries,
  type DividedNote,
  type Entry,
} from './entries.js'
import { linesAfter } from './joining.js'
import type { NoteHistory, Step } from './note-history.js'
import { isCredit, recordsOf, type Field, type NoteRecord } from './records.js'

/**
 * A group of fields, such as a JSON object, that one notes commit put into a note. Fields that were
 * overwritten or removed since are left out.
 */
export interface WrittenRecord {
  step: Step
  /**
   * A sort key: fields from a later notes commit have a higher number. Between the two branches of
   * a merge, the order is arbitrary.
   */
  order: number
  /** The fields that the write added or changed. */
  fields: Field[]
  /**
   * The changed fields plus their unchanged siblings: writing `{a: 1, b: 3}` over `{a: 1, b: 2}`
   * gives both `a` and `b`. The user's `where` conditions are tested against this list.
   */
  record: NoteRecord
}

/**
 * Returns, for each annotated object, the groups of fields in its note, oldest first, each with the
 * notes commit that wrote it. If `history` has several tips, the note at the first tip is used.
 */
export async function writtenRecords(history: NoteHistory): Promise<Map<Oid, WrittenRecord[]>> {
  const divide = divideIntoEntries(DEFAULT_SEPARATOR)
  const ofEntry = new WeakMap<Entry, WrittenRecord[]>()
  const recordsIn = (entries: readonly Entry[]): WrittenRecord[] => [
    ...new Set(entries.flatMap((entry) => ofEntry.get(entry) ?? [])),
  ]
  let order = 0

  const folded = await history.fold<DividedNote>((step, note, parents) => {
    const divided = divide(step, note, parents)
    const isAppend = parents.length === 1 && linesAfter(parents[0]?.note ?? EMPTY, note ?? EMPTY)
    const candidates = (isAppend ? divided.placed.slice(-1) : divided.placed).map(
      ({ entry }) => entry,
    )
    for (const entry of candidates)
      if (entry.revives && !ofEntry.has(entry)) ofEntry.set(entry, recordsIn([entry.revives]))
    const added = candidates.filter((entry) => !ofEntry.has(entry))
    const [first] = added
    if (!first) return divided

    const records = added.flatMap(({ text }) => recordsOfWrite(text, step))
    const standing = new Set(isAppend ? [] : standingEntries(divided))
    const reworked =
      isAppend ||
      !keepsEarlierText(step, { before: parents[0]?.note ?? EMPTY, after: note ?? EMPTY })
        ? []
        : parents.flatMap(standingEntries).filter((entry) => !standing.has(entry))
    const before = reworked.flatMap(({ text }) => recordsOf(text).flat())
    const newRecords = changedRecords(records, before, step).map((changed) => ({
      ...changed,
      step,
      order: order++,
    }))
    for (const entry of added) ofEntry.set(entry, [])
    ofEntry.set(first, [...stillIn(records.flat(), recordsIn(reworked)), ...newRecords])
    return divided
  })
  return new Map(
    [...folded].map(([object, [divided]]) => [
      object,
      recordsIn(divided ? standingEntries(divided) : []).sort((a, b) => a.order - b.order),
    ]),
  )
}

/**
 * Parses the text that one notes commit added into groups of fields. If the comment bot made the
 * commit, all the text above a `Noted-by` line is known to be the commenter's. Text without any
 * fields gives one empty group.
 */
function recordsOfWrite(text: Buffer, { write }: Step): NoteRecord[] {
  const isComment = write !== undefined && isByCommenter(write.commit)
  const entries = isComment ? entriesAdded({ before: EMPTY, after: text }, DEFAULT_SEPARATOR) : []
  const records = recordsOf(
    text,
    entries.map((entry) => entry.text),
  )
  return records.length > 0 ? records : [[]]
}

/**
 * Whether a notes commit changed the old note, as an edit or a JSON merge does, rather than
 * replacing it. If so, a value that is in both versions does not count as written by this commit.
 */
function keepsEarlierText({ write }: Step, edit: Edit): boolean {
  const kind = write?.kind
  if (kind === 'replace') return false
  if (kind === 'merge' || kind === 'edit' || kind === 'undo' || kind === 'remove') return true
  return structureOf(edit.after) instanceof Map || sortsLinesIn(edit)
}

function keyOf({ name, value }: Field): string {
  return `${name}\0${compactJson(value)}`
}

function changedRecords(
  records: readonly NoteRecord[],
  before: readonly Field[],
  { write }: Step,
): Pick<WrittenRecord, 'fields' | 'record'>[] {
  if (before.length === 0) return records.map((record) => ({ fields: record, record }))
  const [old, now] = [new Set(before.map(keyOf)), new Set(records.flat().map(keyOf))]
  const overwritten = new Set(
    before
      .filter(
        (field) => !(field.value instanceof Map) && !isCredit(field) && !now.has(keyOf(field)),
      )
      .map(({ name }) => name),
  )
  // All fields written for one pull request comment count as one record, since `cat_sort_uniq` may
  // have sorted them apart from each other and from their `Noted-by` line.
  const together = write && isByCommenter(write.commit) ? [records.flat()] : records
  return together.flatMap((record) => {
    const fields = record.filter((field) => !old.has(keyOf(field)))
    // Writing `{a: 1, b: 3}` over `{a: 1, b: 2}` shows only `b` as changed. So where a value was
    // overwritten, its unchanged siblings, here `a`, are taken to have been written with it.
    const rewritten = new Set(fields.filter(({ name }) => overwritten.has(name)).map(parentOf))
    const isRepeated = (field: Field): boolean =>
      rewritten.has(parentOf(field)) && !isCredit(field) && !(field.value instanceof Map)
    const belongs = record.filter((field) => !old.has(keyOf(field)) || isRepeated(field))
    return fields.length > 0 ? [{ fields, record: belongs }] : []
  })
}

function parentOf({ name, source }: Field): string {
  return source === 'line' ? '' : name.slice(0, name.lastIndexOf('.') + 1)
}

/**
 * Removes from the `earlier` records each field that is not among `fields`, the note's current
 * fields. `Noted-by` is always kept: a JSON note names only its latest writer, but each record
 * should still name its own.
 */
function stillIn(fields: readonly Field[], earlier: readonly WrittenRecord[]): WrittenRecord[] {
  const present = new Set(fields.map(keyOf))
  const stands = (field: Field): boolean => present.has(keyOf(field))
  return earlier
    .map((written) => ({
      ...written,
      fields: written.fields.filter(stands),
      record: written.record.filter((field) => stands(field) || isCredit(field)),
    }))
    .filter((written) => written.fields.length > 0)
}

/**
 * Of the records that comments wrote, keeps only those of the newest comment of each kind (comment,
 * review or review comment). The highest comment id counts as newest, because the bot's workflow
 * runs may store comments out of order.
 */
function withoutOvertaken(records: readonly WrittenRecord[]): WrittenRecord[] {
  const comments = records.map(({ record }) => {
    const value = record.findLast(isCredit)?.value
    return typeof value === 'string' ? parseCredit(value)?.comment : undefined
  })
  const lastIds = new Map<string, number>()
  for (const comment of comments)
    if (comment) lastIds.set(comment.series, Math.max(comment.id, lastIds.get(comment.series) ?? 0))
  return records.filter((_, index) => {
    const comment = comments[index]
    return !comment || comment.id === lastIds.get(comment.series)
  })
}

/**
 * Returns the records that no other record was written after. There are several where a merge has
 * joined separate lines of history.
 */
export function newestOf(oldestFirst: readonly WrittenRecord[]): WrittenRecord[] {
  const passed = new Set<Step>()
  const newest: WrittenRecord[] = []
  for (const written of withoutOvertaken(oldestFirst).toReversed()) {
    if (passed.has(written.step)) continue
    newest.push(written)
    const steps = [written.step]
    for (const step of steps) {
      if (passed.has(step)) continue
      passed.add(step)
      steps.push(...step.parents)
    }
  }
  return newest
}
