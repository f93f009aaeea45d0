import { namedMetricsIn, nameOf, type Metric } from '../../metrics/metric.js'
import { structureOf } from '../../notes/documents.js'
import { jsonFields } from '../../notes/fields.js'
import type { Json, JsonObject } from '../../notes/json-format.js'

export interface NoteParts {
  metrics: Metric[]
  /** A JSON object's names and values that are no metrics. */
  fields?: [name: string, value: string][]
  /** The fields together with the metrics, as the note has them. */
  allFields?: [name: string, value: string][]
}

/** `track` stores a count such as `"covered": "5/8"` beside a percentage. Only checks need it. */
function dropCount(note: JsonObject, { path, unit }: Metric): void {
  if (unit !== '%') return
  let measure: Json | undefined = note
  for (const key of path) measure = measure instanceof Map ? measure.get(key) : undefined
  if (!(measure instanceof Map)) return
  const count = measure.get('covered')
  if (typeof count === 'string' && /^\d+\/\d+$/.test(count)) measure.delete('covered')
}

export function partsOf(content: Buffer): NoteParts {
  const value = structureOf(content)
  if (!(value instanceof Map) || value.size === 0) return { metrics: [] }
  const metrics = new Map(namedMetricsIn(value).map((metric) => [nameOf(metric), metric]))
  const isMetric = (name: string): boolean =>
    metrics.has(name) || metrics.has(name.replace(/\.(?:value|unit)$/, ''))
  for (const metric of metrics.values()) dropCount(value, metric)
  const allFields = jsonFields(value)
  return {
    metrics: [...metrics.values()],
    fields: allFields.filter(([name]) => !isMetric(name)),
    allFields,
  }
}
