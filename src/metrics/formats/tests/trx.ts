import type { XmlFormat } from '../format.js'

const FAILED = /^(?:Failed|Error|Timeout|Aborted|Disconnected)$/
const PASSED = /^(?:Passed|PassedButRunAborted|Completed|Warning)$/

/** `dotnet test --logger trx`. Its `Counters` leave out what was skipped, so the results are counted. */
export const trx: XmlFormat = {
  roots: ['TestRun'],
  start(found) {
    const tests = found.tests()
    let [hasFailedTest, hasFailedRun] = [false, false]
    return {
      // The schema's default for a missing outcome is an error.
      open(name, { outcome = 'Error', duration = '' }, parents) {
        if (name === 'ResultSummary') hasFailedRun = FAILED.test(outcome)
        if (name !== 'UnitTestResult') return
        hasFailedTest ||= FAILED.test(outcome)
        tests.count(FAILED.test(outcome) ? 'failed' : PASSED.test(outcome) ? 'passed' : 'skipped')
        if (!parents.includes(name))
          tests.addTime(duration.split(':').reduce((sum, part) => sum * 60 + Number(part), 0))
      },
      end() {
        // A run that crashed must not pass for one without failures.
        if (hasFailedRun && !hasFailedTest) tests.count('failed')
      },
    }
  },
}
