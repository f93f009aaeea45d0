import type { Locate } from '../../base/source-files.js'
import { MAX_METRICS, metric, type Metric } from '../metric.js'
import type { CoverageModel } from './coverage/model.js'
import {
  fieldsOf,
  type Findings,
  type JsonFormat,
  type LineFormat,
  type XmlFormat,
} from './format.js'
import type { TestCounts } from './tests/test-counts.js'

const MAX_PLAIN_DEPTH = 20

/** The coverage and the test counts, each summed over all report files that are read together. */
export interface Sums {
  coverage: CoverageModel
  tests: TestCounts
}

export interface ReportOptions {
  /** The name of the report in error messages. */
  name: string
  locate?: Locate | undefined
  warn: (message: string) => void
  /**
   * Tells whether one of the user's checks names this path in a report's JSON, such as
   * `totals.covered_lines`. It is undefined if there are no checks.
   */
  isChecked: ((name: string) => boolean) | undefined
}

/** What one file has been found to hold. */
export class Report {
  /** True once some format has recognised the file. */
  isKnown = false
  readonly metrics: Metric[] = []
  /** Says whether this file has contributed coverage, test counts, or both. */
  readonly families = new Set<keyof Sums>()
  /**
   * Numbers from a JSON report of a known format, named by their paths in the JSON, such as
   * `totals.covered_lines`. `totals` has the report's own totals, and `checked` has other numbers
   * that one of the user's checks names.
   */
  readonly plain = { totals: [] as Metric[], checked: [] as Metric[] }

  constructor(
    private readonly sums: Sums,
    private readonly options: ReportOptions,
  ) {}

  findingsFor(format: LineFormat | XmlFormat | JsonFormat): Findings {
    const join = <Family extends keyof Sums>(family: Family): Sums[Family] => {
      this.isKnown = true
      this.families.add(family)
      return this.sums[family]
    }
    return {
      coverage: (options) => join('coverage').writer(this.options, format, options),
      tests: () => join('tests'),
      add: (metrics) => {
        this.add(metrics)
      },
      warn: (text) => {
        this.warn(text)
      },
    }
  }

  add(metrics: readonly Metric[]): void {
    this.isKnown = true
    for (const added of metrics) this.metrics.push(added)
  }

  warn(text: string): void {
    this.options.warn(`${this.options.name} ${text}.`)
  }

  addPlainNames(value: unknown, totals: RegExp | undefined, path: readonly string[] = []): void {
    const { isChecked } = this.options
    if (typeof value === 'number' && Number.isFinite(value)) {
      const name = path.join('.')
      if (totals?.test(name)) this.plain.totals.push(metric(path, value))
      else if (isChecked?.(name) && this.plain.checked.length <= MAX_METRICS)
        this.plain.checked.push(metric(path, value))
    } else if (!Array.isArray(value) && path.length < (isChecked ? MAX_PLAIN_DEPTH : 2)) {
      for (const [key, item] of Object.entries(fieldsOf(value)))
        this.addPlainNames(item, totals, [...path, key])
    }
  }
}
