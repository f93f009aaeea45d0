import { NotesError, quoted } from '../base/errors.js'
import { structureOf } from './documents.js'
import { compactJson, JsonNumber, parseJson, type Json, type JsonObject } from './json-format.js'
import { MAX_PARENT_NAME_LENGTH } from './limits.js'

/** The keys that `git interpret-trailers` accepts. */
const TRAILER_KEY = /^[A-Za-z0-9][A-Za-z0-9-]*$/

/** Keys and values in the order given. A key may come twice, as trailers do. */
export type Fields = [key: string, value: Json][]

export function isJsonData(text: string): boolean {
  return /^\s*[{[]/.test(text)
}

/** Reads `key: value` or `key=value` lines, or a JSON object. `what` names the text in errors. */
export function parseFields(text: string, what: string): Fields {
  if (isJsonData(text)) {
    const value = parseJson(Buffer.from(text), what)
    if (value instanceof Map) return [...value]
    throw new NotesError('bad-input', `${what} is a JSON array. Give an object: {"key": [...]}.`)
  }
  return text.split(/\r\n|\r|\n/).flatMap((line, index): Fields => {
    if (line.trim() === '') return []
    const split = line.search(/[:=]/)
    const key = line.slice(0, Math.max(split, 0)).trim()
    const isBareUrl = line.startsWith('://', split)
    if (key !== '' && !isBareUrl) return [[key, line.slice(split + 1).trim()]]
    throw new NotesError(
      'bad-input',
      `${what} has no pair on line ${index + 1}: ${quoted(line)}. Write "key: value" or "key=value".`,
    )
  })
}

export function fieldsToJson(fields: Fields): JsonObject {
  return new Map(fields)
}

/** Git allows only letters, digits and hyphens in the key of a trailer. */
export function trailerKey(name: string): string {
  return name.replace(/[\s_.]+/g, '-')
}

/**
 * Formats fields as trailer lines. The later lines of a value are indented, so that none can be
 * mistaken for a key.
 */
export function formatTrailers(fields: Fields): Buffer {
  const lines = fields.map(([key, value]) => {
    const token = trailerKey(key)
    if (!TRAILER_KEY.test(token)) {
      throw new NotesError(
        'bad-input',
        `${quoted(key)} cannot be the key of a trailer: git reads only ASCII letters, digits ` +
          'and "-" there. Rename it, or use the "json" strategy.',
      )
    }
    const text = typeof value === 'string' ? value : compactJson(value)
    const parts = text.split(/[\r\n\0\v\f\u0085\u2028\u2029]/).map((part) => part.trim())
    return `${token}: ${parts.filter((part) => part !== '').join('\n ')}`.trimEnd()
  })
  return Buffer.from(lines.map((line) => `${line}\n`).join(''))
}

/**
 * Returns the keys and values of a text that holds only trailers, or undefined for any other text.
 */
export function trailersOf(text: string): [key: string, value: string][] | undefined {
  const rows: [string, string][] = []
  for (const line of text.split('\n')) {
    const last = rows.at(-1)
    const [, key, value = ''] = /^([A-Za-z0-9][A-Za-z0-9-]*):(?: (.*))?$/.exec(line) ?? []
    if (key !== undefined) rows.push([key, value])
    else if (last && line.startsWith(' ')) last[1] += line
    else if (line !== '') return undefined
  }
  return rows.length > 0 ? rows : undefined
}

/**
 * Returns the fields of a note that is a JSON object or holds only trailers. Nested keys get dotted
 * names.
 */
export function flatFields(note: string): [name: string, value: string][] | undefined {
  if (!note.trimStart().startsWith('{')) return trailersOf(note)
  const object = structureOf(Buffer.from(note))
  return object instanceof Map && object.size > 0 ? jsonFields(object) : undefined
}

export function jsonFields(object: JsonObject): [name: string, value: string][] {
  return [...object].flatMap(([name, value]) => flatten(name, value))
}

function flatten(name: string, value: Json): [string, string][] {
  if (!(value instanceof Map) || value.size === 0 || name.length > MAX_PARENT_NAME_LENGTH)
    return [[name, typeof value === 'string' ? value : compactJson(value)]]
  const [number, unit] = [value.get('value'), value.get('unit')]
  // `{"value": 62.5, "unit": "%"}` becomes the one field "62.5 %". The `track` command may store a
  // count such as `"covered": "5/8"` in that object. It is left out here, since it is needed only
  // for checking the metric.
  const count = value.get('covered')
  const hasCount = unit === '%' && typeof count === 'string' && /^\d+\/\d+$/.test(count)
  if (value.size === (hasCount ? 3 : 2) && number instanceof JsonNumber && typeof unit === 'string')
    return [[name, `${number.digits} ${unit}`]]
  return [...value].flatMap(([key, item]) => flatten(`${name}.${key}`, item))
}
