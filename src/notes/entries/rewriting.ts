import { EMPTY } from '../text.js'
import { joinPieces, type Piece } from './joining.js'
import { keyOf, locate } from './locate.js'

/**
 * Divides a note into pieces: one for each of these texts that it holds, and one for each stretch
 * between them.
 */
export function piecesAround(note: Buffer, texts: readonly Buffer[], separator: Buffer): Piece[] {
  return locate(note, { likely: new Set(texts.map(keyOf)), unlikely: new Set() }, separator).pieces
}

/**
 * Returns the note without `texts` and the separating lines above each. A note that contains none
 * of them is returned unchanged.
 */
export function withoutTexts(note: Buffer, texts: readonly Buffer[], separator: Buffer): Buffer {
  const unwanted = new Set(texts.map(keyOf))
  const pieces = texts.length > 0 ? piecesAround(note, texts, separator) : []
  return keepPieces(note, pieces, ({ text }) => !unwanted.has(keyOf(text)))
}

export function keepPieces(
  note: Buffer,
  pieces: readonly Piece[],
  isKept: (piece: Piece) => boolean,
): Buffer {
  const kept = pieces.filter(isKept)
  return kept.length === pieces.length ? note : joinPieces(kept)
}

/**
 * Returns the note with these texts in the order given. They swap places among themselves, and all
 * other text stays where it is.
 */
export function withTextsInOrder(
  note: Buffer,
  texts: readonly Buffer[],
  separator: Buffer,
): Buffer {
  const ranks = new Map(texts.map((text, index) => [keyOf(text), index]))
  const pieces = texts.length > 1 ? piecesAround(note, texts, separator) : []
  const old = pieces.map(({ text }) => text)
  const sorted = sortAmongThemselves(old, (text) => ranks.get(keyOf(text)))
  if (sorted.every((text, index) => text === old[index])) return note
  return joinPieces(pieces.map(({ gap }, index) => ({ gap, text: sorted[index] ?? EMPTY })))
}

/** Sorts the items that have a rank, and leaves the others in their places. */
export function sortAmongThemselves<Item>(
  items: readonly Item[],
  rankOf: (item: Item) => number | undefined,
): Item[] {
  const ranks = items.map(rankOf)
  const ranked = items
    .flatMap((item, index) => (ranks[index] === undefined ? [] : [{ item, rank: ranks[index] }]))
    .sort((a, b) => a.rank - b.rank)
  let next = 0
  return items.map((item, index) =>
    ranks[index] === undefined ? item : (ranked[next++]?.item ?? item),
  )
}
