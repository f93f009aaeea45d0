import { buildFieldNames } from '../github/build-info.js'
import { structureOf } from '../notes/documents.js'
import { CREDIT_KEY, creditLines } from '../notes/entries/credit.js'
import { paragraphsOf } from '../notes/entries/joining.js'
import { splitLines } from '../notes/entries/line-matcher.js'
import { jsonFields, trailersOf } from '../notes/fields.js'
import type { JsonObject } from '../notes/json-format.js'

const BUILD_FIELDS = buildFieldNames()
/**
 * Matches the field names that show that the input `build-info` has added details of the workflow
 * run to a note. It also adds names such as `job` and `ref`, but those prove nothing, because
 * people use them for their own fields too.
 */
const DISTINCTIVE_BUILD_FIELD = /^run(?:ner)?-/
const FEWEST_BUILD_FIELDS = 3

/**
 * Returns only what the author wrote in one entry of a note, without the generated `Noted-by` line
 * and the fields from the input `build-info`. JSON is turned into `name: value` lines.
 */
export function ownText(entry: string): string {
  const text = withoutCredits(entry.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
  const object = structureOf(Buffer.from(text))
  if (object instanceof Map) return fieldLines(object).trimEnd()
  return paragraphsOf(text)
    .map(({ gap, text: paragraph }) => ({ gap, own: ownParagraph(paragraph) }))
    .flatMap(({ gap, own }) => (own === '' ? [] : [gap, own]))
    .join('')
    .trimEnd()
}

function withoutCredits(text: string): string {
  return creditLines(text).reduceRight(
    (rest, { start, end }) => rest.slice(0, start) + rest.slice(end),
    text,
  )
}

function ownParagraph(paragraph: string): string {
  const object = structureOf(Buffer.from(paragraph))
  if (object instanceof Map) return fieldLines(object)
  const lines = splitLines(paragraph)
  const names = lines.map((line) => trailersOf(line)?.[0]?.[0].toLowerCase() ?? '')
  // Drop the lines that the input `build-info` generated. If a field name appears twice, drop only
  // its first line, because the second is the user's own, from the input `data`.
  const buildInfoLines = new Set(buildFieldsAmong(names).map((name) => names.indexOf(name)))
  return lines.filter((_, index) => !buildInfoLines.has(index)).join('')
}

function fieldLines(object: JsonObject): string {
  return jsonFields(ownValues(object))
    .map(([name, value]) => `${name}: ${value}\n`)
    .join('')
}

/**
 * Returns the object without `Noted-by` and the fields of `build-info`. Nested objects are cleaned
 * too, because the input `key` puts these fields one level down.
 */
function ownValues(object: JsonObject): JsonObject {
  const generatedNames = [CREDIT_KEY, ...buildFieldsAmong([...object.keys()])]
  const values: JsonObject = new Map()
  for (const [name, value] of object) {
    if (generatedNames.includes(name)) continue
    const kept = value instanceof Map ? ownValues(value) : value
    const isEmptied =
      kept instanceof Map && value instanceof Map && kept.size === 0 && value.size > 0
    if (!isEmptied) values.set(name, kept)
  }
  return values
}

function buildFieldsAmong(names: readonly string[]): string[] {
  const found = BUILD_FIELDS.filter((name) => names.includes(name))
  const isDistinctive = found.some((name) => DISTINCTIVE_BUILD_FIELD.test(name))
  return isDistinctive && found.length >= FEWEST_BUILD_FIELDS ? found : []
}
