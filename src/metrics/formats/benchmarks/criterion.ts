import { quoted } from '../../../base/errors.js'
import { Decimal } from '../../decimal.js'
import { converted } from '../../units.js'
import { cutOff, detached, type LineFormat } from '../format.js'
import { cargoTargetOn } from './cargo-bench.js'
import { addResults, type BenchmarkResult } from './results.js'

const TIME = /(?:^| )time: +\[(.*)/
const ESTIMATES = /^[\d.]+ \S+ (\d+(?:\.\d+)?) (\S+) [\d.]+ \S+\]/

/**
 * Reads the text output of Criterion, the Rust benchmark library. Criterion picks a unit to suit
 * each value, so all are converted to ns. Otherwise a check such as `<= 500` could mean ns on one
 * commit and µs on the next.
 */
export const criterion: LineFormat = (found) => {
  const results: BenchmarkResult[] = []
  let lineBefore = ''
  let variant: string | undefined
  let awaited: string | undefined
  return {
    read(line) {
      const [before, time] = [lineBefore, TIME.exec(line)]
      if (line !== '') lineBefore = line
      variant = cargoTargetOn(line) ?? variant
      awaited =
        /^Benchmarking (.+?)(?:: (?:Warming up|Collecting|Analyzing).*)?$/.exec(line)?.[1] ??
        awaited
      const estimates = time?.[1] ?? ''
      // Skip times in percent. They give the change since Criterion's last run, not a measurement.
      if (!time || before === 'change:' || /^[-+−]|%/.test(estimates)) return false
      // Criterion prints a long benchmark name on a line of its own, above the times.
      const name = detached(line.slice(0, time.index).trim() || before)
      const [, digits, unit] = ESTIMATES.exec(estimates) ?? []
      if (digits === undefined && results.length === 0 && estimates.includes(']')) return false
      if (digits === undefined) throw cutOff(`${quoted(name)} has no whole result`)
      const inNanoseconds = converted(Decimal.of(digits), unit, 'ns')?.toNumber()
      results.push({
        name,
        variant,
        value: inNanoseconds ?? Number(digits),
        unit: inNanoseconds === undefined ? detached(unit ?? '') : 'ns',
      })
      awaited = undefined
      return true
    },
    end() {
      if (results.length === 0) return
      if (awaited !== undefined) throw cutOff(`${quoted(awaited)} has no result`)
      addResults(results, found)
    },
  }
}
