import { carryOnto, type CarryRule } from './carry.js'
import { structureOf } from './documents.js'
import { joinPieces, type Piece } from './entries/joining.js'
import { pickValues } from './entries/json-values.js'
import { keyOf } from './entries/locate.js'
import type { PullEntry } from './entries/pull-entries.js'
import { keepPieces, piecesAround, withoutTexts, withTextsInOrder } from './entries/rewriting.js'
import { formatJson } from './json-format.js'
import { picksOneText } from './strategies.js'
import { holdsLines, isText } from './text.js'

export interface CarrySource {
  content: Buffer
  /**
   * Divides the note into entries by its history. It is called only where part of the note was
   * carried before.
   */
  divide?: () => Promise<Piece[]>
}

export interface Arrival {
  /** The note that the receiving commit has already. */
  own: Buffer | undefined
  /** The notes to carry, oldest first. */
  sources: readonly CarrySource[]
  /** The receiving commit's note, as it stood after each earlier copy to that commit. */
  earlierCopies: readonly Buffer[]
  /** The entries of the pull requests that have landed, in the order of their comments. */
  entries: readonly PullEntry[]
  /** The entries that must not be carried, out of those in `entries`. */
  withheld: readonly PullEntry[]
}

/**
 * Returns the commit's note after carrying, like `carryOnto`. But it leaves out withheld entries,
 * and text that was carried before, even if people have edited or removed that text since. The
 * result is undefined where the commit has no note and gets none.
 */
export async function carryOnce(
  arrival: Arrival,
  rule: CarryRule,
): Promise<Buffer | undefined | 'unmergeable'> {
  const { own, earlierCopies, entries, withheld } = arrival
  const { strategy, separator } = rule
  const standing = arrival.sources.flatMap(({ content }) =>
    unlessEmptied(content, withoutEntries(content, withheld, separator)),
  )
  if (
    !isNotEmpty(standing) ||
    earlierCopies.some((copy) => carryOnto(copy, standing, rule)?.equals(copy))
  )
    return own

  const takesNotesWhole =
    strategy !== undefined && (picksOneText(strategy) || strategy === 'cat_sort_uniq')
  const newTexts = takesNotesWhole ? standing : await textsNotYetCarried(arrival, rule)
  if (!isNotEmpty(newTexts)) return own
  const note = carryOnto(own, newTexts, rule)
  if (!note) return 'unmergeable'
  if (takesNotesWhole || !isProse(note) || own?.equals(note)) return note
  return withTextsInOrder(
    note,
    entries.map(({ text }) => text),
    separator,
  )
}

export function withoutEntries(
  note: Buffer,
  entries: readonly PullEntry[],
  separator: Buffer,
): Buffer {
  const texts = entries.map(({ text }) => text)
  return isProse(note) ? withoutTexts(note, texts, separator) : note
}

async function textsNotYetCarried(
  { sources, earlierCopies, entries, withheld }: Arrival,
  { object, strategy, separator }: CarryRule,
): Promise<Buffer[]> {
  const wasCarried = ({ text }: Piece): boolean =>
    earlierCopies.some((copy) => holdsLines(copy, text))
  const texts = entries.map(({ text }) => text)
  const entryKeys = new Set(texts.map(keyOf))
  const dueKeys = new Set(
    entries
      .filter((entry) => !withheld.includes(entry) && !entry.reached.has(object))
      .map(({ text }) => keyOf(text)),
  )
  const isNewOtherText = (piece: Piece): boolean =>
    !entryKeys.has(keyOf(piece.text)) && !wasCarried(piece)

  const newTexts: Buffer[] = []
  for (const { content, divide } of sources) {
    if (!isProse(content)) {
      newTexts.push(
        ...(strategy === 'union' ? [content] : withoutCarriedValues(content, earlierCopies)),
      )
      continue
    }
    const mayBePartlyCarried =
      earlierCopies.length > 0 && piecesAround(content, texts, separator).some(isNewOtherText)
    const uncarried =
      mayBePartlyCarried && divide
        ? joinPieces((await divide()).filter((piece) => !wasCarried(piece)))
        : content
    // If two of the source commits hold the same entry, only the first brings it.
    const kept = keepPieces(
      uncarried,
      piecesAround(uncarried, texts, separator),
      (piece) => isNewOtherText(piece) || dueKeys.delete(keyOf(piece.text)),
    )
    newTexts.push(...unlessEmptied(content, kept))
  }
  return newTexts
}

/**
 * Drops the JSON keys that an earlier copy brought, so that a key which people have deleted since
 * stays deleted.
 */
function withoutCarriedValues(content: Buffer, earlierCopies: readonly Buffer[]): Buffer[] {
  let object = structureOf(content)
  if (!(object instanceof Map) || earlierCopies.length === 0) return [content]
  for (const copy of earlierCopies)
    object = pickValues(object, structureOf(copy), (_, carried) => carried === undefined)
  return object.size > 0 ? [formatJson(object)] : []
}

function isProse(note: Buffer): boolean {
  return isText(note) && structureOf(note) === undefined
}

/**
 * Drops a note that filtering has emptied. A note that was empty all along is carried like any
 * other.
 */
function unlessEmptied(before: Buffer, after: Buffer): Buffer[] {
  return after.length > 0 || before.length === 0 ? [after] : []
}

function isNotEmpty(notes: Buffer[]): notes is [Buffer, ...Buffer[]] {
  return notes.length > 0
}
