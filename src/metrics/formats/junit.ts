import type { Attributes, XmlFormat } from './format.js'
import type { Totals } from './totals.js'

type Outcome = 'passed' | 'skipped' | 'failed'

const NOT_RUN = /^(?:notrun|skipped|disabled|suppressed|ignored)$/i

/** Writers disagree on totals and nesting, so only the test cases are counted. */
export class JUnit implements XmlFormat {
  /** Of the cases that are open. */
  private readonly outcomes: Outcome[] = []

  constructor(private readonly tests: Totals['tests']) {}

  open(
    name: string,
    { time, status = '', result = '' }: Attributes,
    parents: readonly string[],
  ): void {
    const isFailure = name === 'failure' || name === 'error'
    const last = this.outcomes.length - 1
    if (name === 'testcase') {
      this.outcomes.push(NOT_RUN.test(status) || NOT_RUN.test(result) ? 'skipped' : 'passed')
      // Only the outermost, whose time includes the others'.
      if (last < 0) this.tests.microseconds += Math.round(secondsOf(time) * 1e6)
    } else if (parents.at(-1) === 'testcase') {
      if (isFailure) this.outcomes[last] = 'failed'
      else if (name === 'skipped' && this.outcomes[last] !== 'failed')
        this.outcomes[last] = 'skipped'
    } else if (isFailure && parents.at(-1) === 'testsuite') {
      // A suite that could not start must not pass for one without failures.
      this.count('failed')
    }
  }

  close(name: string): void {
    if (name === 'testcase') this.count(this.outcomes.pop() ?? 'passed')
  }

  private count(outcome: Outcome): void {
    this.tests.total++
    if (outcome !== 'passed') this.tests[outcome]++
  }
}

/** Surefire writes 1,024.12, and a German locale 0,5. A case without a time took none. */
function secondsOf(time = ''): number {
  const seconds = Number(time.includes('.') ? time.replaceAll(',', '') : time.replace(',', '.'))
  return seconds > 0 && seconds < 1e9 ? seconds : 0
}
