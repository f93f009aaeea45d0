// This file finds signs that a run, or its baseline, measured only a part of the project.

import type { Row } from './comparison.js'

/**
 * Two coverage results are suspect if the smaller has less than this fraction of the larger's total
 * lines. That happens if one of three test shards has delivered no report, while few real changes
 * shrink the code so much.
 */
const SMALLEST_USUAL_SHARE = 0.7
/**
 * Two coverage results are never suspect if their total lines differ by less than this, because a
 * small project may double in one ordinary change.
 */
const FEWEST_UNUSUAL_LINES = 50

/**
 * Tells whether the run and its baseline count such different numbers of lines that comparing them
 * is doubtful.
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
