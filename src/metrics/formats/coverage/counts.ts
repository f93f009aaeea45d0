import { metric, type Metric } from '../../metric.js'
import { percent, type Count } from '../../share.js'

export const COVERAGE_KINDS = ['lines', 'branches', 'functions'] as const
export type CoverageKind = (typeof COVERAGE_KINDS)[number]

export type Coverage = Record<CoverageKind, Count>

/**
 * The totals of lines, branches and functions that a report itself states, as opposed to those we
 * count.
 */
export type Stated = Partial<Record<CoverageKind, Count | undefined>>

export function byKind<Value>(valueOf: (kind: CoverageKind) => Value): Record<CoverageKind, Value> {
  return { lines: valueOf('lines'), branches: valueOf('branches'), functions: valueOf('functions') }
}

export function noCount(): Count {
  return { covered: 0, total: 0 }
}

/** Returns a count, or undefined unless both are whole numbers and `covered` is at most `total`. */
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

export function coverageMetrics(coverage: Coverage): Metric[] {
  const counted = COVERAGE_KINDS.filter((kind) => coverage[kind].total > 0)
  return counted.map((kind) => ({
    ...metric(['coverage', kind], percent(coverage[kind]), '%'),
    count: coverage[kind],
  }))
}
