import { groupBy } from '../../base/group-by.js'
import { EMPTY, endLine } from '../text.js'
import { isSorted, linesNotIn, overwrites, type Edit } from './comment-entries.js'
import { linesAfter, splitGap, type Piece } from './joining.js'
import { keyOf, locate } from './locate.js'
import type { Advance } from './note-history.js'
import type { Write } from './writes.js'

/**
 * The text that one notes commit added to a note. Two commits that add equal text make two entries,
 * so compare entries with `===` and not by their text.
 */
export interface Entry {
  text: Buffer
  /**
   * The notes commit that added the text, or undefined if we did not read the history that far
   * back.
   */
  write: Write | undefined
  /**
   * Whether this text was added by overwriting the note with its old text plus this text, as with
   * `git notes add -f`. Some tools append in that way.
   */
  restatesNote?: boolean
  /**
   * If this text was removed from the note and later restored, its `Entry` from before the removal.
   */
  revives?: Entry | undefined
}

export interface PlacedEntry {
  entry: Entry
  gap: Buffer
}

/** One version of a note, divided into entries: the texts that single notes commits added. */
export interface DividedNote {
  note: Buffer | undefined
  placed: readonly PlacedEntry[]
  /**
   * The entries that a merge skipped as duplicates, because another entry contains their text. They
   * do not count as removed.
   */
  covered: readonly Entry[]
  removed: ReadonlySet<Entry>
}

export const NO_NOTE: DividedNote = { note: undefined, placed: [], covered: [], removed: new Set() }

export function standingEntries({ placed, covered }: DividedNote): Entry[] {
  return [...placed.map(({ entry }) => entry), ...covered]
}

/**
 * Whether a change to a note looks like the work of the `cat_sort_uniq` strategy: the new note is
 * sorted, and has all the old lines. Being sorted is not enough, as a short note may be so by
 * chance.
 */
export function sortsLinesIn(edit: Edit): boolean {
  return isSorted(edit.after) && !overwrites(edit)
}

export interface DivideOptions {
  /**
   * Applies to notes commits that sorted new lines in among the old ones, as `cat_sort_uniq` does.
   * If true, such a commit counts as having written only the new lines, and not the whole note.
   * Joining the resulting entries in order then no longer gives the note's text.
   */
  partsSortedLines?: boolean
}

/**
 * Returns a callback for `NoteHistory.fold` that divides each version of a note into the texts that
 * single notes commits added.
 */
export function divideIntoEntries(
  separator: Buffer,
  { partsSortedLines = false }: DivideOptions = {},
): Advance<DividedNote> {
  return ({ write }, note, parents) => {
    const [before = NO_NOTE] = parents
    const kind = write?.kind
    if (kind === 'merge') return rearranged(parents, note, write, separator)
    const edit = { before: before.note ?? EMPTY, after: note ?? EMPTY }
    if (partsSortedLines && kind === 'append' && before.note && note && sortsLinesIn(edit))
      return extended(before, note, { gap: EMPTY, text: linesNotIn(note, before.note) }, write)
    const appended = before.note?.length && note && linesAfter(before.note, note)
    if (appended && kind !== 'undo')
      return extended(before, note, splitGap(appended, separator), write)
    // Some commits change the middle of a note and keep the rest. The `carry` command may insert an
    // older comment's text above a newer one, and `/note --remove` may remove text that has other
    // text below it.
    const isCopyBeside = kind === 'copy' && !overwrites(edit)
    if (kind === 'edit' || kind === 'undo' || kind === 'remove' || isCopyBeside)
      return rearranged(parents, note, write, separator)
    const entry = { text: endLine(edit.after), write }
    return {
      note,
      placed: note?.length ? [{ entry, gap: EMPTY }] : [],
      covered: [],
      removed: new Set([...before.removed, ...standingEntries(before)]),
    }
  }
}

function extended(
  before: DividedNote,
  note: Buffer,
  { gap, text }: Piece,
  write: Write | undefined,
): DividedNote {
  if (text.length === 0) return { ...before, note }
  // The bytes are copied, as a view of them would keep every version of the note in memory.
  const entry = { text: Buffer.from(text), write, restatesNote: write?.kind === 'replace' }
  const added = { entry, gap: Buffer.from(gap) }
  return { ...before, note, placed: [...before.placed, added] }
}

/**
 * Divides a note into entries after a change other than an append, such as a merge or an edit. The
 * entries of the parent versions are looked for in the note, and any text that is left over becomes
 * new entries.
 */
function rearranged(
  parents: readonly DividedNote[],
  note: Buffer | undefined,
  write: Write | undefined,
  separator: Buffer,
): DividedNote {
  const removed = new Set(parents.flatMap((parent) => [...parent.removed]))
  const standing = [...new Set(parents.flatMap(standingEntries))].filter(
    (entry) => !removed.has(entry),
  )
  const standingByText = groupBy(standing, ({ text }) => keyOf(text))
  const removedByText = new Map([...removed].map((entry) => [keyOf(entry.text), entry]))
  const sought = { likely: new Set(standingByText.keys()), unlikely: new Set(removedByText.keys()) }
  const { pieces, found } = locate(note ?? EMPTY, sought, separator)

  const timesMet = new Map<string, number>()
  const placed = pieces.map(({ gap, text }): PlacedEntry => {
    const key = keyOf(text)
    const times = timesMet.get(key) ?? 0
    timesMet.set(key, times + 1)
    const same = standingByText.get(key)
    // Restored text gets a new `Entry` object. Reusing the old one, which is in the `removed` set,
    // would make a later merge drop the text again.
    const earlier =
      write?.kind === 'copy' || write?.kind === 'edit' ? undefined : removedByText.get(key)
    const entry = same?.[times % same.length] ?? { text, write, ...earlier, revives: earlier }
    return { entry, gap }
  })

  const isPlaced = new Set(placed.map(({ entry }) => entry))
  const wasPlaced = new Set(parents[0]?.placed.map(({ entry }) => entry))
  const covered: Entry[] = []
  for (const entry of standing.filter((entry) => !isPlaced.has(entry))) {
    const isTakenOut = write?.kind !== 'merge' && wasPlaced.has(entry)
    if (found.has(keyOf(entry.text)) && !isTakenOut) covered.push(entry)
    else removed.add(entry)
  }
  return { note, placed, covered, removed }
}
