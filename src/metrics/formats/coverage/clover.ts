import type { XmlFormat } from '../format.js'
import { byKind, countOf } from './counts.js'
import { idAt } from './records.js'

const NAMES = { lines: 'statements', branches: 'conditionals', functions: 'methods' }

/**
 * Reads Clover XML. Branch coverage comes only from the totals in `<metrics>`. The `truecount`
 * attribute of a `<line>` is ignored, because its meaning differs from tool to tool.
 */
export const clover: XmlFormat = {
  roots: ['coverage'],
  firstChild: 'project',
  start(found) {
    const coverage = found.coverage()
    return {
      open(name, attributes, parents) {
        // OpenClover also has a "testproject" beside the "project", which is not counted.
        if (parents[1] !== 'project') return
        const { num, count, type } = attributes
        if (name === 'file') coverage.source(attributes.path ?? attributes.name ?? '')
        else if (name === 'line' && type === 'method')
          coverage.item('functions', idAt(num, attributes.name), Number(count) > 0)
        else if (name === 'line' && count !== undefined) coverage.line(num, Number(count) > 0)
        else if (name === 'metrics') {
          const stated = byKind((kind) =>
            countOf(attributes[`covered${NAMES[kind]}`], attributes[NAMES[kind]]),
          )
          if (parents.at(-1) === 'project') coverage.totals(stated)
          else if (parents.at(-1) === 'file') coverage.sourceTotals(stated)
        }
      },
    }
  },
}
