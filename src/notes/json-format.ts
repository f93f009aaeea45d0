import { NotesError, quoted } from './errors.js'
import { MAX_JSON_DEPTH } from './limits.js'
import { textOf } from './text.js'

/** A number as it was written: a double would round 64-bit ids. */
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

/** `what` names the text in errors. */
export function parseJson(content: Buffer, what: string): Json {
  const text = textOf(content)
  if (text === undefined) {
    throw new NotesError('bad-json', `${what} is not JSON: it is not UTF-8 text.`)
  }
  return new Parser(text.replace(/^\uFEFF/, ''), what).document()
}

/** Sorted keys and two-space indents, so that equal values are equal bytes. */
export function formatJson(value: Json): Buffer {
  return Buffer.from(`${print(value, '\n', 0)}\n`)
}

export function compactJson(value: Json): string {
  return print(value, '', 0)
}

function print(value: Json, newline: string, depth: number): string {
  if (value instanceof JsonNumber) return value.digits
  if (value === null || typeof value !== 'object') return JSON.stringify(value)
  if (depth >= MAX_JSON_DEPTH) throw tooDeep('The note')
  const inner = newline && `${newline}  `
  const items = Array.isArray(value)
    ? value.map((item) => print(item, inner, depth + 1))
    : [...value]
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(
          ([key, item]) =>
            `${JSON.stringify(key)}:${newline && ' '}${print(item, inner, depth + 1)}`,
        )
  const body = items.length === 0 ? '' : inner + items.join(`,${inner}`) + newline
  return Array.isArray(value) ? `[${body}]` : `{${body}}`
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
    const [rest = ''] = this.text.slice(this.at, this.at + 40).split(/[\r\n]/, 1)
    const found = rest === '' ? 'nothing' : quoted(rest)
    throw new NotesError(
      'bad-json',
      `${this.what} is not JSON: line ${line} has ${found} where ${expected} belongs.`,
    )
  }
}
