import { namedMetricsIn, nameOf, type Metric } from '../../metrics/metric.js'
import { structureOf } from '../../notes/documents.js'
import { jsonFields } from '../../notes/fields.js'

export interface NoteParts {
  metrics: Metric[]
  /** Of a JSON object: its names and values that are no metrics. */
  fields: [name: string, value: string][] | undefined
}

export function partsOf(content: Buffer): NoteParts {
  const value = structureOf(content)
  if (!(value instanceof Map) || value.size === 0) return { metrics: [], fields: undefined }
  const metrics = new Map(namedMetricsIn(value).map((metric) => [nameOf(metric), metric]))
  const isMetric = (name: string): boolean =>
    metrics.has(name) || metrics.has(name.replace(/\.(?:value|unit)$/, ''))
  return {
    metrics: [...metrics.values()],
    fields: jsonFields(value).filter(([name]) => !isMetric(name)),
  }
}
