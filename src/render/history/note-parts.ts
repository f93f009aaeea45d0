import { namedMetricsIn, nameOf, type Metric } from '../../metrics/metric.js'
import { structureOf } from '../../notes/documents.js'
import { jsonFields } from '../../notes/fields.js'

export interface NoteParts {
  metrics: Metric[]
  /** A JSON object's names and values that are no metrics. */
  fields?: [name: string, value: string][]
  /** The fields together with the metrics, as the note has them. */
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
