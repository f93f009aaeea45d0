import { buildFieldNames } from '../github/build-info.js'
import { structureOf } from '../notes/documents.js'
import { CREDIT_KEY, creditLines } from '../notes/entries/credit.js'
import { paragraphsOf } from '../notes/entries/joining.js'
import { splitLines } from '../notes/entries/line-matcher.js'
import { jsonFields, trailersOf } from '../notes/fields.js'
import type { JsonObject } from '../notes/json-format.js'

const BUILD_FIELDS = buildFieldNames()
/** People use the other names of `build-info`, such as `job` and `ref`, for fields of their own. */
const TELLING_BUILD_FIELD = /^run(?:ner)?-/
const FEWEST_BUILD_FIELDS = 3

/** What an entry says, without `Noted-by` and the fields of `build-info`. JSON becomes `name: value` lines. */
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
  // A later field of the same name comes from `data`.
  const ours = new Set(buildFieldsAmong(names).map((name) => names.indexOf(name)))
  return lines.filter((_, index) => !ours.has(index)).join('')
}

function fieldLines(object: JsonObject): string {
  return jsonFields(ownValues(object))
    .map(([name, value]) => `${name}: ${value}\n`)
    .join('')
}

/** Under `key`, our fields stand one level down. */
function ownValues(object: JsonObject): JsonObject {
  const ours = [CREDIT_KEY, ...buildFieldsAmong([...object.keys()])]
  const own: JsonObject = new Map()
  for (const [name, value] of object) {
    if (ours.includes(name)) continue
    const kept = value instanceof Map ? ownValues(value) : value
    const isEmptied =
      kept instanceof Map && value instanceof Map && kept.size === 0 && value.size > 0
    if (!isEmptied) own.set(name, kept)
  }
  return own
}

function buildFieldsAmong(names: readonly string[]): string[] {
  const found = BUILD_FIELDS.filter((name) => names.includes(name))
  const isTelling = found.some((name) => TELLING_BUILD_FIELD.test(name))
  return isTelling && found.length >= FEWEST_BUILD_FIELDS ? found : []
}
