import { structureOf } from '../notes/documents.js'
import { NotesError, quoted } from '../notes/errors.js'
import { trailersOf } from '../notes/fields.js'
import { JsonNumber, type Json } from '../notes/json-format.js'
import { textOf } from '../notes/text.js'
import { Decimal, plainNumber } from './decimal.js'
import { measureOf } from './metric.js'
import { nameMatcher } from './names.js'
import { holds, OPERATORS, splitAtOperator, statements, type Operator } from './operators.js'

/** A name in lower case and its value. An object or an empty array is there, and has no value. */
type Field = [name: string, value: string | undefined]

type Condition = (record: readonly Field[]) => boolean

/** A test of whether one of a note's records meets all of the conditions. */
export function parseConditions(texts: readonly string[]): (note: Buffer) => boolean {
  const conditions = statements(texts).map(parseCondition)
  if (conditions.length === 0) return () => true
  return (note) => recordsOf(note).some((record) => conditions.every((meets) => meets(record)))
}

function parseCondition(line: string): Condition {
  const refuse = (cause: string): never => {
    throw new NotesError(
      'bad-input',
      `The condition ${quoted(line)} ${cause}. Write "<name> == <value>", with one of ${OPERATORS}, or a name alone.`,
    )
  }
  // A value may hold an operator, as a URL does.
  const parts = splitAtOperator(line, 'first')
  const matches = nameMatcher((parts?.left ?? line).toLowerCase())
  if (!parts) {
    if (/:(?:\s|$)/.test(line)) refuse('has a colon in place of an operator')
    return (record) => record.some(([name]) => matches(name))
  }
  const { left, operator = refuse('has a misspelt operator'), right } = parts
  // An unset variable must not quietly match nothing.
  if (left === '' || right === '') refuse(left === '' ? 'has no name' : 'has no value')
  const quotedText = /^(["'])(.*)\1$/.exec(right)?.[2]
  const isMet = valueTest(operator, quotedText ?? right, quotedText === undefined)
  return (record) => {
    const values = record.flatMap(([name, value]) =>
      value !== undefined && matches(name) ? [value] : [],
    )
    return operator === '!=' ? values.length > 0 && values.every(isMet) : values.some(isMet)
  }
}

function valueTest(
  operator: Operator,
  wanted: string,
  mayBeNumber: boolean,
): (value: string) => boolean {
  const number = mayBeNumber && plainNumber(wanted) !== undefined ? Decimal.of(wanted) : undefined
  return (value) => {
    if (!number) return holds(operator, value === wanted ? 0 : value < wanted ? -1 : 1)
    if (plainNumber(value) === undefined) return operator === '!='
    return holds(operator, Decimal.of(value).compare(number))
  }
}

/** A JSON document, each line of JSON, and each paragraph of trailers. */
function recordsOf(note: Buffer): Field[][] {
  const whole = jsonRecords(note)
  if (whole) return whole
  const text = textOf(note)?.replaceAll('\r\n', '\n') ?? ''
  // A blank line or a separator such as "---" ends a paragraph.
  return text.split(/^(?:[ \t]*|[-=*_#~+]{3}.*)$/m).flatMap((paragraph): Field[][] => {
    const document = jsonRecords(Buffer.from(paragraph))
    if (document) return document
    const trailers = trailersOf(paragraph)
    if (trailers) return [trailers.map(([key, value]) => [key.toLowerCase(), value.trim()])]
    return paragraph.split('\n').flatMap((line) => jsonRecords(Buffer.from(line)) ?? [])
  })
}

function jsonRecords(text: Buffer): Field[][] | undefined {
  const value = structureOf(text)
  return value
    ? (Array.isArray(value) ? value : [value]).map((item) => fieldsOf(item, '', []))
    : undefined
}

/** Each item of an array stands under the array's name. */
function fieldsOf(value: Json, name: string, found: Field[]): Field[] {
  if (value instanceof Map) {
    found.push([name, measureOf(value)?.digits])
    for (const [key, item] of value)
      fieldsOf(item, `${name && `${name}.`}${key.toLowerCase()}`, found)
  } else if (Array.isArray(value)) {
    found.push([name, undefined])
    for (const item of value) fieldsOf(item, name, found)
  } else found.push([name, value instanceof JsonNumber ? value.digits : String(value)])
  return found
}
