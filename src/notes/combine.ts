import { standingEntries, type DividedNote, type Entry } from './entries/entries.js'
import { joinPieces, linesAfter, splitGap, type Piece } from './entries/joining.js'
import { keyOf } from './entries/locate.js'
import type { SizeCheck } from './limits.js'
import { EMPTY, holdsLines, joinChecked, mayHoldLines, missingNewline } from './text.js'

/**
 * Three versions of a note: at the merge base, and on each side. In a merged note, the text of
 * `first` comes first.
 */
export interface Sides<Note> {
  base: Note
  first: Note
  second: Note
}

/** Whether both sides only added lines at the end, so that the merge needs no history. */
export function onlyGrew({ base, first, second }: Sides<Buffer | undefined>): boolean {
  return [first, second].every((side) => side && linesAfter(base ?? EMPTY, side))
}

/**
 * Merges under `combine` from the texts alone, without history. What a side has added to the base
 * is kept or dropped as a whole. Unless both sides start with the base, each side's whole note
 * counts as added.
 */
export function combineTexts(
  sides: Sides<Buffer>,
  separator: Buffer,
  checkSize?: SizeCheck,
): Buffer {
  const { first, second } = sides
  const base = onlyGrew(sides) ? sides.base : EMPTY
  const gainOf = (side: Buffer): Piece => {
    const gain = linesAfter(base, side) ?? side
    return base.length > 0 ? splitGap(gain, separator) : { gap: separator, text: gain }
  }
  const [firstGain, secondGain] = [gainOf(first), gainOf(second)]
  if (holdsPiece(firstGain, secondGain)) return first
  if (holdsPiece(secondGain, firstGain)) return second
  return joinChecked([first, missingNewline(first), secondGain.gap, secondGain.text], checkSize)
}

function holdsPiece({ gap, text }: Piece, other: Piece): boolean {
  if (other.text.length === 0) return true
  // The other text may begin inside the gap. Looking for the remainder first rules out most texts
  // without copying the buffer.
  if (!mayHoldLines(text, other.text.subarray(gap.length))) return false
  return holdsLines(Buffer.concat([gap, text]), other.text)
}

/**
 * Merges under `combine` with the help of history. The result has each entry that neither side has
 * removed, whole and once.
 */
export function combineEntries(sides: Sides<DividedNote>, separator: Buffer): Buffer | undefined {
  const inBase = new Set(standingEntries(sides.base))
  const lostBy = (side: DividedNote): Entry[] => {
    const kept = new Set(standingEntries(side))
    return [...inBase].filter((entry) => !kept.has(entry))
  }
  const [lostByFirst, lostBySecond] = [lostBy(sides.first), lostBy(sides.second)]
  const gone = new Set([
    ...lostByFirst,
    ...lostBySecond,
    ...sides.first.removed,
    ...sides.second.removed,
  ])
  const isNew = (entry: Entry): boolean => !inBase.has(entry) && !gone.has(entry)
  for (const entry of [sides.first, sides.second].flatMap((side) => restated(side, isNew)))
    gone.delete(entry)
  // A side that was rewritten keeps its order, and what the other one appended follows it.
  const [leader, follower] =
    lostByFirst.length === 0 && lostBySecond.length > 0
      ? [sides.second, sides.first]
      : [sides.first, sides.second]

  const inLeader = new Set(standingEntries(leader))
  const kept = piecesOf(leader, separator).filter(({ entry }) => !gone.has(entry))
  const gainedTexts = new Set(
    kept.filter(({ entry }) => !inBase.has(entry)).map(({ text }) => keyOf(text)),
  )
  const added = piecesOf(follower, separator).filter(
    ({ entry, text }) => !gone.has(entry) && !inLeader.has(entry) && !gainedTexts.has(keyOf(text)),
  )
  let note = joinPieces([...kept, ...added])
  // An earlier merge left these entries out because another entry held their text. If that text is
  // gone now, write it again.
  for (const entry of [...leader.covered, ...follower.covered]) {
    if (gone.has(entry) || holdsLines(note, entry.text)) continue
    note = note.length > 0 ? Buffer.concat([note, separator, entry.text]) : entry.text
  }
  const unchanged = [leader, follower].find((side) =>
    joinPieces(piecesOf(side, separator)).equals(note),
  )
  if (unchanged) return unchanged.note
  return note.length > 0 ? note : undefined
}

/**
 * Returns the entries that a side has written again. A writer who replaces a note with a longer one
 * that starts the same has written all the entries in that start again.
 */
function restated({ placed }: DividedNote, isNew: (entry: Entry) => boolean): Entry[] {
  const entries = placed.map(({ entry }) => entry)
  const last = entries.findLastIndex((entry) => entry.restatesNote === true && isNew(entry))
  return entries.slice(0, Math.max(last, 0))
}

/**
 * Returns the note's entries with their gaps. The first entry has no gap of its own, so it gets the
 * separator, in case the merge puts it below another entry.
 */
function piecesOf({ placed }: DividedNote, separator: Buffer): (Piece & { entry: Entry })[] {
  return placed.map(({ entry, gap }, index) => ({
    entry,
    text: entry.text,
    gap: index === 0 ? separator : gap,
  }))
}
