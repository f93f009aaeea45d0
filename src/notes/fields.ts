import { NotesError, quoted } from './errors.js'
import { compactJson, parseJson, type Json, type JsonObject } from './json-format.js'

/** What `git interpret-trailers` accepts before the colon. */
const TRAILER_KEY = /^[A-Za-z0-9][A-Za-z0-9-]*$/

/** Keys and values in the order given. A key may come twice, as trailers do. */
export type Fields = [key: string, value: Json][]

/** Reads `key: value` or `key=value` lines, or a JSON object. `what` names the text in errors. */
export function parseFields(text: string, what: string): Fields {
  if (/^\s*[{[]/.test(text)) {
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

/** Trailer lines. The later lines of a value are indented, so that none can pass for a key. */
export function formatTrailers(fields: Fields): Buffer {
  const lines = fields.map(([key, value]) => {
    const token = key.replace(/[\s_.]+/g, '-')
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

/** The keys and values of a note that is nothing but a flat JSON object, or trailers. */
export function flatFields(note: string): [key: string, value: string][] | undefined {
  if (note.trimStart().startsWith('{')) return flatJson(note)
  const rows: [string, string][] = []
  for (const line of note.split('\n')) {
    const last = rows.at(-1)
    const [, key, value = ''] = /^([A-Za-z0-9][A-Za-z0-9-]*):(?: (.*))?$/.exec(line) ?? []
    if (key !== undefined) rows.push([key, value])
    else if (last && line.startsWith(' ')) last[1] += line
    else if (line !== '') return undefined
  }
  return rows.length > 0 ? rows : undefined
}

function flatJson(note: string): [string, string][] | undefined {
  let object: Json
  try {
    object = parseJson(Buffer.from(note), 'The note')
  } catch {
    return undefined
  }
  if (!(object instanceof Map) || object.size === 0) return undefined
  if ([...object.values()].some((value) => value instanceof Map)) return undefined
  return [...object].map(([key, value]) => [
    key,
    typeof value === 'string' ? value : compactJson(value),
  ])
}
