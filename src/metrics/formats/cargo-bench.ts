import { quoted } from '../../notes/errors.js'
import { metric, type Metric } from '../metric.js'
import { cutOff, detached, type LineFormat } from './format.js'

const MARK = ' ... bench:'
const RESULT = /^ *(\d[\d,]*(?:\.\d+)?) (\w+\/iter) \(\+\/- [\d,.]+\)/

/** `cargo bench`, and Criterion under `--output-format bencher`. */
export class CargoBench implements LineFormat {
  private readonly metrics: Metric[] = []
  private isRunning = false

  read(line: string): boolean {
    if (/^running \d+ tests?$/.test(line)) this.isRunning = true
    else if (/^test\sresult: .* measured/.test(line)) this.isRunning = false
    const mark = line.startsWith('test ') ? line.indexOf(MARK) : -1
    if (mark < 0) return false
    const name = detached(line.slice('test '.length, mark).trim())
    const [, value, unit = ''] = RESULT.exec(line.slice(mark + MARK.length)) ?? []
    if (value === undefined) throw cutOff(`${quoted(name)} has no whole result`)
    this.metrics.push(metric(['bench', name], Number(value.replaceAll(',', '')), detached(unit)))
    return true
  }

  end(): Metric[] | undefined {
    if (this.metrics.length === 0) return undefined
    if (this.isRunning) throw cutOff('no "test result" follows the benchmarks')
    return this.metrics
  }
}
