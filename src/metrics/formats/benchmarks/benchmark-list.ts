import { plainNumber } from '../../decimal.js'
import type { Measure, Metric } from '../../metric.js'
import { fieldsOf, ReportProblem, type JsonFormat } from '../format.js'

/** Reads one `{name, value, unit}`. A field that is missing or invalid comes back as undefined. */
export function benchmarkItem(item: unknown): Partial<Measure> & { name?: string } {
  const { name, value, unit } = fieldsOf(item)
  const text = (given: unknown): string | undefined =>
    typeof given === 'string' && given !== '' ? given : undefined
  const isScalar = typeof value === 'number' || typeof value === 'string'
  const digits = isScalar ? plainNumber(`${value}`.trim()) : undefined
  return { name: text(name), digits, unit: text(unit) }
}

/** Reads a list of `{name, value, unit}`, which is github-action-benchmark's custom format. */
export const benchmarkList: JsonFormat = {
  read(document, found) {
    if (Array.isArray(document)) found.add(metricsOf(document))
    return Array.isArray(document)
  },
}

function metricsOf(items: readonly unknown[]): Metric[] {
  return items.map(benchmarkItem).map(({ name, digits, unit }, index) => {
    if (name !== undefined && digits !== undefined) return { path: [name], digits, unit }
    throw new ReportProblem(
      `is a JSON list whose item ${index + 1} has no ${digits === undefined ? 'number as its "value"' : '"name"'}. ` +
        'Write [{"name": "startup", "value": 12, "unit": "ms"}]',
    )
  })
}
