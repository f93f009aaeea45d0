// Signs that a run, or its baseline, measured only a part of the project.

import type { Row } from './comparison.js'

/** Losing one shard of three leaves less than this share of the lines. Few changes to the code do. */
const SMALLEST_USUAL_SHARE = 0.7
/** A small project may double in one ordinary change. */
const FEWEST_UNUSUAL_LINES = 50

/** Whether the run and its baseline count too different numbers of lines to be compared. */
export function countsOtherLines({ name, count, baselineCount }: Row): boolean {
  if (!count || !baselineCount || !/(?:^|\.)coverage\.lines$/.test(name)) return false
  const fewer = Math.min(count.total, baselineCount.total)
  const more = Math.max(count.total, baselineCount.total)
  return fewer < more * SMALLEST_USUAL_SHARE && more - fewer >= FEWEST_UNUSUAL_LINES
}

/** The rows of `tests.failed` that pass their checks although no test ran. */
export function passingWithoutTests(rows: readonly Row[]): Row[] {
  const valueOf = (name: string): number | undefined => rows.find((row) => row.name === name)?.value
  return rows.filter(({ name, status }) => {
    if (status !== 'passed' || !/(?:^|\.)tests\.failed$/.test(name)) return false
    const family = name.slice(0, -'failed'.length)
    return valueOf(`${family}total`) === (valueOf(`${family}skipped`) ?? 0)
  })
}
