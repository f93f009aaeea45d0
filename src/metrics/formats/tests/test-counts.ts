import { metric, type Metric } from '../../metric.js'

export type TestOutcome = 'passed' | 'skipped' | 'failed'

/** The counts of tests and their time, added up over all of a run's reports. */
export class TestCounts {
  private readonly counts = { total: 0, failed: 0, skipped: 0 }
  private microseconds = 0

  count(outcome: TestOutcome): void {
    this.counts.total++
    if (outcome !== 'passed') this.counts[outcome]++
  }

  /** Adds a test's time. A time that is missing or absurd counts as zero. */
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
