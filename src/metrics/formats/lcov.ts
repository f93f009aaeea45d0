import { quoted } from '../../notes/errors.js'
import type { Metric } from '../metric.js'
import { cutOff, detached, ReportProblem, type LineFormat } from './format.js'
import { hash, type LcovRecords } from './lcov-records.js'
import { countOf, COVERAGE_KINDS } from './totals.js'

const TOTALS = { lines: ['LH', 'LF'], branches: ['BRH', 'BRF'], functions: ['FNH', 'FNF'] } as const
const COUNT = /^(?:-|-?\d+(?:\.\d+)?(?:e\+?\d+)?)$/i

/** Counts the lines, branches and functions themselves. Some writers give no totals, or only those. */
export class Lcov implements LineFormat {
  private source: string | undefined
  private isSeen = false
  private readonly totals = new Map<string, string>()
  /** How often a name has come. Two classes in a file can each have a "constructor". */
  private readonly repeats = new Map<number, number>()

  constructor(private readonly records: LcovRecords) {}

  read(line: string): boolean {
    if (line.startsWith('SF:')) {
      if (this.source !== undefined) throw this.unfinished()
      this.source = detached(line.slice(3))
      this.isSeen = true
    } else if (this.source === undefined) return false
    else if (line.startsWith('end_of_record')) {
      this.close(this.source)
      // Files that lack a last line break have been joined.
      this.read(line.slice('end_of_record'.length))
    } else this.readItem(line)
    return true
  }

  end(): Metric[] | undefined {
    if (this.source !== undefined) throw this.unfinished()
    return this.isSeen ? [] : undefined
  }

  private readItem(line: string): void {
    const { records } = this
    const colon = line.indexOf(':')
    const [tag, value] = [line.slice(0, colon), line.slice(colon + 1)]
    const comma = value.indexOf(',')
    const [first, rest] = [value.slice(0, comma), value.slice(comma + 1)]
    const isHit = (count: string): boolean => {
      if (comma > 0 && COUNT.test(count)) return Number(count) > 0
      throw new ReportProblem(
        `has the line ${quoted(line)}, which lacks its count. Check that it is whole`,
      )
    }
    const upToComma = (text: string): string =>
      text.includes(',') ? text.slice(0, text.indexOf(',')) : text
    if (tag === 'DA') records.item('lines', Math.abs(Number(first) | 0), isHit(upToComma(rest)))
    else if (tag === 'BRDA') {
      const last = value.lastIndexOf(',')
      records.item('branches', this.idOf('B', value.slice(0, last)), isHit(value.slice(last + 1)))
    } else if (tag === 'FN')
      records.item('functions', this.idOf('D', rest.replace(/^\d+,/, '')), false)
    else if (tag === 'FNDA') records.item('functions', this.idOf('H', rest), isHit(first))
    // Since lcov 2.2, a function has a number, and each of its aliases a count.
    else if (tag === 'FNA') records.item('functions', hash(first), isHit(upToComma(rest)))
    else if (tag.length <= 3) this.totals.set(tag, value)
  }

  /** The nth definition of a name and its nth count are one function. */
  private idOf(list: string, name: string): number {
    const key = hash(list + name)
    const repeat = this.repeats.get(key) ?? 0
    this.repeats.set(key, repeat + 1)
    return hash(name) + repeat
  }

  private close(source: string): void {
    const stated = COVERAGE_KINDS.map((kind) => {
      const [covered, total] = TOTALS[kind].map((tag) => this.totals.get(tag))
      return countOf(covered, total)
    })
    this.records.close(source, stated)
    this.source = undefined
    this.totals.clear()
    this.repeats.clear()
  }

  private unfinished(): ReportProblem {
    return cutOff(`the record of ${quoted(this.source ?? '')} has no "end_of_record"`)
  }
}
