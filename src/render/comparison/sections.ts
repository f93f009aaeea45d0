import type { Comparison, Row } from '../../metrics/comparison.js'
import { isNoisy } from '../../metrics/direction.js'
import { counted, grouped } from '../counts.js'

const MOST_OPEN = 10
/**
 * A time or a rate varies from run to run. Its row goes into the table's collapsed part if it
 * passes its checks and changes by less than this fraction.
 */
const NOISY_SHARE = 0.05
const VALUES_OF_A_RANGE = 5

export interface Sections {
  /**
   * These rows are visible without unfolding: first the failed ones, then the changes that matter.
   */
  open: Row[]
  folded: Row[]
}

export function sections({ rows, baseline }: Comparison): Sections {
  const failed = byChange(rows.filter(isFailed))
  const others = byChange(rows.filter((row) => !isFailed(row)))
  // If many metrics are new, all of them go into the table's collapsed part, because there is no
  // way to pick the important ones.
  const showsNew = rows.filter(isNew).length <= MOST_OPEN / (baseline ? 2 : 1)
  const mattering = others.filter((row) => (isNew(row) ? showsNew : matters(row)))
  const open = new Set([...failed, ...mattering].slice(0, MOST_OPEN))
  return { open: [...open], folded: [...failed, ...others].filter((row) => !open.has(row)) }
}

export function foldedTitle({ open, folded }: Sections): string {
  const failed = folded.filter(isFailed).length
  if (folded.every((row) => row.change === 0) && failed === 0)
    return counted(folded.length, 'unchanged metric')
  const title = counted(folded.length, open.length > 0 ? 'more metric' : 'metric')
  return failed > 0 ? `${title}, of which ${grouped(failed)} failed` : title
}

export function isFailed({ status }: Row): boolean {
  return status === 'failed'
}

/**
 * Tells whether a row is worth pointing out: the metric is no longer measured, or its value has
 * changed. A time or a rate must have changed by more than it usually varies.
 */
export function matters({ value, change, baseline, unit, history }: Row): boolean {
  if (value === undefined) return true
  if (!change) return false
  if (!isNoisy(unit) || !baseline) return true
  const isUsual =
    history.length >= VALUES_OF_A_RANGE &&
    value >= Math.min(...history) &&
    value <= Math.max(...history)
  return !isUsual && Math.abs(change / baseline) >= NOISY_SHARE
}

/**
 * Sorts rows by their relative change, largest first. A metric that is gone comes before any
 * change, and a new one after.
 */
export function byChange(rows: readonly Row[]): Row[] {
  const weight = ({ value, change, baseline }: Row): number => {
    if (change === undefined) return value === undefined ? Number.MAX_VALUE : Number.MIN_VALUE
    return baseline ? Math.abs(change / baseline) : Math.abs(Math.sign(change))
  }
  return rows.toSorted((a, b) => weight(b) - weight(a))
}

function isNew({ value, change }: Row): boolean {
  return value !== undefined && change === undefined
}
