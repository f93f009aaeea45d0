import type { Comparison, Row } from '../metrics/comparison.js'
import {
  cellsOf,
  columnsOf,
  foldedTitle,
  NUMERIC,
  sections,
  verdict,
  type Cells,
  type TextStyle,
} from './comparison.js'

const MARKS = { failed: 'FAIL', passed: 'ok', 'no-baseline': '-', gone: '-', unchecked: '' }
/** A terminal cannot unfold, so up to this many folded rows are printed. */
const FEW = 10

export const PLAIN: TextStyle = {
  inert: (text) => text,
  strong: (text) => text,
  commit: (id) => id.slice(0, 12),
}

/** The verdict and the table, for a terminal or a log. */
export function comparisonText(comparison: Comparison, { showsAll = false } = {}): string[] {
  const { open, folded } = sections(comparison)
  const isWhole = showsAll || folded.length <= FEW
  const rows = isWhole ? [...open, ...folded] : open
  return [
    verdict(comparison, PLAIN),
    ...(rows.length > 0 ? ['', ...table(rows, comparison)] : []),
    ...(isWhole ? [] : [`And ${foldedTitle(folded)}.`]),
  ]
}

function table(rows: readonly Row[], { baseline }: Comparison): string[] {
  const cells = rows.map((row) => cellsOf(row, baseline))
  const names = columnsOf(cells)
  const isChecked = rows.some(({ checks }) => checks.length > 0)
  const columns = [
    ...(isChecked ? [aligned(['', ...rows.map(({ status }) => MARKS[status])], false)] : []),
    ...names.map((name) =>
      aligned([name, ...cells.map((row: Cells) => row[name])], NUMERIC.has(name)),
    ),
  ]
  return [undefined, ...rows].map((_, line) =>
    columns
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  )
}

function aligned(texts: readonly string[], isRight: boolean): string[] {
  const width = texts.reduce((most, text) => Math.max(most, text.length), 0)
  return texts.map((text) => (isRight ? text.padStart(width) : text.padEnd(width)))
}
