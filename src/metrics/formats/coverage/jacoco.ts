import type { Count } from '../../share.js'
import type { XmlFormat } from '../format.js'
import { countOf, type CoverageKind } from './counts.js'
import { idAt } from './records.js'

const KINDS = new Map<string | undefined, CoverageKind>([
  ['LINE', 'lines'],
  ['BRANCH', 'branches'],
  ['METHOD', 'functions'],
])

/** A class has the methods, and its source file, which comes later, the lines. */
export const jacoco: XmlFormat = {
  roots: ['report'],
  start(found) {
    const coverage = found.coverage()
    let [folder, className, method] = ['', '', 0]
    return {
      open(name, attributes, parents) {
        const own = attributes.name ?? ''
        if (name === 'package') folder = own && `${own}/`
        else if (name === 'sourcefile') coverage.source(folder + own)
        else if (name === 'class') {
          className = own
          coverage.source(
            attributes.sourcefilename === undefined ? own : folder + attributes.sourcefilename,
          )
        } else if (name === 'method')
          method = idAt(attributes.line, `${className}.${own}${attributes.desc ?? ''}`)
        else if (name === 'line') {
          coverage.line(attributes.nr, Number(attributes.ci) > 0)
          const branches = coveredAndMissed(attributes.cb, attributes.mb)
          if (branches?.total) coverage.item('branches', idAt(attributes.nr), branches)
        } else if (name === 'counter') {
          const kind = KINDS.get(attributes.type)
          if (kind && parents.length === 1)
            coverage.totals({ [kind]: coveredAndMissed(attributes.covered, attributes.missed) })
          else if (kind === 'functions' && parents.at(-1) === 'method')
            coverage.item(kind, method, Number(attributes.covered) > 0)
        }
      },
    }
  },
}

function coveredAndMissed(
  covered: string | undefined,
  missed: string | undefined,
): Count | undefined {
  return countOf(covered, Number(covered) + Number(missed))
}
