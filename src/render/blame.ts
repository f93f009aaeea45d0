import type { BlamedLine } from '../commands/blame.js'
import { wallClock, type Signature } from '../notes/commit-format.js'

const ID_DIGITS = 8

/**
 * Returns a row for each line of the note. The note's text comes last in the row, so that it cannot
 * hide the columns with the author and the signature.
 */
export function blameText(lines: readonly BlamedLine[]): string[] {
  const rows = lines.map(({ commit: { id, author }, signature: { verdict, signer } }) =>
    [
      id.slice(0, ID_DIGITS),
      author.name,
      isoDate(author).slice(0, 16).replace('T', ' '),
      signer === undefined ? verdict : `${verdict}: ${signer}`,
    ].map(withoutControlCharacters),
  )
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  )
  return rows.map((row, index) => {
    const cells = row.map((cell, column) => cell.padEnd(widths[column] ?? 0))
    return `${cells.join('  ')} | ${withoutControlCharacters(lines[index]?.text.replace(/\r$/, '') ?? '')}`.trimEnd()
  })
}

export function blameJson(lines: readonly BlamedLine[]): string {
  return JSON.stringify(
    lines.map(({ text, commit: { id, author }, signature }, index) => ({
      line: index + 1,
      text,
      commit: id,
      author: author.name,
      email: author.email,
      date: isoDate(author),
      signature: signature.verdict,
      signer: signature.signer ?? null,
    })),
  )
}

/** Returns the date in the signature's own time zone, or '' if the time is too large for a date. */
function isoDate(signature: Signature): string {
  const { zone } = signature
  const date = wallClock(signature)
  return Number.isNaN(date.getTime())
    ? ''
    : `${date.toISOString().slice(0, 19)}${zone.slice(0, 3)}:${zone.slice(3)}`
}

function withoutControlCharacters(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '\uFFFD')
}
