import { goneChecked, type Ancestor, type Comparison, type Row } from '../metrics/comparison.js'
import { quoted } from '../notes/errors.js'
import { counted, grouped } from './counts.js'
import { formatChange, formatNumber, sparkline } from './numbers.js'

// What the job summary, the comment and the terminal all say of a comparison.

const MOST_FAILED = 50
const MOST_CHANGED = 20
const NAMED_IN_VERDICT = 3
const SPARKLINE_LENGTH = 10
const LONGEST_NAME = 200

/** How one medium sets the parts of a sentence. */
export interface TextStyle {
  /** Text that came from a user or a report. */
  inert: (text: string) => string
  strong: (text: string) => string
  commit: (id: string) => string
}

export interface Sections {
  /** Those that failed, then those that changed most. */
  open: Row[]
  folded: Row[]
}

const COLUMNS = ['Metric', 'Value', 'Baseline', 'Change', 'Check', 'History'] as const
export const NUMERIC = new Set(['Value', 'Baseline', 'Change'])
export type Cells = Record<(typeof COLUMNS)[number], string>

export function sections({ rows }: Comparison): Sections {
  const failed = byChange(rows.filter(isFailed))
  const changed = byChange(rows.filter((row) => !isFailed(row) && row.change !== 0))
  const open = [...failed.slice(0, MOST_FAILED), ...changed.slice(0, MOST_CHANGED)]
  const unchanged = rows.filter((row) => !isFailed(row) && row.change === 0)
  return {
    open,
    folded: [...failed.slice(MOST_FAILED), ...changed.slice(MOST_CHANGED), ...unchanged],
  }
}

/** One line that is enough: what the checks came to, what moved most, and against which commit. */
export function verdict(comparison: Comparison, style: TextStyle): string {
  const { rows, baseline } = comparison
  const verdicts = rows
    .flatMap(({ checks }) => checks.map((check) => check.verdict))
    .filter((one) => one !== 'gone')
  const count = (wanted: string): number => verdicts.filter((one) => one === wanted).length
  const gone = goneChecked(comparison).length
  const missing =
    gone > 0
      ? `${style.strong(`${counted(gone, 'checked metric')} ${gone === 1 ? 'is' : 'are'} gone.`)} `
      : ''
  const against = missing + comparedWith(comparison, style)
  const list = (named: readonly Row[]): string => {
    const items = named.slice(0, NAMED_IN_VERDICT).map((row) => describe(row, style))
    return (
      items.join('; ') +
      (named.length > items.length ? `; and ${grouped(named.length - items.length)} more` : '')
    )
  }
  if (rows.length === 0) return 'There are no metrics.'
  if (count('failed') > 0) {
    const failed = `${grouped(count('failed'))} of ${counted(verdicts.length, 'check')} failed:`
    return `${style.strong(failed)} ${list(byChange(rows.filter(isFailed)))}. ${against}`
  }
  const unknown = count('no-baseline')
  const passed =
    unknown > 0
      ? `No check failed; ${grouped(unknown)} had no baseline.`
      : `${counted(verdicts.length, 'check')} passed.`
  const moved = byChange(rows.filter(({ change }) => change !== 0))
  const all = counted(rows.length, 'metric')
  const news = !baseline
    ? list(rows)
    : moved.length === 0
      ? `${all}, unchanged`
      : `${grouped(moved.length)} of ${all} changed: ${list(moved)}`
  return [...(verdicts.length > 0 ? [style.strong(passed)] : []), `${news}.`, against].join(' ')
}

/** Which commit that was, and why where it is not the one that was wanted. */
export function comparedWith(
  { rows, baseline, wanted }: Comparison,
  { commit }: TextStyle,
): string {
  if (!baseline)
    return wanted === undefined
      ? 'No baseline yet.'
      : `No baseline yet: ${commit(wanted)} has no numbers, so track the base branch too.`
  const used = `Baseline: ${commit(baseline.object)}, ${back(baseline)}`
  if (wanted !== undefined && wanted !== baseline.object)
    return `${used}, as ${commit(wanted)} has no numbers yet. The change includes the commits between them.`
  const older = rows.filter(({ from }) => from && from.object !== baseline.object).length
  return older > 0
    ? `${used}, which lacks ${counted(older, 'metric')}; older commits stand in.`
    : `${used}.`
}

