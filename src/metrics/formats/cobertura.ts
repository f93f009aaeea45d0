import { ReportProblem, type Attributes, type XmlFormat } from './format.js'
import { addTo, countOf, COVERAGE_KINDS, noCoverage, type Coverage } from './totals.js'

/** Takes the totals at the top where the writer gives them, and counts where it does not. */
export class Cobertura implements XmlFormat {
  private readonly counted = noCoverage()
  private root: Attributes = {}
  private isMethodHit = false

  constructor(private readonly coverage: Coverage) {}

  open(name: string, attributes: Attributes, parents: readonly string[]): void {
    const isHit = Number(attributes.hits) > 0
    if (parents.length === 0) this.root = attributes
    else if (name === 'project' && parents.length === 1)
      throw new ReportProblem('is Clover XML. Have the tool write lcov or Cobertura')
    else if (name === 'method') this.isMethodHit = isHit || Number(attributes['line-rate']) > 0
    // A method's lines stand again among those of its class.
    else if (name === 'line' && parents.at(-2) === 'method') this.isMethodHit ||= isHit
    else if (name === 'line') {
      addTo(this.counted.lines, { covered: Number(isHit), total: 1 })
      const [, covered, total] =
        /\((\d+)\/(\d+)\)/.exec(attributes['condition-coverage'] ?? '') ?? []
      const branches = total === undefined ? undefined : countOf(covered, total)
      if (branches) addTo(this.counted.branches, branches)
    }
  }

  close(name: string): void {
    if (name === 'method')
      addTo(this.counted.functions, { covered: Number(this.isMethodHit), total: 1 })
  }

  end(): void {
    for (const kind of COVERAGE_KINDS) {
      const stated = countOf(this.root[`${kind}-covered`], this.root[`${kind}-valid`])
      addTo(this.coverage[kind], stated?.total ? stated : this.counted[kind])
    }
  }
}
