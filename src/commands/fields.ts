import { quoted } from '../base/errors.js'
import { fieldMatcher, plainValueOf } from '../metrics/conditions.js'
import type { Field, NoteRecord } from '../notes/entries/records.js'
import { trailerKey } from '../notes/fields.js'
import { compactJson } from '../notes/json-format.js'

const MOST_FIELDS_NAMED = 30

/**
 * Returns the last value of each field. If a name is spelled in several ways, such as `QA` and then
 * `qa`, the result uses the last spelling.
 */
export function lastValues(records: readonly NoteRecord[]): Map<string, string> {
  const last = new Map<string, Field>()
  for (const field of records.flat()) {
    const isValue =
      field.source !== 'array-item' &&
      !(field.value instanceof Map && plainValueOf(field) === undefined)
    // In `Key: value` lines, spellings such as `QA` and `qa` are one field, as they are in the
    // conditions of the input `where`.
    const key = field.source === 'line' ? trailerKey(field.name).toLowerCase() : field.name
    if (isValue && field.name !== '') last.set(key, field)
  }
  return new Map([...last.values()].map((field) => [field.name, fieldText(field)]))
}

/**
 * Returns the last value of a field, or undefined if no record has it. An object or array is
 * returned as JSON.
 */
export function lastValueOf(name: string, records: readonly NoteRecord[]): string | undefined {
  const matches = records.flat().filter(fieldMatcher(name))
  const field = matches.findLast(({ source }) => source !== 'array-item') ?? matches.at(-1)
  return field && fieldText(field)
}

/**
 * Returns the message for a missing field. `searched` begins the sentence, as in "The note on
 * 9fceb02".
 */
export function missingField(
  name: string,
  records: readonly NoteRecord[],
  searched: string,
): string {
  const names = [...lastValues(records).keys()]
  const more =
    names.length > MOST_FIELDS_NAMED ? `, and ${names.length - MOST_FIELDS_NAMED} more` : ''
  const present =
    names.length > 0
      ? `Its fields are: ${names.slice(0, MOST_FIELDS_NAMED).join(', ')}${more}.`
      : 'It has no fields: those are "Key: value" lines, or JSON.'
  return `${searched} has no field ${quoted(name)}. ${present}`
}

export function fieldText(field: Field): string {
  return plainValueOf(field) ?? compactJson(field.value)
}
