// The job summary, the comment, the commit status and the terminal all sum up a comparison with
// these sentences.

import { quoted } from '../../base/errors.js'
import { goneChecked, type Comparison, type Row } from '../../metrics/comparison.js'
import { counted, grouped } from '../counts.js'
import { describeBaseline } from './baseline.js'
import { cellsOf, shortChange } from './cells.js'
import { doubtsOf, type DoubtStyle } from './doubts.js'
import { byChange, isFailed, matters } from './sections.js'
import { printable, WHOLE_NAMES, type ShortNames } from './short-names.js'
import { unroundedReason } from './unrounded.js'

/** Formats the parts of a sentence for one kind of output, such as HTML or plain text. */
export interface TextStyle {
  /** Makes text from a user or a report harmless in this kind of output. */
  escape: (text: string) => string
  strong: (text: string) => string
  commit: (id: string) => string
  names: ShortNames
  /** The verdict names at most this many metrics. */
  mostNamed: number
  /**
   * True if the warnings are shown next to the verdict, so that the verdict need not mention them.
   */
  showsWarnings?: boolean
}

export const PLAIN: TextStyle = {
  escape: (text) => text,
  strong: (text) => text,
  commit: (id) => id.slice(0, 12),
  names: WHOLE_NAMES,
  mostNamed: 3,
}

export const PLAIN_DOUBTS: DoubtStyle = {
  name: quoted,
  commit: PLAIN.commit,
  sentence: PLAIN.escape,
}

/**
 * Sums up a comparison in one line: the result of the checks, the largest changes, and the
 * baseline's commit.
 */
export function verdict(comparison: Comparison, style: TextStyle): string {
  const { rows } = comparison
  if (rows.length === 0) return 'There are no metrics.'
  const gone = goneChecked(comparison).length
  // A warning that the result may be wrong goes at the start of the line, because a commit status
  // cuts off the end of a long line.
  const [doubt] = style.showsWarnings ? [] : doubtsOf(comparison, PLAIN_DOUBTS)
  return [
    ...(doubt ? [`In doubt: ${doubt.brief}.`] : []),
    ...outcome(comparison, style),
    ...(gone > 0
      ? [style.strong(`${counted(gone, 'checked metric')} ${gone === 1 ? 'is' : 'are'} gone.`)]
      : []),
    describeBaseline(comparison, style.commit),
  ].join(' ')
}

function outcome(comparison: Comparison, style: TextStyle): string[] {
  const { rows } = comparison
  const checks = rows
    .flatMap((row) => row.checks.map(({ verdict }) => ({ verdict, row })))
    .filter(({ verdict }) => verdict !== 'gone')
  const failed = checks.filter(({ verdict }) => verdict === 'failed').length
  if (failed > 0) {
    const lead = style.strong(`${grouped(failed)} of ${counted(checks.length, 'check')} failed:`)
    return [`${lead} ${listed(rows.filter(isFailed), style)}.`]
  }
  const undecided = checks.filter(({ verdict }) => verdict === 'no-baseline')
  const lack = undecided.some(({ row }) => row.baseline !== undefined)
    ? 'too little history'
    : 'no baseline'
  const passed =
    undecided.length > 0
      ? `No check failed; ${grouped(undecided.length)} had ${lack}.`
      : `${counted(checks.length, 'check')} passed.`
  return [
    ...(checks.length > 0 ? [style.strong(passed)] : []),
    `${describeMovement(comparison, style)}.`,
  ]
}

function describeMovement({ rows, baseline }: Comparison, style: TextStyle): string {
  const all = counted(rows.length, 'metric')
  if (!baseline) return rows.length <= style.mostNamed ? listed(rows, style) : `Measured ${all}`
  const moved = rows.filter(matters)
  if (moved.length > 0) return `${grouped(moved.length)} of ${all} changed: ${listed(moved, style)}`
  const added = rows.filter(({ change }) => change === undefined).length
  const state = rows.some(({ change }) => change) ? 'with no notable change' : 'unchanged'
  return added > 0
    ? `${counted(rows.length - added, 'metric')}, ${state}, and ${grouped(added)} new`
    : `${all}, ${state}`
}

function listed(rows: readonly Row[], style: TextStyle): string {
  const items = byChange(rows)
    .slice(0, style.mostNamed)
    .map((row) => describe(row, style))
  const more = rows.length - items.length
  return items.join('; ') + (more > 0 ? `; and ${grouped(more)} more` : '')
}

/** Describes one metric, as in "coverage.lines is 79.8% (−0.6 pt) and fails drop <= 0.5". */
export function describe(row: Row, { escape, names }: TextStyle): string {
  const { Metric: name, Value: value } = cellsOf(row, names, undefined)
  if (row.value === undefined) return `${escape(name)} is gone`
  const moved = row.change ? ` (${printable(shortChange(row))})` : ''
  const broken = row.checks
    .filter((check) => check.verdict === 'failed')
    .map((check) => {
      const reason = unroundedReason(check, row)
      return escape(check.rule) + (reason === undefined ? '' : ` (${reason})`)
    })
  return `${escape(name)} is ${escape(value + moved)}${broken.length > 0 ? ` and fails ${broken.join(' and ')}` : ''}`
}
