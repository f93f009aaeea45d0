// Checks judge exact numbers, while tables show rounded ones. These functions give the exact number
// where the rounded one seems to contradict the check's verdict.

import type { Row, RowCheck } from '../../metrics/comparison.js'
import { unroundedPercent, type Count } from '../../metrics/share.js'
import { grouped } from '../counts.js'
import { formatNumber } from '../numbers.js'

const MOST_EXTRA_DIGITS = 10

/**
 * Returns the exact number that the check has judged, such as "79.996%", or "−0.508 pt" for a
 * change.
 */
export function unroundedNumber(check: RowCheck, row: Row): string | undefined {
  const { count, baselineCount, value = 0, change = 0 } = row
  if (!check.differsIfRounded || !count) return undefined
  if (!check.restsOnBaseline || !baselineCount)
    return `${formatDistinctly(unroundedPercent(count), value)}%`
  const moved = unroundedPercent(count) - unroundedPercent(baselineCount)
  return `${moved > 0 ? '+' : ''}${formatDistinctly(moved, change)} pt`
}

/** Returns the calculation behind an unrounded percentage, as in "19,999 of 25,000 is 79.996%". */
export function unroundedReason(check: RowCheck, row: Row): string | undefined {
  const { count, baselineCount } = row
  const number = unroundedNumber(check, row)
  if (number === undefined || !count) return undefined
  const from = check.restsOnBaseline && baselineCount ? `${partOf(baselineCount)} to ` : ''
  return `${from}${partOf(count)} is ${number}`
}

function partOf({ covered, total }: Count): string {
  return `${grouped(covered)} of ${grouped(total)}`
}

/** Formats the exact number with as many digits as it takes to differ from the rounded one. */
function formatDistinctly(exact: number, rounded: number): string {
  const shown = (number: number, more: number): string => formatNumber(number, undefined, more)
  let more = 0
  while (more < MOST_EXTRA_DIGITS && shown(exact, more) === shown(rounded, more)) more++
  return shown(exact, more)
}
