import { endLine } from '../text.js'
import { splitLines } from './line-matcher.js'

const BLANK = String.raw`\r?\n`
const RULE = String.raw`(?:-{3,}|={3,}|\*{3,}|_{3,}|#{3,}|~{3,}|\+{3,})\r?\n`
const GAP_LINE = new RegExp(`^(?:${BLANK}|${RULE})$`)
/**
 * Matches the blank lines and the horizontal rule (`---`) that separate appended text from the note
 * above it. A rule with a blank line above it and none below is not matched: it is taken for the
 * start of the text, as in YAML front matter.
 */
const LEADING_GAP = new RegExp(`^(?:(?:${BLANK})+(?:${RULE}(?:${BLANK})+)?|${RULE}(?:${BLANK})*)`)
const LONGEST_GAP = 4096

/** Some text of a note, and the separator that stands above it. */
export interface Piece {
  gap: Buffer
  text: Buffer
}

/**
 * Whether a line, given with its line break, only separates two texts in a note: it is blank, a
 * horizontal rule, or a line of `separator`.
 */
export function isGapLine(line: string, separator: Buffer): boolean {
  return GAP_LINE.test(line) || `\n${separator.toString('latin1')}`.includes(`\n${line}`)
}

/**
 * Splits text that was appended to a note into the leading separator and the text itself. Blank
 * lines and horizontal rules count as well as `separator`, since whoever appended the text may have
 * used a different `--separator`.
 */
export function splitGap(appended: Buffer, separator: Buffer): Piece {
  const start = appended.toString('latin1', 0, LONGEST_GAP)
  const usual = LEADING_GAP.exec(start)?.[0].length ?? 0
  const length = Math.max(usual, startsWith(appended, separator) ? separator.length : 0)
  return { gap: appended.subarray(0, length), text: appended.subarray(length) }
}

/**
 * Splits a text into paragraphs at blank lines and horizontal rules. `gap` holds the blank lines
 * and rules above each paragraph.
 */
export function paragraphsOf(text: string): { gap: string; text: string }[] {
  const paragraphs: { gap: string; text: string }[] = []
  let gap = ''
  for (const line of splitLines(text)) {
    const open = gap === '' ? paragraphs.at(-1) : undefined
    if (GAP_LINE.test(line)) gap += line
    else if (open) open.text += line
    else {
      paragraphs.push({ gap, text: line })
      gap = ''
    }
  }
  return paragraphs
}

/**
 * Returns the lines of `note` that follow `start`, or undefined if the note does not begin with
 * `start`.
 */
export function linesAfter(start: Buffer, note: Buffer): Buffer | undefined {
  const [startLines, noteLines] = [endLine(start), endLine(note)]
  return startsWith(noteLines, startLines) ? noteLines.subarray(startLines.length) : undefined
}

/**
 * Joins texts into a note, each below its separator (`gap`). The first text's separator is dropped.
 */
export function joinPieces(pieces: readonly Piece[]): Buffer {
  return Buffer.concat(pieces.flatMap(({ gap, text }, index) => (index ? [gap, text] : [text])))
}

function startsWith(text: Buffer, start: Buffer): boolean {
  return text.subarray(0, start.length).equals(start)
}
