import { EMPTY, endLine } from '../text.js'
import { isGapLine, type Piece } from './joining.js'
import { matchesByLine, splitLines, type Match } from './line-matcher.js'

/**
 * `locate` picks the cheapest way to split a note into known texts, where each unmatched line costs
 * 1. Using a text from `sought.unlikely` costs this tiny amount, so `sought.likely` wins a tie.
 */
const COST_OF_UNLIKELY_TEXT = 1e-6

export interface Located {
  /** The whole note, in order, split into the texts searched for and the stretches between them. */
  pieces: Piece[]
  /**
   * Those of the texts searched for that occur in the note, even if only inside another of them.
   */
  found: Set<string>
}

/** Returns a string that stands for the text in a Map or Set, with one character for each byte. */
export function keyOf(text: Buffer): string {
  return text.toString('latin1')
}

/**
 * Finds the `sought` texts in a note, and splits the note at their bounds. Where they overlap, it
 * picks the matches that leave the fewest lines unmatched.
 */
export function locate(
  note: Buffer,
  sought: { likely: ReadonlySet<string>; unlikely: ReadonlySet<string> },
  separator: Buffer,
): Located {
  const lines = splitLines(keyOf(endLine(note)))
  const isGap = lines.map((line) => isGapLine(line, separator))
  const found = new Set<string>()
  // `costs[n]` is the lowest cost of splitting up the first n lines, where each unmatched line
  // costs 1. `endings[n]` is the sought text that ends on line n in that split, if there is one.
  const costs = [0]
  const endings: (Match | undefined)[] = [undefined]
  for (const matches of matchesByLine(lines, [...sought.likely, ...sought.unlikely])) {
    const end = costs.length
    let best = { cost: (costs[end - 1] ?? 0) + (isGap[end - 1] ? 0 : 1), ending: endings[0] }
    for (const match of matches.toReversed()) {
      found.add(match.text)
      const penalty = sought.likely.has(match.text) ? 0 : COST_OF_UNLIKELY_TEXT
      const cost = (costs[end - match.lineCount] ?? 0) + penalty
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

/**
 * Turns `endings`, the matched text that ends on each line, into ranges of lines, working back from
 * the last line. Unmatched lines in a row become one range.
 */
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
    // Nothing precedes the note's first text, so blank lines or a horizontal rule above it separate
    // nothing. They count as part of that text.
    return above
      ? { gap: bytes(above.end, start), text: bytes(start, end) }
      : { gap: EMPTY, text: bytes(0, end) }
  })
}
