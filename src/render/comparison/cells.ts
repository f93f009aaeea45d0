import type { Ancestor, Row, RowCheck } from '../../metrics/comparison.js'
import { isNoisy } from '../../metrics/direction.js'
import { SHORTEST_HISTORY } from '../../metrics/noise.js'
import { formatChange, formatNumber, formatShare, sparkline } from '../numbers.js'
import { isFailed } from './sections.js'
import { printable, type ShortNames } from './short-names.js'
import { unroundedNumber } from './unrounded.js'

const SPARKLINE_LENGTH = 10
/**
 * The range from a sparkline's lowest bar to its highest is at least this fraction of the largest
 * value, so that a small change looks small. `noisy` is for times and rates, `exact` for the rest.
 */
const SPARKLINE_SHARES = { noisy: 0.4, exact: 0.05 }

/** The order matters, because a phone shows only the first two columns without scrolling. */
const COLUMNS = ['Metric', 'Change', 'Value', 'Baseline', 'Check', 'History'] as const
export type Column = (typeof COLUMNS)[number]
export const NUMERIC: ReadonlySet<Column> = new Set(['Change', 'Value', 'Baseline'])

/** Holds the cells of one table row as plain text. */
export type Cells = Record<Column, string>

/**
 * Returns a row's cells. `mainBaseline` is the baseline commit that the summary names. If this
 * row's baseline is from an older commit, its Baseline cell says how old, as in "(3 back)".
 */
export function cellsOf(row: Row, names: ShortNames, mainBaseline: Ancestor | undefined): Cells {
  const { name, value, unit, baseline, from } = row
  const elsewhere =
    from && mainBaseline && from.object !== mainBaseline.object ? ` (${from.distance} back)` : ''
  // A failed row lists only its failed checks, so that the reader sees which ones failed.
  const shownChecks = row.checks.filter(({ verdict }) => !isFailed(row) || verdict === 'failed')
  const share = SPARKLINE_SHARES[isNoisy(unit) ? 'noisy' : 'exact']
  return {
    Metric: names.of(name),
    // If no metric has a baseline, leave this cell empty instead of writing "new" in every row. The
    // summary above the table says that there is no baseline.
    Change: printable(
      mainBaseline || value === undefined || row.otherUnit !== undefined ? changeOf(row) : '',
    ),
    Value: value === undefined ? '' : printable(formatNumber(value, unit)),
    Baseline:
      baseline === undefined
        ? ''
        : printable(
            value === undefined ? formatNumber(baseline, unit) : besideValue(baseline, unit),
          ) + elsewhere,
    Check: printable(shownChecks.map((check) => checkOf(check, row)).join(', ')),
    History:
      value === undefined ? '' : sparkline([...row.history, value].slice(-SPARKLINE_LENGTH), share),
  }
}

/** Returns the columns that have text in at least one row. */
export function columnsOf(cells: readonly Cells[]): Column[] {
  return COLUMNS.filter((column) => cells.some((row) => row[column] !== ''))
}

/**
 * Returns the change as a percentage of the baseline, or as an amount if a percentage makes no
 * sense.
 */
export function shortChange({ change, baseline, unit }: Row): string {
  return change && baseline && unit !== '%'
    ? formatShare(change, baseline)
    : formatChange(change ?? 0, baseline ?? 0, unit)
}

function changeOf(row: Row): string {
  const { value, change, otherUnit } = row
  if (value === undefined) return 'gone'
  if (change !== undefined) return shortChange(row)
  return otherUnit === undefined ? 'new' : `was ${otherUnit ? `in ${otherUnit}` : 'without a unit'}`
}

function checkOf(check: RowCheck, row: Row): string {
  const { rule, verdict, noise } = check
  const { unit, history } = row
  const unrounded = unroundedNumber(check, row)
  if (unrounded !== undefined) return `${rule} (${unrounded})`
  if (noise?.limit !== undefined)
    return `noise ${noise.direction === 'rise' ? '≤' : '≥'} ${besideValue(noise.limit, unit)}`
  if (noise) return `noise: ${history.length} of ${SHORTEST_HISTORY} values`
  return verdict === 'no-baseline' ? `${rule} (no baseline)` : rule
}

/** Formats a number without "/op" or "/iter", which the row's Value column shows already. */
function besideValue(number: number, unit: string | undefined): string {
  return formatNumber(number, unit).replace(/(?<=[sB])\/(?:op|iter)$/, '')
}
