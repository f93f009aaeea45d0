import { fieldsOf, itemsOf, type JsonFormat } from '../format.js'
import { countOf, type Stated } from './counts.js'
import { idAt } from './records.js'

/**
 * Reads coverage.py's JSON. Its `percent_covered` mixes lines and branches, so it is not used for
 * `coverage.lines`, and is stored as `totals.percent_covered`.
 */
export const coveragePy: JsonFormat = {
  plainNames: /^totals\./,
  read(document, found) {
    const { meta, totals, files } = fieldsOf(document)
    if (!meta || !statedIn(totals).lines) return false
    const coverage = found.coverage()
    coverage.totals(statedIn(totals))
    for (const [path, member] of Object.entries(fieldsOf(files))) {
      const file = fieldsOf(member)
      coverage.source(path)
      for (const [state, isHit] of [
        ['executed', true],
        ['missing', false],
      ] as const) {
        for (const line of itemsOf(file[`${state}_lines`])) coverage.line(line, isHit)
        for (const jump of itemsOf(file[`${state}_branches`]))
          coverage.item('branches', idAt(itemsOf(jump)[0], JSON.stringify(jump)), isHit)
      }
      coverage.sourceTotals(statedIn(file.summary))
    }
    return true
  },
}

function statedIn(summary: unknown): Stated {
  const counts = fieldsOf(summary)
  return {
    lines: countOf(counts.covered_lines, counts.num_statements),
    branches: countOf(counts.covered_branches, counts.num_branches),
  }
}
