import { fieldsOf, type JsonFormat } from '../format.js'
import { byKind, countOf } from './counts.js'
import type { CoverageWriter } from './model.js'

/**
 * Reads Istanbul's `json-summary`, which has the total first, and then that of each source file.
 */
export const istanbulSummary: JsonFormat = {
  members(found) {
    let coverage: CoverageWriter | undefined
    return (key, summary) => {
      const stated = byKind((kind) => {
        const { covered, total } = fieldsOf(fieldsOf(summary)[kind])
        return countOf(covered, total)
      })
      const isOfFile =
        fieldsOf(fieldsOf(summary).statements).pct !== undefined && /[./\\]/.test(key)
      if (!stated.lines || !(coverage || key === 'total' || isOfFile)) return false
      coverage ??= found.coverage({ isSummary: true })
      if (key === 'total') coverage.totals(stated)
      else {
        coverage.source(key)
        coverage.sourceTotals(stated)
      }
      return true
    }
  },
}
