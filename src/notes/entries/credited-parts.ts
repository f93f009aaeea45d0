import { trailersOf } from '../fields.js'
import { DEFAULT_SEPARATOR } from '../text.js'
import { creditLines, type Credit } from './credit.js'
import { paragraphsOf } from './joining.js'
import { splitLines } from './line-matcher.js'
import { piecesAround } from './rewriting.js'

/**
 * A part of a note: either the text of one commenter, without the `Noted-by` line that names them,
 * or a paragraph whose writer is unknown.
 */
export interface NotePart {
  gap: string
  text: string
  credit?: Credit
}

/**
 * Divides a note into parts, each with its writer where that is known. `entries` are the texts that
 * comments are known to have written, each with its `Noted-by` line.
 */
export function creditedParts(note: Buffer, entries: readonly Buffer[]): NotePart[] {
  const known = new Set(entries.map(String))
  return piecesAround(note, entries, DEFAULT_SEPARATOR).flatMap((piece): NotePart[] => {
    const [gap, text] = [String(piece.gap), String(piece.text)]
    const last = known.has(text) ? creditLines(text).at(-1) : undefined
    if (last?.end === text.length)
      return [{ gap, text: text.slice(0, last.start), credit: last.credit }]
    return withSureCredits(paragraphsOf(gap + text))
  })
}

/**
 * Attributes the paragraph above a `Noted-by: @login` line to that person, if the paragraph is a
 * single line or a block of trailers. A longer one may begin with someone else's text. This is used
 * where the history does not show which text the person added.
 */
function withSureCredits(paragraphs: readonly NotePart[]): NotePart[] {
  const parts: NotePart[] = []
  for (const { gap, text } of paragraphs) {
    const [line] = creditLines(text)
    const above = parts.at(-1)
    const isSure =
      above && !above.credit && (splitLines(above.text).length === 1 || trailersOf(above.text))
    if (line?.start !== 0 || gap !== '\n' || !isSure) {
      parts.push({ gap, text })
      continue
    }
    above.credit = line.credit
    if (line.end < text.length) parts.push({ gap: '', text: text.slice(line.end) })
  }
  return parts
}
