import { NotesError, quoted } from '../base/errors.js'
import { structureOf } from '../notes/documents.js'
import { JsonNumber, type Json, type JsonObject } from '../notes/json-format.js'
import { MAX_PARENT_NAME_LENGTH } from '../notes/limits.js'
import { plainNumber } from './decimal.js'
import { countBehind, formatCount, type Count } from './share.js'

// docs/reference/formats.md describes how metrics are stored in a note. Every release of this
// project must be able to read the notes that older releases wrote.

export const MAX_METRICS = 10_000

/**
 * Matches the fields that the `build-info` input adds to a note. They never count as metrics, even
 * if the text looks like a number, as for a workflow that is called "2024".
 */
const BUILD_INFO = /^(?:workflow|job|run-url|run-attempt|event|ref|actor|runner-os|runner-arch)$/

export interface Measure {
  /** The value as a JSON number, with the digits that it was written with. */
  digits: string
  unit?: string | undefined
  /** For a coverage percentage, the exact counts behind it, such as 2 of 3 lines, if known. */
  count?: Count
  /**
   * The keys that lead to the value in the note's JSON, such as `['coverage', 'lines']`, if known.
   */
  path?: readonly string[]
}

export interface Metric extends Measure {
  path: readonly string[]
}

export function nameOf({ path }: Pick<Metric, 'path'>): string {
  return path.join('.')
}

/**
 * Tells whether a metric's name, without its last part (`a.b` of `a.b.c`), is over the length
 * limit. The parts' lengths are added without joining them, because thousands of metrics may share
 * one huge prefix.
 */
function hasOverlongParent({ path }: Metric): boolean {
  const length = path.slice(0, -1).reduce((sum, key) => sum + '.'.length + key.length, -1)
  return length > MAX_PARENT_NAME_LENGTH
}

export function metric(path: readonly string[], value: number, unit?: string): Metric {
  return { path, digits: `${value}`, unit }
}

function digitsOf(value: Json | undefined): string | undefined {
  if (value instanceof JsonNumber) return plainNumber(value.digits)
  return typeof value === 'string' ? plainNumber(value) : undefined
}

/**
 * Reads an object such as `{"value": 91.5, "unit": "%"}`. Returns undefined for any other object.
 */
export function measureOf(object: JsonObject): Measure | undefined {
  const [digits, unit] = [digitsOf(object.get('value')), object.get('unit')]
  if (digits === undefined || (typeof unit !== 'string' && unit !== null)) return undefined
  const count = unit === '%' ? countBehind(digits, object.get('covered')) : undefined
  return { digits, unit: unit || undefined, ...(count && { count }) }
}

/**
 * Returns the numbers in a JSON value as metrics. Numbers in arrays have no names, and are left
 * out.
 */
export function metricsIn(
  value: Json,
  path: readonly string[] = [],
  found: Metric[] = [],
): Metric[] {
  if (value instanceof Map) {
    const measure = measureOf(value)
    if (measure) found.push({ ...measure, path: path.length > 0 ? path : ['value'] })
    for (const [key, item] of value) {
      const isPartOfMeasure = measure && (key === 'value' || key === 'unit')
      if (!isPartOfMeasure && !(typeof item === 'string' && BUILD_INFO.test(key)))
        metricsIn(item, [...path, key], found)
    }
  } else {
    const digits = path.length > 0 ? digitsOf(value) : undefined
    if (digits !== undefined) found.push({ path, digits })
  }
  return found
}

/** Returns the metrics in a note, by name. A note that is not JSON has none. */
export function storedMetrics(note: Buffer): Map<string, Metric> {
  return new Map(
    namedMetricsIn(structureOf(note) ?? null).map((stored) => [nameOf(stored), stored]),
  )
}

/**
 * Returns the metrics in a JSON value, without those whose names are too long for `MetricSet.add`
 * to accept.
 */
export function namedMetricsIn(value: Json): Metric[] {
  return metricsIn(value).filter((stored) => !hasOverlongParent(stored))
}

/** Collects the metrics that one command measures, and refuses two values for the same name. */
export class MetricSet {
  private readonly byName = new Map<string, Metric & { source: string }>()

  get all(): Metric[] {
    return [...this.byName.values()]
  }

  /** Adds a metric. `source` says in error messages where the metric came from. */
  add(added: Metric, source: string): void {
    const name = nameOf(added)
    if (plainNumber(added.digits) === undefined)
      throw new NotesError(
        'bad-input',
        `${source} gives ${quoted(name)} a value that is too large for a number. Check it.`,
      )
    if (hasOverlongParent(added))
      throw new NotesError(
        'too-large',
        `${source} has the metric ${quoted(name)}, whose name has more than 1,000 characters before its last key. Shorten the keys.`,
      )
    const known = this.byName.get(name)
    if (!known && this.byName.set(name, { ...added, source }).size > MAX_METRICS) {
      throw new NotesError(
        'too-large',
        `${source} takes this run past 10,000 metrics. Track fewer, or split them over several runs with "key".`,
      )
    }
    if (!known || (Number(known.digits) === Number(added.digits) && known.unit === added.unit))
      return
    const shown = ({ digits, unit }: Measure): string => (unit ? `${digits} ${unit}` : digits)
    throw new NotesError(
      'bad-input',
      `${quoted(name)} has two values: ${shown(known)} (${known.source}) and ${shown(added)} (${source}). ` +
        'Rename one, or track each in a step of its own with "key".',
    )
  }
}

/** Adds metrics to a note's JSON, in their stored form. */
export function withMetrics(document: JsonObject, metrics: readonly Metric[]): JsonObject {
  for (const { path, digits, unit, count } of metrics) {
    let parent = document
    const clash = (depth: number): NotesError =>
      new NotesError(
        'bad-input',
        `${quoted(path.slice(0, depth).join('.'))} cannot both have a value and hold others, as ${quoted(path.join('.'))} needs. Rename one.`,
      )
    for (const [index, key] of path.slice(0, -1).entries()) {
      const child = parent.get(key) ?? new Map<string, Json>()
      if (!(child instanceof Map)) throw clash(index + 1)
      parent.set(key, child)
      parent = child
    }
    const [key = '', value] = [path.at(-1), new JsonNumber(digits)]
    if (parent.has(key)) throw clash(path.length)
    const described = new Map<string, Json>([['value', value]])
    if (unit !== undefined) described.set('unit', unit)
    if (count) described.set('covered', formatCount(count))
    parent.set(key, unit === undefined ? value : described)
  }
  return document
}
