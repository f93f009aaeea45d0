import { fieldsOf } from './format.js'
import { addTo, countOf, COVERAGE_KINDS, type Count, type Coverage } from './totals.js'

/** Istanbul's `json-summary`, as jest, c8, nyc and vitest write it. False for any other JSON. */
export function addIstanbulSummary(value: unknown, coverage: Coverage): boolean {
  const all = fieldsOf(fieldsOf(value).total)
  const countIn = (kind: string): Count | undefined => {
    const { covered, total } = fieldsOf(all[kind])
    return countOf(covered, total)
  }
  if (!countIn('lines')) return false
  for (const kind of COVERAGE_KINDS)
    addTo(coverage[kind], countIn(kind) ?? { covered: 0, total: 0 })
  return true
}
