import { metric, type Metric } from '../../metric.js'

export type TestOutcome = 'passed' | 'skipped' | 'failed'

/** What adds up over all of a run's reports of tests. */
export class TestCounts {
  private readonly counts = { total: 0, failed: 0, skipped: 0 }
  private microseconds = 0

  count(outcome: TestOutcome): void {
    this.counts.total++
    if (outcome !== 'passed') this.counts[outcome]++
  }

  /** A test without a usable time took none. */
  addTime(seconds: number): void {
    if (seconds > 0 && seconds < 1e9) this.microseconds += Math.round(seconds * 1e6)
  }

  metrics(): Metric[] {
    if (this.counts.total === 0) return []
    return [
      ...Object.entries(this.counts).map(([name, count]) => metric(['tests', name], count)),
      metric(['tests', 'seconds'], this.microseconds / 1e6, 's'),
    ]
  }
}
