import { quoted } from '../../../notes/errors.js'
import { cutOff, detached, fieldsOf, textOf, type JsonFields, type LineFormat } from '../format.js'
import { hash } from '../hash.js'
import type { TestCounts, TestOutcome } from './test-counts.js'

const EVENT = /^\{\s*"(?:Time|Action|ImportPath)"/
const OUTCOMES = new Map<unknown, TestOutcome>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
])

/** `go test -json`. Of a test that ran again, the last result counts. */
export const goTest: LineFormat = (found) => {
  let tests: TestCounts | undefined
  const packages = new Map<string, GoPackage>()
  const packageOf = (name: string): GoPackage => {
    const known = packages.get(name) ?? { results: new Map(), isRunning: false, hasFailed: false }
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
      if (!event && tests) throw cutOff('an event is no whole line of JSON')
      if (typeof event?.Action !== 'string' || !(event.Package ?? event.Test ?? event.ImportPath))
        return false
      tests ??= found.tests()
      if (!event.Action.startsWith('build-')) record(event, packageOf(textOf(event.Package)))
      return true
    },
    end() {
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
  isRunning: boolean
  hasFailed: boolean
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
  if (typeof test !== 'string') own.hasFailed = outcome === 'failed'
  // A test's time includes that of its subtests.
  else
    own.results.set(hash(test), {
      outcome,
      seconds: typeof elapsed === 'number' && !test.includes('/') ? elapsed : 0,
    })
}
