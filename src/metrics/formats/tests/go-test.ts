import { quoted } from '../../../base/errors.js'
import { goBenchMetrics, GoBenchOutput, type GoSamples } from '../benchmarks/go-bench.js'
import { cutOff, detached, fieldsOf, textOf, type JsonFields, type LineFormat } from '../format.js'
import { hash } from '../hash.js'
import type { TestOutcome } from './test-counts.js'

const EVENT = /^\{\s*"(?:Time|Action|ImportPath)"/
/** A longer line of output is no benchmark's result. */
const MAX_LINE = 1 << 12
const OUTCOMES = new Map<unknown, TestOutcome>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
])

/** `go test -json`, with its benchmarks. Of a package that ran again, a test's last result counts. */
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
      // Before Go 1.24, this was no event.
      const [, unbuilt] = /^FAIL\s+(\S+) \[(?:build|setup) failed\]$/.exec(line) ?? []
      if (unbuilt !== undefined) packageOf(detached(unbuilt)).hasFailed = true
      if (!EVENT.test(line)) return false
      const event = eventOn(line)
      if (!event && hasEvents) throw cutOff('an event is no whole line of JSON')
      if (typeof event?.Action !== 'string' || !(event.Package ?? event.Test ?? event.ImportPath))
        return false
      hasEvents = true
      if (event.Action.startsWith('build-')) return true
      const own = packageOf(textOf(event.Package))
      record(event, own)
      readOutput(textOf(event.Output), own, samples)
      return true
    },
    end() {
      if (!hasEvents) return
      if (samples.size > 0) found.add(goBenchMetrics(samples))
      // A run of benchmarks alone is not one whose tests are missing.
      const hasTests = [...packages.values()].some((one) => one.results.size > 0 || one.hasFailed)
      const tests = hasTests || samples.size === 0 ? found.tests() : undefined
      for (const [name, { results, isRunning, hasFailed }] of packages) {
        if (isRunning && name !== '') throw cutOff(`the package ${quoted(name)} has no result`)
        for (const { outcome, seconds } of results.values()) {
          tests?.count(outcome)
          tests?.addTime(seconds)
        }
        // It did not build, or timed out, and must not pass for one without failures.
        if (hasFailed && ![...results.values()].some(({ outcome }) => outcome === 'failed'))
          tests?.count('failed')
      }
    },
  }
}

interface GoPackage {
  /** By the hash of the test's name. */
  results: Map<number, { outcome: TestOutcome; seconds: number }>
  /** The tests that have failed since the package's last result. */
  failedInRun: Set<number>
  isRunning: boolean
  hasFailed: boolean
  /** A benchmark's name and its result can come in separate events. */
  unfinishedLine: string
  benchmarks?: GoBenchOutput
}

function readOutput(output: string, own: GoPackage, samples: GoSamples): void {
  const lines = (own.unfinishedLine + output).split('\n')
  own.unfinishedLine = (lines.pop() ?? '').slice(0, MAX_LINE)
  for (const line of lines) {
    // Go prints this before the first benchmark, and what tests print before it is no result.
    if (line.startsWith('goos: ')) own.benchmarks ??= new GoBenchOutput(samples)
    own.benchmarks?.read(line.trim())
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
  own: GoPackage,
): void {
  const outcome = OUTCOMES.get(action)
  own.isRunning = outcome === undefined || test !== undefined
  if (outcome === undefined) return
  if (typeof test !== 'string') {
    own.hasFailed = outcome === 'failed'
    // Under -count, one failure fails the test, whatever follows it.
    for (const key of own.hasFailed ? own.failedInRun : [])
      own.results.set(key, { outcome, seconds: own.results.get(key)?.seconds ?? 0 })
    own.failedInRun.clear()
    return
  }
  const key = hash(test)
  if (outcome === 'failed') own.failedInRun.add(key)
  own.results.set(key, {
    outcome,
    // A test's time includes that of its subtests.
    seconds: typeof elapsed === 'number' && !test.includes('/') ? elapsed : 0,
  })
}
