import { NotesError } from '../notes/errors.js'
import { formatJson, parseJson } from '../notes/json-format.js'
import { holdsLines } from '../notes/text.js'
import type { PullComment } from './comment-event.js'

const KEY = 'Noted-by'
/** The key in any spelling, or a line of its shape whose key only looks the same. */
const IMITATION = /^noted\W?by\W?:|^[^:]{6,10}:@[\w-]+<?https?:/

type Source = Pick<PullComment, 'author' | 'url'>

function credit({ author, url }: Source): string {
  return `@${author.login} ${url}`
}

/** The text as typed, then the `Noted-by` line. A line that imitates it is turned into a quote. */
export function attributedText(text: string, source: Source): Buffer {
  // Control characters could make a terminal show other lines than the note holds.
  const printable = text
    .replace(/[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(/[^\P{Cc}\t\n]/gu, '\uFFFD')
  const lines = printable.split('\n').map((line) => (imitates(line) ? `> ${line}` : line))
  return Buffer.from(`${lines.join('\n')}\n\n${KEY}: ${credit(source)}\n`)
}

/** Under the `json` strategy the line becomes a key. */
export function attributedJson(text: string, source: Source): Buffer {
  const value = parseJson(Buffer.from(text), 'This ref holds JSON, and the text')
  if (!(value instanceof Map))
    throw new NotesError('bad-input', 'This ref holds JSON objects. Write {"key": "value"}.')
  const own = [...value].filter(([key]) => !imitates(`${key}:`))
  return formatJson(new Map([...own, [KEY, credit(source)]]))
}

export function isAttributedTo(source: Source, note: Buffer): boolean {
  return holdsLines(note, Buffer.from(`${KEY}: ${credit(source)}`))
}

/** The addresses of the author's comments in the same pull request that a note credits, but for later ones. */
export function earlierCommentsIn(note: Buffer, { author, url }: Source): string[] {
  const partsOf = (address: string): string[] => /^(.*)#(\D*)(\d+)$/.exec(address)?.slice(1) ?? []
  const [pull, kind, id] = partsOf(url)
  const credits = note.toString().matchAll(/Noted-by(?:: |": ?")@(\S+) ([^\s"]+)/g)
  return [...credits].flatMap(([, login, address = '']) => {
    const [itsPull, itsKind, itsId] = partsOf(address)
    const isLater = itsKind === kind && Number(itsId) > Number(id)
    return login === author.login && itsPull === pull && !isLater ? [address] : []
  })
}

function imitates(line: string): boolean {
  return IMITATION.test(
    line
      .normalize('NFKC')
      .replace(/[\s\p{Cf}\p{Mn}]/gu, '')
      .toLowerCase(),
  )
}
