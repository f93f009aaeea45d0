import type { XmlFormat } from '../format.js'
import { hash } from '../hash.js'
import type { TestOutcome } from './test-counts.js'

const FAILED = /^(?:Failed|Error|Timeout|Aborted|Disconnected)$/
const PASSED = /^(?:Passed|PassedButRunAborted|Completed|Warning)$/

interface Result {
  outcome: TestOutcome
  seconds: number
  /** The result that this one is nested in. */
  outer: Result | undefined
  /**
   * The hash of `parentExecutionId`. A data-driven test has one result for each row of data, and
   * such a result may be linked to its test by this id instead of being nested in it.
   */
  parentId: number | undefined
  hasRows?: boolean
  hasFailedRow?: boolean
}

/**
 * Reads the XML from `dotnet test --logger trx`. The totals in its `Counters` element leave out
 * skipped tests, so we count the individual results instead.
 */
export const trx: XmlFormat = {
  roots: ['TestRun'],
  start(found) {
    const tests = found.tests()
    const results: Result[] = []
    const openResults: Result[] = []
    const byId = new Map<number | undefined, Result>()
    let hasFailedRun = false
    return {
      // A missing `outcome` attribute means "Error", which is its default in the TRX schema.
      open(name, { outcome = 'Error', duration = '', executionId, parentExecutionId }) {
        if (name === 'ResultSummary') hasFailedRun = FAILED.test(outcome)
        if (name !== 'UnitTestResult') return
        const result: Result = {
          outcome: FAILED.test(outcome) ? 'failed' : PASSED.test(outcome) ? 'passed' : 'skipped',
          seconds: duration.split(':').reduce((sum, part) => sum * 60 + Number(part), 0),
          outer: openResults.at(-1),
          parentId: parentExecutionId ? hash(parentExecutionId) : undefined,
        }
        results.push(result)
        openResults.push(result)
        if (executionId && executionId !== parentExecutionId) byId.set(hash(executionId), result)
      },
      close(name) {
        if (name === 'UnitTestResult') openResults.pop()
      },
      end() {
        for (const { outcome, seconds, outer, parentId } of results) {
          const parent = outer ?? byId.get(parentId)
          if (parent) {
            parent.hasRows = true
            parent.hasFailedRow ||= outcome === 'failed'
          } else {
            // Only top-level results add their time, as a data-driven test's time includes all its
            // rows.
            tests.addTime(seconds)
          }
        }
        // In a data-driven test, each row of data counts as one test. The parent test is counted
        // too only if it failed while none of its rows did.
        for (const { outcome, hasRows, hasFailedRow } of results)
          if (!hasRows || (outcome === 'failed' && !hasFailedRow)) tests.count(outcome)
        // A run that crashed may have no failed test, but must count as a failure.
        if (hasFailedRun && !results.some(({ outcome }) => outcome === 'failed'))
          tests.count('failed')
      },
    }
  },
}
