import { quoted } from '../../../base/errors.js'
import { cutOff, detached, type LineFormat } from '../format.js'
import { addResults, type BenchmarkResult } from './results.js'

const MARK = ' ... bench:'
const RESULT = /^ *(\d[\d,]*(?:\.\d+)?) (\S+) \(\+\/- [\d,.]+\)/

/** Reads the output of `cargo bench`, and of Criterion under `--output-format bencher`. */
export const cargoBench: LineFormat = (found) => {
  const results: BenchmarkResult[] = []
  let isRunning = false
  let variant: string | undefined
  return {
    read(line) {
      variant = cargoTargetOn(line) ?? variant
      if (/^running \d+ tests?$/.test(line)) isRunning = true
      else if (/^test\sresult: .* measured/.test(line)) isRunning = false
      const mark = line.startsWith('test ') ? line.indexOf(MARK) : -1
      if (mark < 0) return false
      const name = detached(line.slice('test '.length, mark).trim())
      const [, value, unit = ''] = RESULT.exec(line.slice(mark + MARK.length)) ?? []
      if (value === undefined) throw cutOff(`${quoted(name)} has no whole result`)
      results.push({
        name,
        value: Number(value.replaceAll(',', '')),
        unit: detached(unit),
        variant,
      })
      return true
    },
    end() {
      if (results.length === 0) return
      if (isRunning) throw cutOff('no "test result" follows the benchmarks')
      addResults(results, found)
    },
  }
}

/**
 * Returns the name of the benchmark executable if this is one of Cargo's "Running ..." lines. Cargo
 * prints those to standard error, so a saved report may lack them.
 */
export function cargoTargetOn(line: string): string | undefined {
  const [, target] = line.startsWith('Running ')
    ? (/[/\\](\w+)-[0-9a-f]{16}(?:\.exe)?\)?$/.exec(line) ?? [])
    : []
  return target && detached(target)
}
