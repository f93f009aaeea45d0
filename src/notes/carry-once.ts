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
  /** Its entries, as its history shows them. Asked for only where part of it was carried before. */
  divide?: () => Promise<Piece[]>
}

export interface Arrival {
  /** The note that the commit has. */
  own: Buffer | undefined
  /** Oldest first. */
  sources: readonly CarrySource[]
  /** The commit's note as each earlier copy to it left it. */
  earlierCopies: readonly Buffer[]
  /** The entries of the pull requests that have landed, in the order of their comments. */
  entries: readonly PullEntry[]
  /** Those of the entries that must not arrive. */
  withheld: readonly PullEntry[]
}

/**
 * As `carryOnto`, but nothing arrives a second time, whatever people have done with it since, and no
 * entry that is withheld. The result is undefined where the commit has no note and gets none.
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
    !isFilled(standing) ||
    earlierCopies.some((copy) => carryOnto(copy, standing, rule)?.equals(copy))
  )
    return own

  const takesNotesWhole =
    strategy !== undefined && (picksOneText(strategy) || strategy === 'cat_sort_uniq')
  const news = takesNotesWhole ? standing : await newsOf(arrival, rule)
  if (!isFilled(news)) return own
  const note = carryOnto(own, news, rule)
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

async function newsOf(
  { sources, earlierCopies, entries, withheld }: Arrival,
  { object, strategy, separator }: CarryRule,
): Promise<Buffer[]> {
  const wasCarried = ({ text }: Piece): boolean =>
    earlierCopies.some((copy) => holdsLines(copy, text))
  const texts = entries.map(({ text }) => text)
  const isEntry = new Set(texts.map(keyOf))
  const isDue = new Set(
    entries
      .filter((entry) => !withheld.includes(entry) && !entry.reached.has(object))
      .map(({ text }) => keyOf(text)),
  )
  const isNewOtherText = (piece: Piece): boolean =>
    !isEntry.has(keyOf(piece.text)) && !wasCarried(piece)

  const news: Buffer[] = []
  for (const { content, divide } of sources) {
    if (!isProse(content)) {
      news.push(
        ...(strategy === 'union' ? [content] : withoutCarriedValues(content, earlierCopies)),
      )
      continue
    }
    const mayBePartlyCarried =
      earlierCopies.length > 0 && piecesAround(content, texts, separator).some(isNewOtherText)
    const rest =
      mayBePartlyCarried && divide
        ? joinPieces((await divide()).filter((one) => !wasCarried(one)))
        : content
    // An entry that two of the commits hold is due only once.
    const kept = keepPieces(
      rest,
      piecesAround(rest, texts, separator),
      (piece) => isNewOtherText(piece) || isDue.delete(keyOf(piece.text)),
    )
    news.push(...unlessEmptied(content, kept))
  }
  return news
}

/** A key that an earlier copy brought stays away if people have deleted it since. */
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

/** A note that was empty all along is carried like any other. */
function unlessEmptied(before: Buffer, after: Buffer): Buffer[] {
  return after.length > 0 || before.length === 0 ? [after] : []
}

function isFilled(notes: Buffer[]): notes is [Buffer, ...Buffer[]] {
  return notes.length > 0
}
