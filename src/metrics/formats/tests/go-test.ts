import { quoted } from '../../../base/errors.js'
import { goBenchMetrics, GoBenchOutput, type GoSamples } from '../benchmarks/go-bench.js'
import { cutOff, detached, fieldsOf, textOf, type JsonFields, type LineFormat } from '../format.js'
import { hash } from '../hash.js'
import type { TestOutcome } from './test-counts.js'

const EVENT = /^\{\s*"(?:Time|Action|ImportPath)"/
/** An unfinished line of test output is cut to this length, as no benchmark result is longer. */
const MAX_LINE = 1 << 12
const OUTCOMES = new Map<unknown, TestOutcome>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
])

/**
 * Reads `go test -json`, with its benchmarks. If a package ran again, each test's last result
 * counts.
 */
export const goTest: LineFormat = (found) => {
  let hasEvents = false
  const samples: GoSamples = new Map()
  const packages = new Map<string, GoPackage>()
  const packageOf = (name: string): GoPackage => {
    const known = packages.get(name) ?? {
      results: new Map(),
      failedInRun: new Set(),
      isRunning: false,
      hasFailed: false,
      unfinishedLine: '',
    }
    packages.set(name, known)
    return known
  }
  return {
    read(line) {
      // Before Go 1.24, a failed build was reported as a line of text, and not as an event.
      const [, unbuilt] = /^FAIL\s+(\S+) \[(?:build|setup) failed\]$/.exec(line) ?? []
      if (unbuilt !== undefined) packageOf(detached(unbuilt)).hasFailed = true
      if (!EVENT.test(line)) return false
      const event = eventOn(line)
      if (!event && hasEvents) throw cutOff('an event is no whole line of JSON')
      if (typeof event?.Action !== 'string' || !(event.Package ?? event.Test ?? event.ImportPath))
        return false
      hasEvents = true
      if (event.Action.startsWith('build-')) return true
      const goPackage = packageOf(textOf(event.Package))
      record(event, goPackage)
      readOutput(textOf(event.Output), goPackage, samples)
      return true
    },
    end() {
      if (!hasEvents) return
      if (samples.size > 0) found.add(goBenchMetrics(samples))
      // If only benchmarks ran, report no test counts at all. Reporting zero tests would get the
      // file refused as an empty test report.
      const hasTests = [...packages.values()].some((ran) => ran.results.size > 0 || ran.hasFailed)
      const tests = hasTests || samples.size === 0 ? found.tests() : undefined
      for (const [name, { results, isRunning, hasFailed }] of packages) {
        if (isRunning && name !== '') throw cutOff(`the package ${quoted(name)} has no result`)
        for (const { outcome, seconds } of results.values()) {
          tests?.count(outcome)
          tests?.addTime(seconds)
        }
        // A package that did not build, or timed out, has no failed test, but must count as a
        // failure.
        if (hasFailed && ![...results.values()].some(({ outcome }) => outcome === 'failed'))
          tests?.count('failed')
      }
    },
  }
}

interface GoPackage {
  /** The result of each test, by the hash of the test's name. */
  results: Map<number, { outcome: TestOutcome; seconds: number }>
  /**
   * The hashed names of the tests that have failed in the package's current run, which ends with
   * the package's own result.
   */
  failedInRun: Set<number>
  isRunning: boolean
  hasFailed: boolean
  /**
   * Output since the last line break. A benchmark's name and its result can come in separate
   * events.
   */
  unfinishedLine: string
  benchmarks?: GoBenchOutput
}

function readOutput(output: string, goPackage: GoPackage, samples: GoSamples): void {
  const lines = (goPackage.unfinishedLine + output).split('\n')
  goPackage.unfinishedLine = (lines.pop() ?? '').slice(0, MAX_LINE)
  for (const line of lines) {
    // Look for benchmark results only after the "goos:" line, which Go prints before the first
    // benchmark. Anything earlier is the output of tests.
    if (line.startsWith('goos: ')) goPackage.benchmarks ??= new GoBenchOutput(samples)
    goPackage.benchmarks?.read(line.trim())
  }
}

function eventOn(line: string): JsonFields | undefined {
  try {
    return fieldsOf(JSON.parse(line))
  } catch {
    return undefined
  }
}

function record(
  { Action: action, Test: test, Elapsed: elapsed }: JsonFields,
  goPackage: GoPackage,
): void {
  const outcome = OUTCOMES.get(action)
  goPackage.isRunning = outcome === undefined || test !== undefined
  if (outcome === undefined) return
  if (typeof test !== 'string') {
    goPackage.hasFailed = outcome === 'failed'
    // `go test -count` repeats each test. One failure fails the test, even if a later repeat
    // passes.
    for (const key of goPackage.hasFailed ? goPackage.failedInRun : [])
      goPackage.results.set(key, { outcome, seconds: goPackage.results.get(key)?.seconds ?? 0 })
    goPackage.failedInRun.clear()
    return
  }
  const key = hash(test)
  if (outcome === 'failed') goPackage.failedInRun.add(key)
  goPackage.results.set(key, {
    outcome,
    // A subtest, whose name has a slash, adds no time, because its parent's time includes it.
    seconds: typeof elapsed === 'number' && !test.includes('/') ? elapsed : 0,
  })
}
