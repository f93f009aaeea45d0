import { quoted } from '../../../base/errors.js'
import { plainNumber } from '../../decimal.js'
import { metric, type Metric } from '../../metric.js'
import { cutOff, detached, type LineFormat } from '../format.js'
import { median, warnOfFailed } from './results.js'

const NAME = /^Benchmark(?![a-z])(\S*)(.*)/
const FAILED = /--- FAIL: (Benchmark\S*)$/
const PROCESSORS = /-\d+$/

interface Samples {
  /**
   * Holds the Go package, which goes into the metric's name. It is empty if the output names none.
   */
  prefix: string[]
  name: string
  unit: string
  values: number[]
}

/** The values that Go's benchmarks gave, by package, name and unit. */
export type GoSamples = Map<string, Samples>

/** Reads the output of `go test -bench`. Repeated results, as from `-count`, give their median. */
export const goBench: LineFormat = (found) => {
  const samples: GoSamples = new Map()
  const output = new GoBenchOutput(samples)
  const failed = new Set<string>()
  return {
    read(line) {
      const [, name] = FAILED.exec(line) ?? []
      if (name !== undefined) failed.add(detached(name))
      return output.read(line)
    },
    end() {
      output.checkWhole()
      if (samples.size === 0) return
      warnOfFailed([...failed], found)
      found.add(goBenchMetrics(samples))
    },
  }
}

/** Collects the results in one stream of Go's output. */
export class GoBenchOutput {
  private prefix: string[] = []
  /**
   * The name of the benchmark whose result is still to come. If a benchmark prints output of its
   * own, Go's result follows on a later line than the name.
   */
  private pending: string | undefined
  private isRunning = false

  constructor(private readonly samples: GoSamples) {}

  read(line: string): boolean {
    if (line.startsWith('goos: ')) this.isRunning = true
    else if (line.startsWith('pkg: ')) this.prefix = [detached(line.slice(5).trim())]
    else if (/^(?:PASS$|FAIL\b|ok\s)/.test(line))
      [this.isRunning, this.pending] = [false, undefined]
    const [, name = this.pending, rest = line] = NAME.exec(line) ?? []
    if (name === undefined) return false
    const results = resultsIn(rest)
    this.pending = results ? undefined : name
    for (const [value, unit] of results ?? []) {
      const key = detached([...this.prefix, name, unit].join(' '))
      const known = this.samples.get(key) ?? {
        prefix: this.prefix,
        name: detached(name),
        unit: detached(unit),
        values: [],
      }
      this.samples.set(key, known).get(key)?.values.push(value)
    }
    return results !== undefined
  }

  checkWhole(): void {
    if (this.samples.size === 0 && !this.isRunning) return
    if (this.pending !== undefined)
      throw cutOff(`${quoted(`Benchmark${this.pending}`)} has no result`)
    if (this.isRunning) throw cutOff('no "PASS" or "ok" follows the benchmarks')
  }
}

export function goBenchMetrics(samples: GoSamples): Metric[] {
  const all = [...samples.values()]
  const shortKey = ({ prefix, name, unit }: Samples): string =>
    [...prefix, name.replace(PROCESSORS, ''), unit].join(' ')
  const seen = new Map<string, number>()
  for (const series of all) seen.set(shortKey(series), (seen.get(shortKey(series)) ?? 0) + 1)
  // Go appends the number of processors to benchmark names, as in "Sort-8", and we remove it. But
  // the "-100" in a sub-benchmark such as "Sort/size-100" may be part of the real name. So a suffix
  // is removed only if every name ends in it, or a name without a slash does.
  const endings = new Set(all.map(({ name }) => PROCESSORS.exec(name)?.[0]))
  const counts = new Set(
    all.filter(({ name }) => !name.includes('/')).map(({ name }) => PROCESSORS.exec(name)?.[0]),
  )
  return all.map((series) => {
    const isCount = endings.size === 1 || counts.has(PROCESSORS.exec(series.name)?.[0])
    // Keep the suffix, such as "-8", if it is all that tells two results apart, as with
    // `go test -cpu 1,8`.
    const name =
      isCount && seen.get(shortKey(series)) === 1
        ? series.name.replace(PROCESSORS, '')
        : series.name
    return metric(
      ['bench', ...series.prefix, name, series.unit],
      median(series.values),
      series.unit,
    )
  })
}

/**
 * Parses Go's result for one benchmark, such as "1000 12 ns/op 8 B/op": the number of iterations,
 * then pairs of a value and its unit.
 */
function resultsIn(text: string): [number, string][] | undefined {
  const [runs = '', ...words] = text.trim().split(/\s+/)
  if (!/^\d+$/.test(runs) || words.length === 0 || words.length % 2 === 1) return undefined
  const results: [number, string][] = []
  for (let index = 0; index < words.length; index += 2) {
    const [value = '', unit = ''] = words.slice(index, index + 2)
    // Skip "+Inf" and "NaN". Go prints an infinite rate if the time was too short to measure.
    if (plainNumber(value) !== undefined) results.push([Number(value), unit])
    else if (!/^(?:[+-]Inf|NaN)$/.test(value)) return undefined
  }
  return results
}
