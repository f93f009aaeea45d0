import { standingEntries, type DividedNote, type Entry } from './entries/entries.js'
import { joinPieces, linesAfter, splitGap, type Piece } from './entries/joining.js'
import { keyOf } from './entries/locate.js'
import type { SizeCheck } from './limits.js'
import { EMPTY, holdsLines, joinChecked, mayHoldLines, missingNewline } from './text.js'

/**
 * A note at the merge base and on the two sides of a merge. The sides are named for the order in
 * which their texts appear in the merged note.
 */
export interface Sides<Note> {
  base: Note
  first: Note
  second: Note
}

/** Whether both sides of a merge only appended lines to the note of the merge base. */
export function onlyGrew({ base, first, second }: Sides<Buffer | undefined>): boolean {
  return [first, second].every((side) => side && linesAfter(base ?? EMPTY, side))
}

/**
 * Merges two versions of a note with the `combine` strategy, without reading their history. If both
 * only appended to the merge base's note, the result has both additions. Otherwise the two whole
 * notes are joined. In either case, a text that the other contains in full is not repeated.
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
  // A quick test that avoids the copy made by `Buffer.concat` below. It skips the first
  // `gap.length` bytes of `other.text`, since those might match in the separator (`gap`) and not in
  // `text`.
  if (!mayHoldLines(text, other.text.subarray(gap.length))) return false
  return holdsLines(Buffer.concat([gap, text]), other.text)
}

/**
 * Merges two versions of a note with the `combine` strategy. Each version comes divided into
 * entries, the texts that single notes commits added. The result has each entry that neither side
 * has removed, whole and once.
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
  // The merged note starts with the text of the side `first`. The exception is when only `second`
  // has removed text since the merge base: then its version leads, and what `first` added follows.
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
  // `covered` lists the entries that an earlier merge skipped as duplicates, since another entry
  // contained their text. If the merged note no longer has that text, append it.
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
 * Returns the entries that one side of the merge wrote a second time, by replacing the note with a
 * longer one. For example, overwriting the note "A" with "A, B" writes "A" again, so "A" is kept
 * even if the other side removed it.
 */
function restated({ placed }: DividedNote, isNew: (entry: Entry) => boolean): Entry[] {
  const entries = placed.map(({ entry }) => entry)
  const last = entries.findLastIndex((entry) => entry.restatesNote === true && isNew(entry))
  return entries.slice(0, Math.max(last, 0))
}

/**
 * Pairs each text in the note with the separator above it (`gap`). The first text has none, so it
 * gets `separator`, in case the merge puts it below another text.
 */
function piecesOf({ placed }: DividedNote, separator: Buffer): (Piece & { entry: Entry })[] {
  return placed.map(({ entry, gap }, index) => ({
    entry,
    text: entry.text,
    gap: index === 0 ? separator : gap,
  }))
}
