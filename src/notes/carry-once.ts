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
   * Splits the note into the texts that each notes commit added. This lets the `carry` command,
   * which copies notes between commits, skip the texts that it has copied before.
   */
  divide?: () => Promise<Piece[]>
}

export interface Arrival {
  /** The existing note of the commit to which the `carry` command copies notes. */
  own: Buffer | undefined
  /** The notes that the `carry` command is to copy, oldest first. */
  sources: readonly CarrySource[]
  /** The receiving commit's note as it was right after each earlier copy into it. */
  earlierCopies: readonly Buffer[]
  /** The texts that comments in the merged pull requests wrote into notes, oldest comment first. */
  entries: readonly PullEntry[]
  /** The texts from pull request comments that must be left out when the notes are copied. */
  withheld: readonly PullEntry[]
}

/**
 * Copies other commits' notes into a commit's note, and returns the result, or undefined if there
 * is still no note. Text that was copied to this commit before is not copied again, even if someone
 * has since edited or removed it. The texts in `arrival.withheld` are left out too.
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
    // If the notes of two source commits hold the text of one comment, that text is copied only
    // once: `dueKeys.delete` is true only the first time.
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
 * Drops from a JSON note, before it is copied to a commit, the keys that this commit's note had
 * after an earlier copy. Otherwise a second copy would restore keys that someone has deleted.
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
 * Returns `[after]`, or `[]` if filtering has removed all the text of the note `before`. A note
 * that was empty from the start is kept, so that it is copied like any other.
 */
function unlessEmptied(before: Buffer, after: Buffer): Buffer[] {
  return after.length > 0 || before.length === 0 ? [after] : []
}

function isNotEmpty(notes: Buffer[]): notes is [Buffer, ...Buffer[]] {
  return notes.length > 0
}
