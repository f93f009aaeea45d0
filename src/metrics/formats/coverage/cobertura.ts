import { detached, type XmlFormat } from '../format.js'
import { byKind, countOf } from './counts.js'
import { idAt } from './records.js'

export const cobertura: XmlFormat = {
  roots: ['coverage'],
  start(found, root) {
    const coverage = found.coverage()
    coverage.totals(byKind((kind) => countOf(root[`${kind}-covered`], root[`${kind}-valid`])))
    const roots: string[] = []
    let className = ''
    let method: { name: string; line?: string | undefined; isHit: boolean } | undefined
    return {
      texts: { source: (text) => roots.push(detached(text)) },
      open(name, attributes, parents) {
        const isHit = Number(attributes.hits) > 0
        if (name === 'class') {
          className = attributes.name ?? ''
          coverage.source(attributes.filename ?? className, roots)
        } else if (name === 'method') {
          const fullName = [className, attributes.name, attributes.signature].join(' ')
          method = { name: fullName, isHit: isHit || Number(attributes['line-rate']) > 0 }
        } else if (name === 'line' && method) {
          // Do not count a `<line>` inside a `<method>`: the report lists it again under the class.
          method.line ??= attributes.number
          method.isHit ||= isHit
        } else if (name === 'line' && parents.includes('class')) {
          coverage.line(attributes.number, isHit)
          const [, covered, total] =
            /\((\d+)\/(\d+)\)/.exec(attributes['condition-coverage'] ?? '') ?? []
          const branches = total === undefined ? undefined : countOf(covered, total)
          if (branches) coverage.item('branches', idAt(attributes.number), branches)
        }
      },
      close(name) {
        if (name !== 'method' || !method) return
        coverage.item('functions', idAt(method.line, method.name), method.isHit)
        method = undefined
      },
    }
  },
}
