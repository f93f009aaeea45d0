import { fieldsOf, type JsonFormat } from '../format.js'
import { byKind, countOf } from './counts.js'
import type { CoverageWriter } from './model.js'

/** Istanbul's `json-summary`. Its total comes first, and then each source file's. */
export const istanbulSummary: JsonFormat = {
  members(found) {
    let coverage: CoverageWriter | undefined
    return (key, entry) => {
      const stated = byKind((kind) => {
        const { covered, total } = fieldsOf(fieldsOf(entry)[kind])
        return countOf(covered, total)
      })
      const isOfFile = fieldsOf(fieldsOf(entry).statements).pct !== undefined && /[./\\]/.test(key)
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