/** Of the warning for checked metrics that a run lacks. */
export function describeGone(gone: readonly Row[]): string {
  const names = gone
    .slice(0, NAMED_IN_VERDICT)
    .map(({ name }) => quoted(name))
    .join(', ')
  const more =
    gone.length > NAMED_IN_VERDICT ? ` and ${grouped(gone.length - NAMED_IN_VERDICT)} more` : ''
  return `Not checked, as this run lacks what the baseline has: ${names}${more}. Check that the tool ran to its end.`
}

/** "coverage.lines is 79.8% (−0.6 pt) and fails drop <= 0.5". */
export function describe(row: Row, { inert }: Pick<TextStyle, 'inert'>): string {
  const { Metric: name, Value: value, Change: change } = cellsOf(row, undefined)
  if (row.value === undefined) return `${inert(name)} is gone`
  // The share says enough, where there is one.
  const moved = row.change ? ` (${/\(([+−][^()]*%)\)$/.exec(change)?.[1] ?? change})` : ''
  const broken = row.checks
    .filter((check) => check.verdict === 'failed')
    .map(({ rule }) => inert(rule))
  return `${inert(name)} is ${inert(value + moved)}${broken.length > 0 ? ` and fails ${broken.join(' and ')}` : ''}`
}

/** As plain text. A baseline from another commit than `usual` says so. */
export function cellsOf(row: Row, usual: Ancestor | undefined): Cells {
  const { name, value, unit, baseline, change, from, otherUnit } = row
  const elsewhere = from && usual && from.object !== usual.object ? ` (${from.distance} back)` : ''
  const noBaseline =
    otherUnit === undefined ? 'new' : `was ${otherUnit ? `in ${otherUnit}` : 'without a unit'}`
  // Beside a failure, the checks that passed would only hide which one it is.
  const telling = row.checks.filter(({ verdict }) => !isFailed(row) || verdict === 'failed')
  const rules = telling.map(({ rule, verdict }) =>
    verdict === 'no-baseline' ? `${rule} (no baseline)` : rule,
  )
  const cells = {
    Metric: name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name,
    Value: value === undefined ? '' : formatNumber(value, unit),
    Baseline: baseline === undefined ? '' : formatNumber(baseline, unit) + elsewhere,
    Change:
      value === undefined
        ? 'gone'
        : change === undefined
          ? noBaseline
          : formatChange(change, baseline ?? 0, unit),
    Check: rules.join(', '),
    History: value === undefined ? '' : sparkline([...row.history, value].slice(-SPARKLINE_LENGTH)),
  }
  // A name must not move a terminal's cursor, or start a line.
  for (const column of COLUMNS)
    cells[column] = cells[column].replace(
      /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu,
      '\uFFFD',
    )
  return cells
}

/** Those of the columns that say something. */
export function columnsOf(cells: readonly Cells[]): (keyof Cells)[] {
  return COLUMNS.filter((column) => cells.some((row) => row[column] !== ''))
}

export function foldedTitle(folded: readonly Row[]): string {
  const areUnchanged = folded.every((row) => row.change === 0 && !isFailed(row))
  return counted(folded.length, areUnchanged ? 'unchanged metric' : 'more metric')
}

function back({ distance }: Ancestor): string {
  return `${counted(distance, 'commit')} back`
}

function isFailed({ status }: Row): boolean {
  return status === 'failed'
}

/** The largest share first. What is gone matters more than any change, and what is new less. */
function byChange(rows: readonly Row[]): Row[] {
  const weight = ({ value, change, baseline }: Row): number => {
    if (change === undefined) return value === undefined ? Number.MAX_VALUE : -1
    return baseline ? Math.abs(change / baseline) : Math.abs(Math.sign(change))
  }
  return rows.toSorted((a, b) => weight(b) - weight(a))
}
