import { groupBy } from '../../base/group-by.js'
import { EMPTY, endLine } from '../text.js'
import { isSorted, linesNotIn, overwrites, type Edit } from './comment-entries.js'
import { linesAfter, splitGap, type Piece } from './joining.js'
import { keyOf, locate } from './locate.js'
import type { Advance } from './note-history.js'
import type { Write } from './writes.js'

/** What one write added to a note. Two writes of one text are two entries: compare by identity. */
export interface Entry {
  text: Buffer
  /**
   * The write that added the text, or undefined if the text is older than the history that was
   * read.
   */
  write: Write | undefined
  /**
   * Whether the write replaced the note with a longer one that starts the same, which is how some
   * tools append.
   */
  restatesNote?: boolean
  /** The removed entry whose text this entry brings back. */
  revives?: Entry | undefined
}

export interface PlacedEntry {
  entry: Entry
  gap: Buffer
}

/** One version of a note, divided into the entries that its history shows. */
export interface DividedNote {
  note: Buffer | undefined
  placed: readonly PlacedEntry[]
  /**
   * The entries that a merge left out because another entry holds their text. They do not count as
   * removed.
   */
  covered: readonly Entry[]
  removed: ReadonlySet<Entry>
}

export const NO_NOTE: DividedNote = { note: undefined, placed: [], covered: [], removed: new Set() }

export function standingEntries({ placed, covered }: DividedNote): Entry[] {
  return [...placed.map(({ entry }) => entry), ...covered]
}

/**
 * Whether the edit looks like a write under `cat_sort_uniq`. Any short note may happen to be
 * sorted, so this also checks that no line was dropped.
 */
export function sortsLinesIn(edit: Edit): boolean {
  return isSorted(edit.after) && !overwrites(edit)
}

export interface DivideOptions {
  /**
   * `cat_sort_uniq` puts new lines between earlier ones, which makes the whole note one new entry.
   * With this option the new lines are an entry of their own. Joining the entries then no longer
   * gives the note's text.
   */
  partsSortedLines?: boolean
}

/** Returns the rule by which `NoteHistory.fold` divides each version of a note. */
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
    // `carry` may put an older entry above a newer one, and a late `/note --remove` leaves later ones.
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
 * Divides a note after a merge or an edit. The earlier entries are looked for in the text, and the
 * remaining text makes new entries.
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
    // Removed text that comes back is a new entry. If it were the old entry, the earlier removal
    // would take it out again.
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
