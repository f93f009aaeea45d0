// The sentences that the job summary, the comment, the status and the terminal all say of a comparison.

import { quoted } from '../../base/errors.js'
import { goneChecked, type Comparison, type Row } from '../../metrics/comparison.js'
import { counted, grouped } from '../counts.js'
import { describeBaseline } from './baseline.js'
import { cellsOf, shortChange } from './cells.js'
import { doubtsOf, type DoubtStyle } from './doubts.js'
import { byChange, isFailed, matters } from './sections.js'
import { printable, WHOLE_NAMES, type ShortNames } from './short-names.js'
import { unroundedReason } from './unrounded.js'

/** How one medium sets the parts of a sentence. */
export interface TextStyle {
  /** Text that came from a user or a report. */
  inert: (text: string) => string
  strong: (text: string) => string
  commit: (id: string) => string
  names: ShortNames
  /** How many metrics the verdict names. */
  mostNamed: number
  /** True where the warnings stand beside the verdict, which then need not tell of them. */
  showsWarnings?: boolean
}

export const PLAIN: TextStyle = {
  inert: (text) => text,
  strong: (text) => text,
  commit: (id) => id.slice(0, 12),
  names: WHOLE_NAMES,
  mostNamed: 3,
}

export const PLAIN_DOUBTS: DoubtStyle = {
  name: quoted,
  commit: PLAIN.commit,
  sentence: PLAIN.inert,
}

/** One line that is enough: what the checks came to, what moved most, and against which commit. */
export function verdict(comparison: Comparison, style: TextStyle): string {
  const { rows } = comparison
  if (rows.length === 0) return 'There are no metrics.'
  const gone = goneChecked(comparison).length
  // A status is cut short, so its doubt comes first.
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
  const open = checks.filter(({ verdict }) => verdict === 'no-baseline')
  const lack = open.some(({ row }) => row.baseline !== undefined)
    ? 'too little history'
    : 'no baseline'
  const passed =
    open.length > 0
      ? `No check failed; ${grouped(open.length)} had ${lack}.`
      : `${counted(checks.length, 'check')} passed.`
  return [...(checks.length > 0 ? [style.strong(passed)] : []), `${news(comparison, style)}.`]
}

function news({ rows, baseline }: Comparison, style: TextStyle): string {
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

/** "coverage.lines is 79.8% (−0.6 pt) and fails drop <= 0.5". */
export function describe(row: Row, { inert, names }: TextStyle): string {
  const { Metric: name, Value: value } = cellsOf(row, names, undefined)
  if (row.value === undefined) return `${inert(name)} is gone`
  const moved = row.change ? ` (${printable(shortChange(row))})` : ''
  const broken = row.checks
    .filter((check) => check.verdict === 'failed')
    .map((check) => {
      const reason = unroundedReason(check, row)
      return inert(check.rule) + (reason === undefined ? '' : ` (${reason})`)
    })
  return `${inert(name)} is ${inert(value + moved)}${broken.length > 0 ? ` and fails ${broken.join(' and ')}` : ''}`
}
