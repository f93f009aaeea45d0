import type { Count } from '../../share.js'
import type { XmlFormat } from '../format.js'
import { countOf, type CoverageKind } from './counts.js'
import { idAt } from './records.js'

const KINDS = new Map<string | undefined, CoverageKind>([
  ['LINE', 'lines'],
  ['BRANCH', 'branches'],
  ['METHOD', 'functions'],
])

/**
 * Reads JaCoCo's XML. Methods are listed under their class, and lines later, under the source file.
 */
export const jacoco: XmlFormat = {
  roots: ['report'],
  start(found) {
    const coverage = found.coverage()
    let [folder, className, method] = ['', '', 0]
    return {
      open(name, attributes, parents) {
        const ownName = attributes.name ?? ''
        if (name === 'package') folder = ownName && `${ownName}/`
        else if (name === 'sourcefile') coverage.source(folder + ownName)
        else if (name === 'class') {
          className = ownName
          coverage.source(
            attributes.sourcefilename === undefined ? ownName : folder + attributes.sourcefilename,
          )
        } else if (name === 'method')
          method = idAt(attributes.line, `${className}.${ownName}${attributes.desc ?? ''}`)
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
