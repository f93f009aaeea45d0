import { namedMetricsIn, nameOf, type Metric } from '../../metrics/metric.js'
import { structureOf } from '../../notes/documents.js'
import { jsonFields } from '../../notes/fields.js'

export interface NoteParts {
  metrics: Metric[]
  /** If the note is a JSON object, these are its fields other than metrics. */
  fields?: [name: string, value: string][]
  /** If the note is a JSON object, these are all its fields, metrics included, in their order. */
  allFields?: [name: string, value: string][]
}

export function partsOf(content: Buffer): NoteParts {
  const value = structureOf(content)
  if (!(value instanceof Map) || value.size === 0) return { metrics: [] }
  const metrics = new Map(namedMetricsIn(value).map((metric) => [nameOf(metric), metric]))
  const isMetric = (name: string): boolean =>
    metrics.has(name) || metrics.has(name.replace(/\.(?:value|unit)$/, ''))
  const allFields = jsonFields(value)
  return {
    metrics: [...metrics.values()],
    fields: allFields.filter(([name]) => !isMetric(name)),
    allFields,
  }
}
