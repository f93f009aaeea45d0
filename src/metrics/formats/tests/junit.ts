import type { XmlFormat } from '../format.js'

const NOT_RUN = /^(?:notrun|skipped|disabled|suppressed|ignored)$/i

/** Writers disagree on totals and nesting, so only the test cases are counted. */
export const junit: XmlFormat = {
  roots: ['testsuites', 'testsuite'],
  start(found) {
    const tests = found.tests()
    const openCases: { hasFailed: boolean; isSkipped: boolean; isToDo: boolean }[] = []
    return {
      open(name, { time = '', status = '', result = '', type }, parents) {
        const isFailure = name === 'failure' || name === 'error'
        const current = openCases.at(-1)
        if (name === 'testcase') {
          // Only the outermost, whose time includes the others'.
          if (!current) tests.addTime(secondsOf(time))
          openCases.push({
            hasFailed: false,
            isSkipped: NOT_RUN.test(status) || NOT_RUN.test(result),
            isToDo: false,
          })
        } else if (current && parents.at(-1) === 'testcase') {
          current.hasFailed ||= isFailure
          current.isSkipped ||= name === 'skipped'
          // Node runs such a test, and lets it fail.
          current.isToDo ||= name === 'skipped' && type === 'todo'
        } else if (isFailure && parents.at(-1) === 'testsuite') {
          // A suite that could not start must not pass for one without failures.
          tests.count('failed')
        }
      },
      close(name) {
        const ended = name === 'testcase' ? openCases.pop() : undefined
        if (ended)
          tests.count(
            ended.hasFailed && !ended.isToDo ? 'failed' : ended.isSkipped ? 'skipped' : 'passed',
          )
      },
    }
  },
}

/** Surefire writes 1,024.12, and a German locale 0,5. */
function secondsOf(time: string): number {
  return Number(time.includes('.') ? time.replaceAll(',', '') : time.replace(',', '.'))
}
