import { NotesError, quoted } from '../base/errors.js'
import { checkNoteSize, MAX_JSON_DEPTH } from './limits.js'
import { textOf } from './text.js'

/** Keeps a number as it was written, since a double would round 64-bit ids. */
export class JsonNumber {
  constructor(readonly digits: string) {}
}

/** Objects are Maps, so that `__proto__` is a key like any other. */
export type JsonObject = Map<string, Json>
export type Json = null | boolean | string | JsonNumber | Json[] | JsonObject

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
const SPACE = /[ \t\r\n]*/y
const QUOTE_OR_ESCAPE = /["\\\n]/g
const WORDS = [
  ['true', true],
  ['false', false],
  ['null', null],
] as const

/** Parses JSON. `what` is what error messages call the content, such as "The note". */
export function parseJson(content: Buffer, what: string): Json {
  const text = textOf(content)
  if (text === undefined) {
    throw new NotesError('bad-json', `${what} is not JSON: it is not UTF-8 text.`)
  }
  return new Parser(text.replace(/^\uFEFF/, ''), what).document()
}

/** Formats JSON with sorted keys and two-space indents, so that equal values give equal bytes. */
export function formatJson(value: Json): Buffer {
  const pieces = print(value, INDENTED, 0, [])
  pieces.push('\n')
  // Check the size before `join`, which is what would use up the memory. The pieces take little,
  // since they share the strings for their indentation.
  const size = pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0)
  checkNoteSize(size, 'The JSON, once indented,')
  return Buffer.from(pieces.join(''))
}

export function compactJson(value: Json): string {
  return print(value, COMPACT, 0, []).join('')
}

interface Layout {
  colon: string
  lineBreak: (depth: number) => string
}

const COMPACT: Layout = { colon: ':', lineBreak: () => '' }
const INDENTED: Layout = { colon: ': ', lineBreak: (depth) => `\n${'  '.repeat(depth)}` }

/**
 * Adds the value's text to `pieces`. Returning joined strings would copy deeply nested text once
 * for each level.
 */
function print(value: Json, layout: Layout, depth: number, pieces: string[]): string[] {
  if (!(value instanceof Map) && !Array.isArray(value)) {
    pieces.push(value instanceof JsonNumber ? value.digits : JSON.stringify(value))
    return pieces
  }
  if (depth >= MAX_JSON_DEPTH) throw tooDeep('The note')
  const isArray = Array.isArray(value)
  const items = isArray ? value.entries() : [...value].sort(([a], [b]) => (a < b ? -1 : 1))
  const beforeFirst = layout.lineBreak(depth + 1)
  const beforeOthers = `,${beforeFirst}`
  let isEmpty = true
  pieces.push(isArray ? '[' : '{')
  for (const [key, item] of items) {
    pieces.push(isEmpty ? beforeFirst : beforeOthers)
    if (!isArray) pieces.push(JSON.stringify(key) + layout.colon)
    print(item, layout, depth + 1, pieces)
    isEmpty = false
  }
  pieces.push((isEmpty ? '' : layout.lineBreak(depth)) + (isArray ? ']' : '}'))
  return pieces
}

function tooDeep(what: string): NotesError {
  return new NotesError(
    'bad-json',
    `${what} is nested more than ${MAX_JSON_DEPTH} levels deep. Flatten it.`,
  )
}

class Parser {
  private at = 0

  constructor(
    private readonly text: string,
    private readonly what: string,
  ) {}

  document(): Json {
    const value = this.value(0)
    this.match(SPACE)
    if (this.at < this.text.length) this.fail('the end of the text')
    return value
  }

  private value(depth: number): Json {
    if (this.take('{')) {
      const object: JsonObject = new Map()
      this.items('}', depth, () => {
        const key = this.take('"') ? this.string() : this.fail('a key in double quotes')
        if (!this.take(':')) this.fail('":"')
        object.set(key, this.value(depth + 1))
      })
      return object
    }
    if (this.take('[')) {
      const array: Json[] = []
      this.items(']', depth, () => array.push(this.value(depth + 1)))
      return array
    }
    if (this.take('"')) return this.string()
    for (const [word, value] of WORDS) if (this.take(word)) return value
    return new JsonNumber(this.match(NUMBER) ?? this.fail('a value'))
  }

  private items(close: string, depth: number, readItem: () => void): void {
    if (depth >= MAX_JSON_DEPTH) throw tooDeep(this.what)
    if (this.take(close)) return
    do readItem()
    while (this.take(','))
    if (!this.take(close)) this.fail(`"," or "${close}"`)
  }

  private string(): string {
    const start = this.at - 1
    QUOTE_OR_ESCAPE.lastIndex = this.at
    while (QUOTE_OR_ESCAPE.exec(this.text)?.[0] === '\\') QUOTE_OR_ESCAPE.lastIndex++
    const end = QUOTE_OR_ESCAPE.lastIndex
    try {
      const value = JSON.parse(this.text.slice(start, end)) as string
      this.at = end
      return value
    } catch {
      this.at = start
      return this.fail('a string that ends on its line, with valid escapes')
    }
  }

  private take(token: string): boolean {
    this.match(SPACE)
    if (!this.text.startsWith(token, this.at)) return false
    this.at += token.length
    return true
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at
    const found = pattern.exec(this.text)?.[0]
    this.at += found?.length ?? 0
    return found
  }

  private fail(expected: string): never {
    const line = this.text.slice(0, this.at).split('\n').length
    const [excerpt = ''] = this.text.slice(this.at, this.at + 40).split(/[\r\n]/, 1)
    const found = excerpt === '' ? 'nothing' : quoted(excerpt)
    throw new NotesError(
      'bad-json',
      `${this.what} is not JSON: line ${line} has ${found} where ${expected} belongs.`,
    )
  }
}
