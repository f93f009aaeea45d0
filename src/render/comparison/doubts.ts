// This file finds the reasons why a comparison's verdict may be wrong.

import { goneChecked, type Comparison, type Row } from '../../metrics/comparison.js'
import { countsOtherLines, passingWithoutTests } from '../../metrics/partial-runs.js'
import { counted, grouped } from '../counts.js'
import { doubtAboutBaseline } from './baseline.js'
import { isFailed } from './sections.js'

const MOST_NAMED = 3

export interface Doubt {
  /** Says why the result may be wrong, in few enough words for a commit status. */
  brief: string
  /** Says in full why the result may be wrong, and what the user can do about it. */
  text: string
}

/** Formats the parts of a warning for one kind of output, such as HTML or plain text. */
export interface DoubtStyle {
  name: (name: string) => string
  commit: (id: string) => string
  /** Escapes a whole sentence of plain text for this kind of output, such as HTML. */
  sentence: (text: string) => string
}

export function doubtsOf(comparison: Comparison, style: DoubtStyle): Doubt[] {
  const { rows, assumption } = comparison
  const doubts: [brief: string, text: string | undefined][] = [
    ['other files may have been measured', assumption && style.sentence(assumption)],
    ['a checked metric is gone', describeGone(goneChecked(comparison), style)],
    ['the baseline may be the wrong commit', doubtAboutBaseline(comparison, style.commit)],
    ['a run may be partial', describeOtherLines(rows, style)],
    ["the baseline's tests failed", describeFailedBaseline(rows, style)],
    ['tests failed', describeFailedRun(rows, style)],
    ['no test ran', describeNoTests(rows, style)],
    ['a unit has changed', describeOtherUnit(rows, style)],
  ]
  return doubts.flatMap(([brief, text]) => (text ? { brief, text } : []))
}

function namesOf(rows: readonly Row[], style: DoubtStyle): string {
  const names = rows.slice(0, MOST_NAMED).map(({ name }) => style.name(name))
  const more = rows.length - names.length
  return names.join(', ') + (more > 0 ? ` and ${grouped(more)} more` : '')
}

function describeGone(gone: readonly Row[], style: DoubtStyle): string | undefined {
  if (gone.length === 0) return undefined
  return `Not checked, as this run lacks what the baseline has: ${namesOf(gone, style)}. Check that the tool ran to its end.`
}

function describeOtherLines(rows: readonly Row[], style: DoubtStyle): string | undefined {
  const [first, ...others] = rows.filter(countsOtherLines)
  if (!first?.count || !first.baselineCount) return undefined
  const [now, before] = [first.count.total, first.baselineCount.total]
  const likewise = others.length > 0 ? ` The counts also differ for ${namesOf(others, style)}.` : ''
  return (
    `The change in coverage may mislead: ${style.name(first.name)} counts ${counted(now, 'line')}, and its baseline ${grouped(before)}.${likewise} ` +
    `Unless that much code was ${now < before ? 'removed, check that this run' : "added, check that the baseline's run"} had all of its reports.`
  )
}

function describeFailedBaseline(rows: readonly Row[], style: DoubtStyle): string | undefined {
  const affected = rows.filter(({ baselineFailedTests = 0 }) => baselineFailedTests > 0)
  const [first] = affected
  if (!first?.from) return undefined
  return (
    `The baseline may be too low for ${namesOf(affected, style)}: ${counted(first.baselineFailedTests ?? 0, 'test')} failed on ${style.commit(first.from.object)}. ` +
    'Run that commit\'s job again, or set "baseline" to a commit whose tests passed.'
  )
}

/**
 * Returns a warning that coverage may be too low because tests failed. Failed tests can only
 * explain a bad result, so it warns only if the coverage fell or failed a check.
 */
function describeFailedRun(rows: readonly Row[], style: DoubtStyle): string | undefined {
  const affected = rows.filter(
    (row) => (row.failedTests ?? 0) > 0 && (isFailed(row) || (row.change ?? 0) < 0),
  )
  const [first] = affected
  if (!first) return undefined
  return `The value may be too low for ${namesOf(affected, style)}: ${counted(first.failedTests ?? 0, 'test')} failed in this run. Mend the tests first.`
}

function describeNoTests(rows: readonly Row[], style: DoubtStyle): string | undefined {
  const affected = passingWithoutTests(rows)
  if (affected.length === 0) return undefined
  return `No test ran, so nothing could fail for ${namesOf(affected, style)}. Check what selects or skips the tests.`
}

function describeOtherUnit(rows: readonly Row[], style: DoubtStyle): string | undefined {
  const affected = rows.filter(
    ({ otherUnit, checks }) =>
      otherUnit !== undefined && checks.some(({ verdict }) => verdict === 'no-baseline'),
  )
  if (affected.length === 0) return undefined
  return `Not compared, as the baseline has another unit: ${namesOf(affected, style)}. Judge this change yourself, or go back to that unit.`
}
