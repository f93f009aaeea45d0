import { metric, type Metric } from '../metric.js'

export const COVERAGE_KINDS = ['lines', 'branches', 'functions'] as const
export type CoverageKind = (typeof COVERAGE_KINDS)[number]

export type Family = 'coverage' | 'tests'

export interface Count {
  covered: number
  total: number
}

export type Coverage = Record<CoverageKind, Count>

export function noCoverage(): Coverage {
  const none = (): Count => ({ covered: 0, total: 0 })
  return { lines: none(), branches: none(), functions: none() }
}

/** Undefined unless both are whole numbers that can be a part and its whole. */
export function countOf(covered: unknown, total: unknown): Count | undefined {
  const [part = NaN, whole = NaN] = [covered, total].map((given) =>
    /^\d{1,14}$/.test(
      typeof given === 'number' || typeof given === 'string' ? `${given}`.trim() : '',
    )
      ? Number(given)
      : NaN,
  )
  return part <= whole ? { covered: part, total: whole } : undefined
}

export function addTo(count: Count, { covered, total }: Count): void {
  count.covered += covered
  count.total += total
}

/** What adds up over all of a run's reports. */
export class Totals {
  readonly coverage = noCoverage()
  readonly tests = { total: 0, failed: 0, skipped: 0, microseconds: 0 }

  metrics(): Metric[] {
    const { total, failed, skipped, microseconds } = this.tests
    const tests = [
      ...Object.entries({ total, failed, skipped }).map(([name, count]) =>
        metric(['tests', name], count),
      ),
      metric(['tests', 'seconds'], microseconds / 1e6, 's'),
    ]
    const counted = COVERAGE_KINDS.filter((kind) => this.coverage[kind].total > 0)
    return [
      ...counted.map((kind) => metric(['coverage', kind], percent(this.coverage[kind]), '%')),
      ...(total > 0 ? tests : []),
    ]
  }
}

/** To two decimals. Only all is 100, so that a check for that cannot pass by rounding. */
function percent({ covered, total }: Count): number {
  const hundredths = Math.round((covered * 10_000) / total)
  return Math.min(hundredths, covered < total ? 9999 : 10_000) / 100
}
