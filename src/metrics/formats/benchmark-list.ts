import { plainNumber } from '../decimal.js'
import type { Metric } from '../metric.js'
import { fieldsOf, ReportProblem } from './format.js'

/** A list of `{name, value, unit}`: github-action-benchmark's custom format. */
export function benchmarkList(items: readonly unknown[]): Metric[] {
  return items.map((item, index) => {
    const { name, value, unit } = fieldsOf(item)
    const isScalar = typeof value === 'number' || typeof value === 'string'
    const digits = isScalar ? plainNumber(`${value}`.trim()) : undefined
    if (typeof name === 'string' && name !== '' && digits !== undefined)
      return {
        path: [name],
        digits,
        unit: typeof unit === 'string' && unit !== '' ? unit : undefined,
      }
    throw new ReportProblem(
      `is a JSON list whose item ${index + 1} has no ${digits === undefined ? 'number as its "value"' : '"name"'}. ` +
        'Write [{"name": "startup", "value": 12, "unit": "ms"}]',
    )
  })
}
