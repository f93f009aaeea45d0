import { endLine } from '../text.js'
import { splitLines } from './line-matcher.js'

const BLANK = String.raw`\r?\n`
const RULE = String.raw`(?:-{3,}|={3,}|\*{3,}|_{3,}|#{3,}|~{3,}|\+{3,})\r?\n`
const GAP_LINE = new RegExp(`^(?:${BLANK}|${RULE})$`)
/**
 * Matches the gap at the start of appended text. A horizontal rule with a blank line above it and
 * none below belongs to the text, as in front matter.
 */
const LEADING_GAP = new RegExp(`^(?:(?:${BLANK})+(?:${RULE}(?:${BLANK})+)?|${RULE}(?:${BLANK})*)`)
const LONGEST_GAP = 4096

/** Some text of a note, and the separator that stands above it. */
export interface Piece {
  gap: Buffer
  text: Buffer
}

/** Whether a line, with its line break, may stand between two entries and belong to neither. */
export function isGapLine(line: string, separator: Buffer): boolean {
  return GAP_LINE.test(line) || `\n${separator.toString('latin1')}`.includes(`\n${line}`)
}

/**
 * Splits appended text into its leading separator and the text itself. The writer may have used
 * another separator than ours.
 */
export function splitGap(appended: Buffer, separator: Buffer): Piece {
  const start = appended.toString('latin1', 0, LONGEST_GAP)
  const usual = LEADING_GAP.exec(start)?.[0].length ?? 0
  const length = Math.max(usual, startsWith(appended, separator) ? separator.length : 0)
  return { gap: appended.subarray(0, length), text: appended.subarray(length) }
}

/**
 * Splits a text into paragraphs at blank lines and horizontal rules. Each paragraph comes with the
 * gap above it.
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

/** Joins pieces into a note. The first piece loses its gap, as nothing stands above it. */
export function joinPieces(pieces: readonly Piece[]): Buffer {
  return Buffer.concat(pieces.flatMap(({ gap, text }, index) => (index ? [gap, text] : [text])))
}

function startsWith(text: Buffer, start: Buffer): boolean {
  return text.subarray(0, start.length).equals(start)
}
