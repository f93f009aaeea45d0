import { quoted } from '../../../base/errors.js'
import { cutOff, ReportProblem, type LineFormat } from '../format.js'
import { byKind, countOf, type Stated } from './counts.js'
import type { CoverageWriter } from './model.js'
import { idAt } from './records.js'

const TOTALS = { lines: ['LH', 'LF'], branches: ['BRH', 'BRF'], functions: ['FNH', 'FNF'] } as const
const COUNT = /^(?:-|-?\d+(?:\.\d+)?(?:e\+?\d+)?)$/i

/** Reads lcov. Some tools write no totals, and some write nothing but totals. */
export const lcov: LineFormat = (found) => {
  let coverage: CoverageWriter | undefined
  let record: LcovRecord | undefined
  const refuseOpenRecord = (): void => {
    if (record) throw cutOff(`the record of ${quoted(record.source)} has no "end_of_record"`)
  }
  const read = (line: string): boolean => {
    if (line.startsWith('SF:')) {
      refuseOpenRecord()
      record = new LcovRecord(line.slice(3), (coverage ??= found.coverage()))
    } else if (!record) return false
    else if (line.startsWith('end_of_record')) {
      record.close()
      record = undefined
      // If lcov files without a final line break were concatenated, the next record starts on this
      // same line, as in "end_of_recordSF:b.js".
      read(line.slice('end_of_record'.length))
    } else record.read(line)
    return true
  }
  return { read, end: refuseOpenRecord }
}

class LcovRecord {
  private readonly totals = new Map<string, string>()
  private readonly functions: { name: string; line: string }[] = []
  /**
   * Maps a function name to whether it was called. The value is a list, in the report's order,
   * because names can repeat: two classes in a file can each have a "constructor".
   */
  private readonly calls = new Map<string, boolean[]>()
  private hasUnreachable = false

  constructor(
    readonly source: string,
    private readonly coverage: CoverageWriter,
  ) {
    coverage.source(source)
  }

  read(line: string): void {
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
    if (tag === 'DA') this.coverage.line(first, isHit(upToComma(rest)))
    else if (tag === 'BRDA') {
      const last = rest.lastIndexOf(',')
      if (/^[ef]?U/.test(rest)) this.hasUnreachable = true
      else
        this.coverage.item(
          'branches',
          idAt(first, rest.slice(0, last)),
          isHit(rest.slice(last + 1)),
        )
    } else if (tag === 'FN') this.functions.push({ name: rest.replace(/^\d+,/, ''), line: first })
    else if (tag === 'FNDA') this.callsOf(rest).push(isHit(first))
    // Since lcov 2.2, an FNL line gives a function an index, and an FNA line for each of the
    // function's names gives a call count.
    else if (tag === 'FNL') this.functions.push({ name: first, line: upToComma(rest) })
    else if (tag === 'FNA') this.callsOf(first)[0] ||= isHit(upToComma(rest))
    else if (tag.length <= 3) this.totals.set(tag, value)
  }

  close(): void {
    const stated: Stated = byKind((kind) =>
      countOf(this.totals.get(TOTALS[kind][0]), this.totals.get(TOTALS[kind][1])),
    )
    if (this.hasUnreachable) stated.branches = undefined
    // LLVM lists every instantiation of a generic function, but its total (FNF) counts them as one.
    // So if the total is less than the number listed, functions on the same line are merged.
    const areInstances = (stated.functions?.total ?? Infinity) < this.functions.length
    const onLine = new Map<string, number>()
    for (const { name, line } of this.functions) {
      const before = areInstances ? 0 : (onLine.get(line) ?? 0)
      onLine.set(line, before + 1)
      this.coverage.item('functions', idAt(line, `${before}`), this.callsOf(name).shift() ?? false)
    }
    if (this.functions.length === 0)
      for (const [name, hits] of this.calls)
        this.coverage.item('functions', idAt(0, name), hits.includes(true))
    this.coverage.sourceTotals(stated)
  }

  private callsOf(name: string): boolean[] {
    const calls = this.calls.get(name) ?? []
    this.calls.set(name, calls)
    return calls
  }
}

function upToComma(text: string): string {
  return text.includes(',') ? text.slice(0, text.indexOf(',')) : text
}
