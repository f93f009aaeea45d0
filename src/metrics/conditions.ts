import { NotesError, quoted } from '../base/errors.js'
import { CREDIT_KEY, parseCredit } from '../notes/entries/credit.js'
import { isCredit, type Field, type NoteRecord } from '../notes/entries/records.js'
import { trailerKey } from '../notes/fields.js'
import { JsonNumber } from '../notes/json-format.js'
import { Decimal, plainNumber } from './decimal.js'
import { measureOf } from './metric.js'
import { nameMatcher } from './names.js'
import { holds, OPERATORS, splitAtOperator, statements, type Operator } from './operators.js'

/**
 * A test of a note's fields, such as `status == passed`. It is one line of the `where` input, or of
 * the `checks` input of the `gate` command.
 */
export interface Condition {
  /** The condition as the user wrote it. */
  text: string
  name: string
  isAbout: (field: Field) => boolean
  isMetBy: (record: readonly Field[]) => boolean
}

export function parseConditions(texts: readonly string[]): Condition[] {
  return statements(texts).map(parseCondition)
}

export function meetsAll(conditions: readonly Condition[], record: NoteRecord): boolean {
  return conditions.every(({ isMetBy }) => isMetBy(record))
}

export function asksForCredit(conditions: readonly Condition[]): boolean {
  return conditions.some(({ isAbout }) => isAbout({ name: CREDIT_KEY, value: '', source: 'line' }))
}

/**
 * Returns a function that tells whether a note's field has a name that matches `pattern`, in any
 * letter case. The pattern `image_digest` also matches the line `image-digest: ...`, because the
 * `data` input writes underscores as hyphens in such lines.
 */
export function fieldMatcher(pattern: string): (field: Field) => boolean {
  const matchesPath = nameMatcher(pattern.toLowerCase())
  const matchesKey = nameMatcher(trailerKey(pattern).toLowerCase())
  return ({ name, source }) =>
    source === 'line' ? matchesKey(trailerKey(name).toLowerCase()) : matchesPath(name.toLowerCase())
}

/**
 * Returns a field's value as text. For a metric such as `{"value": 5, "unit": "ms"}` that is "5".
 * For any other object, and for an array, it returns undefined.
 */
export function plainValueOf({ value }: Field): string | undefined {
  if (value instanceof Map) return measureOf(value)?.digits
  if (Array.isArray(value)) return undefined
  return value instanceof JsonNumber ? value.digits : String(value)
}

function parseCondition(text: string): Condition {
  const refuse = (cause: string): never => {
    throw new NotesError(
      'bad-input',
      `The condition ${quoted(text)} ${cause}. Write "<name> == <value>", with one of ${OPERATORS}, or a name alone.`,
    )
  }
  // Split at the first operator, because the value may contain one too: `url == /search?q=1`.
  const parts = splitAtOperator(text, 'first')
  const name = parts?.left ?? text
  const isAbout = fieldMatcher(name)
  if (!parts) {
    if (/:(?:\s|$)/.test(text)) refuse('has a colon in place of an operator')
    return { text, name, isAbout, isMetBy: (record) => record.some(isAbout) }
  }
  const { operator = refuse('has a misspelt operator'), right } = parts
  // Refuse an empty name or value, which an unset variable leaves behind, as in
  // `Noted-by != @$LOGIN`. Such a condition would quietly match no note, or the notes of every
  // user.
  if (name === '') refuse('has no name')
  if (right === '' || (right === '@' && isCredit({ name, value: '', source: 'line' })))
    refuse('has no value')
  const isMet = valueTest(operator, right)
  const isMetBy = (record: readonly Field[]): boolean => {
    const values = record.filter(isAbout).flatMap(spellingsOf)
    return operator === '!=' ? values.length > 0 && values.every(isMet) : values.some(isMet)
  }
  return { text, name, isAbout, isMetBy }
}

/**
 * Returns the texts that a condition is compared with for this field. Usually that is only the
 * field's value. A `Noted-by` line, which names the user who wrote an entry, also gives that user's
 * login, as `@octocat` and as `octocat`.
 */
function spellingsOf(field: Field): string[] {
  const value = plainValueOf(field)
  if (value === undefined) return []
  const login = isCredit(field) ? parseCredit(value)?.login : undefined
  return login === undefined ? [value] : [value, `@${login}`, login]
}

/**
 * Returns a function that compares a field's value with `given`, the right side of a condition. If
 * `given` is in quotes, they are compared as exact text. Otherwise they are compared as numbers if
 * `given` is one, or else as text in any letter case.
 */
function valueTest(operator: Operator, given: string): (value: string) => boolean {
  const order = (value: string, wanted: string): number =>
    value === wanted ? 0 : value < wanted ? -1 : 1
  const exact = /^(["'])(.*)\1$/.exec(given)?.[2]
  if (exact !== undefined) return (value) => holds(operator, order(value, exact))
  if (plainNumber(given) === undefined)
    return (value) => holds(operator, order(value.toLowerCase(), given.toLowerCase()))
  const number = Decimal.of(given)
  return (value) =>
    plainNumber(value) === undefined
      ? operator === '!='
      : holds(operator, Decimal.of(value).compare(number))
}
