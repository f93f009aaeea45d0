import type { Ancestor, Row, RowCheck } from '../../metrics/comparison.js'
import { isNoisy } from '../../metrics/direction.js'
import { SHORTEST_HISTORY } from '../../metrics/noise.js'
import { formatChange, formatNumber, formatShare, sparkline } from '../numbers.js'
import { isFailed } from './sections.js'
import { printable, type ShortNames } from './short-names.js'
import { unroundedNumber } from './unrounded.js'

const SPARKLINE_LENGTH = 10
/** The share of its values that a sparkline's height stands for at least. */
const SPARKLINE_SHARES = { noisy: 0.4, exact: 0.05 }

/** A phone shows the first two. */
const COLUMNS = ['Metric', 'Change', 'Value', 'Baseline', 'Check', 'History'] as const
export type Column = (typeof COLUMNS)[number]
export const NUMERIC: ReadonlySet<Column> = new Set(['Change', 'Value', 'Baseline'])

/** A row as plain text. */
export type Cells = Record<Column, string>

/** A baseline from another commit than `usual` says so. */
export function cellsOf(row: Row, names: ShortNames, usual: Ancestor | undefined): Cells {
  const { name, value, unit, baseline, from } = row
  const elsewhere = from && usual && from.object !== usual.object ? ` (${from.distance} back)` : ''
  // Beside a failure, the checks that passed would only hide which one it is.
  const telling = row.checks.filter(({ verdict }) => !isFailed(row) || verdict === 'failed')
  const share = SPARKLINE_SHARES[isNoisy(unit) ? 'noisy' : 'exact']
  return {
    Metric: names.of(name),
    // Where all is new, the verdict says so.
    Change: printable(
      usual || value === undefined || row.otherUnit !== undefined ? changeOf(row) : '',
    ),
    Value: value === undefined ? '' : printable(formatNumber(value, unit)),
    Baseline:
      baseline === undefined
        ? ''
        : printable(
            value === undefined ? formatNumber(baseline, unit) : besideValue(baseline, unit),
          ) + elsewhere,
    Check: printable(telling.map((check) => checkOf(check, row)).join(', ')),
    History:
      value === undefined ? '' : sparkline([...row.history, value].slice(-SPARKLINE_LENGTH), share),
  }
}

/** Those of the columns that say something. */
export function columnsOf(cells: readonly Cells[]): Column[] {
  return COLUMNS.filter((column) => cells.some((row) => row[column] !== ''))
}

/** The share, where there is one. */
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

/** The value has said "/op" already. */
function besideValue(number: number, unit: string | undefined): string {
  return formatNumber(number, unit).replace(/(?<=[sB])\/(?:op|iter)$/, '')
}
