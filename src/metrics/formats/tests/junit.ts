import type { XmlFormat } from '../format.js'

const NOT_RUN = /^(?:notrun|skipped|disabled|suppressed|ignored)$/i
/** Node's test runner ends its report with totals in XML comments, such as `<!-- fail 2 -->`. */
const NODE_TOTAL = /^ (fail|cancelled) (\d{1,6}) $/

/** Reads JUnit XML. Tools disagree on totals and nesting, so only the test cases are counted. */
export const junit: XmlFormat = {
  roots: ['testsuites', 'testsuite'],
  start(found) {
    const tests = found.tests()
    const openCases: { hasFailed: boolean; isSkipped: boolean; isToDo: boolean }[] = []
    const nodeTotals = new Map<string, number>()
    /** For each open suite, whether a case in it has failed. */
    const openSuites: boolean[] = []
    /**
     * The number of failed test cases, plus the suites that contain one. Node's test runner counts
     * both in the failure total at the end of its report. If that total is higher than this number,
     * `end` counts the difference as further failed tests.
     */
    let explainedFailures = 0
    return {
      open(name, { time = '', status = '', result = '', type }, parents) {
        const isFailure = name === 'failure' || name === 'error'
        const current = openCases.at(-1)
        if (name === 'testsuite') openSuites.push(false)
        else if (name === 'testcase') {
          // Only the time of an outermost case is added, as it includes that of the cases inside
          // it.
          if (!current) tests.addTime(secondsOf(time))
          openCases.push({
            hasFailed: false,
            isSkipped: NOT_RUN.test(status) || NOT_RUN.test(result),
            isToDo: false,
          })
        } else if (current && parents.at(-1) === 'testcase') {
          current.hasFailed ||= isFailure
          current.isSkipped ||= name === 'skipped'
          // Node runs a test that is marked as "todo", and allows it to fail.
          current.isToDo ||= name === 'skipped' && type === 'todo'
        } else if (isFailure && parents.at(-1) === 'testsuite') {
          // A suite that could not start has no failed case, but must count as a failure.
          tests.count('failed')
        }
      },
      close(name) {
        if (name === 'testsuite' && openSuites.pop()) explainedFailures++
        const ended = name === 'testcase' ? openCases.pop() : undefined
        if (!ended) return
        const hasFailed = ended.hasFailed && !ended.isToDo
        tests.count(hasFailed ? 'failed' : ended.isSkipped ? 'skipped' : 'passed')
        if (!hasFailed) return
        explainedFailures++
        openSuites.fill(true)
      },
      comment(text) {
        const [, name, count] = NODE_TOTAL.exec(text) ?? []
        if (name !== undefined) nodeTotals.set(name, Number(count))
      },
      end() {
        // Count the failures that appear in Node's closing totals but in no `<testcase>`. Node's
        // test runner writes a test with subtests as a `<testsuite>`, so when that test itself
        // fails, only the totals show it.
        const failures = [...nodeTotals.values()].reduce((sum, count) => sum + count, 0)
        for (let left = failures - explainedFailures; left > 0; left--) tests.count('failed')
      },
    }
  },
}

/** Parses a time in seconds. Surefire writes "1,024.12", and a tool in a German locale "0,5". */
function secondsOf(time: string): number {
  return Number(time.includes('.') ? time.replaceAll(',', '') : time.replace(',', '.'))
}
