import { EMPTY, endLine } from '../text.js'
import { isGapLine, type Piece } from './joining.js'
import { matchesByLine, splitLines, type Match } from './line-matcher.js'

/** Far less than a line that nothing explains, so that it only settles ties. */
const COST_OF_UNLIKELY_TEXT = 1e-6

export interface Located {
  /** The whole note, in order. Lines that are none of the sought texts make pieces too. */
  pieces: Piece[]
  /** The keys of the sought texts that stand anywhere in it, also within another. */
  found: Set<string>
}

/** Stands for a text in a Map or Set, with one character for each byte. */
export function keyOf(text: Buffer): string {
  return text.toString('latin1')
}

/** Divides a note into known texts, so that as few lines as possible are left over. */
export function locate(
  note: Buffer,
  sought: { likely: ReadonlySet<string>; unlikely: ReadonlySet<string> },
  separator: Buffer,
): Located {
  const lines = splitLines(keyOf(endLine(note)))
  const isGap = lines.map((line) => isGapLine(line, separator))
  const found = new Set<string>()
  // For the first n lines: the cost of their best division, and the text that it ends with.
  const costs = [0]
  const endings: (Match | undefined)[] = [undefined]
  for (const matches of matchesByLine(lines, [...sought.likely, ...sought.unlikely])) {
    const end = costs.length
    let best = { cost: (costs[end - 1] ?? 0) + (isGap[end - 1] ? 0 : 1), ending: endings[0] }
    for (const match of matches.toReversed()) {
      found.add(match.text)
      const own = sought.likely.has(match.text) ? 0 : COST_OF_UNLIKELY_TEXT
      const cost = (costs[end - match.lineCount] ?? 0) + own
      if (cost <= best.cost) best = { cost, ending: match }
    }
    costs.push(best.cost)
    endings.push(best.ending)
  }
  return { pieces: piecesOf(lines, spansOf(endings, isGap)), found }
}

interface Span {
  start: number
  end: number
  isLeftover: boolean
}

/** Follows the best division back from the last line. Leftover lines in a row make one span. */
function spansOf(endings: readonly (Match | undefined)[], isGap: readonly boolean[]): Span[] {
  const spans: Span[] = []
  for (let end = isGap.length; end > 0;) {
    const ending = endings[end]
    const start = end - (ending?.lineCount ?? 1)
    const below = spans.at(-1)
    if (ending) spans.push({ start, end, isLeftover: false })
    else if (!isGap[start] && below?.isLeftover) below.start = start
    else if (!isGap[start]) spans.push({ start, end, isLeftover: true })
    end = start
  }
  return spans.reverse()
}

function piecesOf(lines: readonly string[], spans: readonly Span[]): Piece[] {
  const bytes = (start: number, end: number): Buffer =>
    Buffer.from(lines.slice(start, end).join(''), 'latin1')
  return spans.map(({ start, end }, index) => {
    const above = spans[index - 1]
    // Nothing separates the first piece from anything, so a rule above it is its own text.
    return above
      ? { gap: bytes(above.end, start), text: bytes(start, end) }
      : { gap: EMPTY, text: bytes(0, end) }
  })
}
