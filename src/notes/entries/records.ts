import { structureOf } from '../documents.js'
import { trailerKey } from '../fields.js'
import type { Json } from '../json-format.js'
import { MAX_PARENT_NAME_LENGTH } from '../limits.js'
import { textOf } from '../text.js'
import { CREDIT_KEY, formatCredit } from './credit.js'
import { creditedParts } from './credited-parts.js'
import { paragraphsOf } from './joining.js'

const FIELD_LINES = [
  // Matches `Key: value`. The key may contain `+` or `-`, as in Gerrit's `Code-Review+2`.
  /^([A-Za-z0-9][\w+.-]*):(?:[ \t](.*))?$/,
  // Git also accepts `Key:value` and `Key : value` as trailers. This pattern does not match
  // `https://host`, `C:\dir` or `12:30`.
  /^([A-Za-z][\w-]*)[ \t]*:(?![/\\:])(.*)$/,
  /^([A-Za-z_]\w*)=(\S.*)$/,
]
/** Matches a line of spaces, or a separator with words in it, such as `--- next ---`. */
const OTHER_BREAK = /^(?:[ \t]*|[-=*_#~+]{3}.*)$/

export interface Field {
  /** The name as the note spells it. In JSON it is the path of keys, with dots between them. */
  name: string
  /** The value is a string, unless the record is JSON. */
  value: Json
  /**
   * Whether the field is a `Key: value` line, a JSON value, or anything inside a JSON array. An
   * array's items get the `name` of the array, without an index.
   */
  source: 'line' | 'json' | 'array-item'
}

/** Fields that belong together: a JSON object, or `Key: value` lines in a row. */
export type NoteRecord = Field[]

/**
 * Returns a note's records, in order: its JSON objects and its blocks of `Key: value` lines. A
 * record that the comment bot added also gets the `Noted-by` field that names the commenter.
 * `entries` are the texts that the bot is known to have added to this note.
 */
export function recordsOf(note: Buffer, entries: readonly Buffer[] = []): NoteRecord[] {
  const whole = jsonRecords(note)
  if (whole || textOf(note) === undefined) return whole ?? []
  return creditedParts(note, entries).flatMap(({ text, credit }) => {
    const records = paragraphsOf(text).flatMap((paragraph) => paragraphRecords(paragraph.text))
    if (!credit) return records
    const byline: Field = { name: CREDIT_KEY, value: formatCredit(credit), source: 'line' }
    // A commenter can type a `Noted-by` field too. Only the one that the bot added counts.
    const typed = records.map((record) => record.filter((field) => !isCredit(field)))
    return typed.length > 0 ? typed.map((record) => [...record, byline]) : [[byline]]
  })
}

export function isCredit({ name }: Field): boolean {
  return trailerKey(name).toLowerCase() === CREDIT_KEY.toLowerCase()
}

function paragraphRecords(paragraph: string): NoteRecord[] {
  const document = jsonRecords(Buffer.from(paragraph))
  if (document) return document
  // A note may be several files joined together, so any line may start with a byte order mark.
  const lines = paragraph.split(/\r?\n/).map((line) => line.replace(/^\uFEFF/, ''))
  const records: NoteRecord[] = []
  let open: { name: string; value: string }[] = []
  const close = (): void => {
    if (open.length > 0)
      records.push(open.map(({ name, value }) => ({ name, value: value.trim(), source: 'line' })))
    open = []
  }
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? ''
    const [, name, value = ''] = FIELD_LINES.find((form) => form.test(line))?.exec(line) ?? []
    const last = open.at(-1)
    if (name !== undefined) open.push({ name, value })
    else if (last && line.startsWith(' ') && !OTHER_BREAK.test(line)) last.value += line
    else {
      close()
      const end = endOfJson(lines, at)
      const json = jsonRecords(Buffer.from(lines.slice(at, end + 1).join('\n')))
      for (const record of json ?? []) records.push(record)
      if (json) at = end
    }
  }
  close()
  return records
}

/**
 * Returns the index of the last line of the JSON that begins at `start`. JSON that opens with a
 * bracket on a line of its own ends at the next line that is not indented.
 */
function endOfJson(lines: readonly string[], start: number): number {
  if (lines[start] !== '{' && lines[start] !== '[') return start
  let end = start + 1
  while (/^\s/.test(lines[end] ?? '')) end++
  return end
}

function jsonRecords(text: Buffer): NoteRecord[] | undefined {
  const value = structureOf(text)
  if (!value) return undefined
  return (Array.isArray(value) ? value : [value]).map((item) =>
    fieldsOf({ name: '', value: item, source: 'json' }, []),
  )
}

/** Adds the field and all fields nested in it to `collected`, and returns that list. */
function fieldsOf(field: Field, collected: Field[]): Field[] {
  const { name, value, source } = field
  collected.push(field)
  if (name.length > MAX_PARENT_NAME_LENGTH) return collected
  if (value instanceof Map) {
    for (const [key, item] of value)
      fieldsOf({ name: name === '' ? key : `${name}.${key}`, value: item, source }, collected)
  } else if (Array.isArray(value)) {
    for (const item of value) fieldsOf({ name, value: item, source: 'array-item' }, collected)
  }
  return collected
}
