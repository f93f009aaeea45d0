import { NotesError } from '../base/errors.js'
import { CREDIT_KEY, formatCredit, type Credit } from '../notes/entries/credit.js'
import { formatJson, parseJson } from '../notes/json-format.js'

/**
 * Matches a line that could pass for the `Noted-by: @login <URL>` line, with which the bot names a
 * note's author. It matches any spelling of "Noted-by". It also matches any short key followed by a
 * login and a URL, which catches a "Noted-by" written in look-alike letters.
 */
const IMITATION = /^noted[\W_]*by\W?[:=]|^[^:]{6,10}:@[\w-]+<?https?:/

/**
 * Returns the text as typed, followed by the `Noted-by` line. A typed line that imitates `Noted-by`
 * is turned into a quote.
 */
export function attributedText(text: string, credit: Credit): Buffer {
  // Control characters could make a terminal show other lines than the note holds.
  const printable = text
    .replace(/[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\t\n]/gu, '\uFFFD')
  const lines = printable.split('\n').map((line) => (imitates(line) ? `> ${line}` : line))
  return Buffer.from(`${lines.join('\n')}\n\n${CREDIT_KEY}: ${formatCredit(credit)}\n`)
}

/**
 * Returns the commenter's JSON object with a `Noted-by` key added, which names the commenter. If
 * the commenter has typed keys that imitate `Noted-by`, those keys are dropped.
 */
export function attributedJson(text: string, credit: Credit): Buffer {
  const value = parseJson(Buffer.from(text), 'This ref holds JSON, and the text')
  if (!(value instanceof Map))
    throw new NotesError('bad-input', 'This ref holds JSON objects. Write {"key": "value"}.')
  const typedMembers = [...value].filter(([key]) => !imitates(`${key}:`))
  return formatJson(new Map([...typedMembers, [CREDIT_KEY, formatCredit(credit)]]))
}

function imitates(line: string): boolean {
  return IMITATION.test(
    line
      .normalize('NFKC')
      .replace(/[\s\p{Cf}\p{Mn}]/gu, '')
      .toLowerCase(),
  )
}
