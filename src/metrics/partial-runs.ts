// This file finds signs that a run, or its baseline, measured only a part of the project.

import type { Row } from './comparison.js'

/**
 * A coverage report is probably incomplete if its total of lines is less than this fraction of the
 * total in the report that it is compared with. One missing test shard out of three causes such a
 * drop, while a real change seldom removes so much code.
 */
const SMALLEST_USUAL_SHARE = 0.7
/**
 * Totals of lines that differ by less than this are not taken as a sign of an incomplete coverage
 * report, because a small project may double in one ordinary change.
 */
const FEWEST_UNUSUAL_LINES = 50

/**
 * Tells whether the total of lines behind `coverage.lines` differs so much from the baseline's
 * total that one of the two reports is probably incomplete.
 */
export function countsOtherLines({ name, count, baselineCount }: Row): boolean {
  if (!count || !baselineCount || !/(?:^|\.)coverage\.lines$/.test(name)) return false
  const fewer = Math.min(count.total, baselineCount.total)
  const more = Math.max(count.total, baselineCount.total)
  return fewer < more * SMALLEST_USUAL_SHARE && more - fewer >= FEWEST_UNUSUAL_LINES
}

/** Returns the rows of `tests.failed` that pass their checks although no test ran. */
export function passingWithoutTests(rows: readonly Row[]): Row[] {
  const valueOf = (name: string): number | undefined => rows.find((row) => row.name === name)?.value
  return rows.filter(({ name, status }) => {
    if (status !== 'passed' || !/(?:^|\.)tests\.failed$/.test(name)) return false
    const family = name.slice(0, -'failed'.length)
    return valueOf(`${family}total`) === (valueOf(`${family}skipped`) ?? 0)
  })
}
