import type { Comparison, Row } from '../../metrics/comparison.js'
import { cellsOf, columnsOf, NUMERIC, type Cells, type Column } from './cells.js'
import { foldedTitle, sections } from './sections.js'
import { shortNames, WHOLE_NAMES } from './short-names.js'
import { PLAIN, verdict } from './verdict.js'
import { piecesOf, widthOf } from './widths.js'

/**
 * On GitHub, the less important rows are in a collapsed section. A terminal cannot expand one, so
 * those rows are printed too if there are at most this many.
 */
const MOST_FOLDED_ROWS_PRINTED = 10
const GAP = '  '
/** If the terminal is too narrow, these columns are dropped in this order. */
const DISPENSABLE: readonly Column[] = ['History', 'Baseline']
const SHORTEST_NAME = 12

export interface TextOptions {
  showsAll?: boolean
  /** The width is in terminal columns. Without it, no line is wrapped and no name is shortened. */
  width?: number | undefined
  key?: string | undefined
}

/** Returns the verdict and the table as lines of text, for a terminal or a log. */
export function comparisonText(
  comparison: Comparison,
  { showsAll = false, width = Infinity, key }: TextOptions = {},
): string[] {
  const { open, folded } = sections(comparison)
  // Show some rows even if none has failed or changed. Output without any number would look as if
  // nothing had been measured.
  const parts =
    open.length > 0
      ? { open, folded }
      : {
          open: folded.slice(0, MOST_FOLDED_ROWS_PRINTED),
          folded: folded.slice(MOST_FOLDED_ROWS_PRINTED),
        }
  const isWhole = showsAll || parts.folded.length <= MOST_FOLDED_ROWS_PRINTED
  const rows = isWhole ? [...parts.open, ...parts.folded] : parts.open
  const names =
    width === Infinity
      ? WHOLE_NAMES
      : shortNames(
          comparison.rows.map(({ name }) => name),
          key,
        )
  const cells = rows.map((row) => cellsOf(row, names, comparison.baseline))
  return [
    ...wrapped(verdict(comparison, { ...PLAIN, names, showsWarnings: true }), width),
    ...(rows.length > 0 ? ['', ...table(rows.map(markOf), cells, width)] : []),
    ...(isWhole ? [] : [`And ${foldedTitle(parts)}.`]),
    ...(names.shared === undefined ? [] : wrapped(`Names are short for ${names.shared}`, width)),
  ]
}

function markOf({ status, trend }: Row): string {
  return status === 'failed' ? 'FAIL' : (trend ?? (status === 'passed' ? 'ok' : ''))
}

function table(marks: readonly string[], cells: readonly Cells[], width: number): string[] {
  const lead = marks.some(Boolean) ? [aligned(['', ...marks], false)] : []
  const textsOf = (name: Column): string[] => [name, ...cells.map((row) => row[name])]
  const columns = new Map(
    columnsOf(cells).map((name) => [name, aligned(textsOf(name), NUMERIC.has(name))]),
  )
  const lineAt = (line: number): string =>
    [...lead, ...columns.values()].map((column) => column[line]).join(GAP)
  const excess = (): number => Math.max(widthOf(lineAt(0)) - width, 0)
  for (const name of DISPENSABLE) if (excess() > 0) columns.delete(name)

  // If a name is too long to fit beside its numbers, it continues on the lines below.
  const room = Math.max(widest(textsOf('Metric')) - excess(), SHORTEST_NAME)
  const names = textsOf('Metric').map((name) => piecesOf(name, room))
  columns.set(
    'Metric',
    aligned(
      names.map(([first = '']) => first),
      false,
    ),
  )
  const indent = lead.map(([head = '']) => head + GAP).join('')
  return names.flatMap(([, ...rest], line) =>
    [lineAt(line), ...rest.map((piece) => indent + piece)].map((text) => text.trimEnd()),
  )
}

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0)
}

function aligned(texts: readonly string[], isRight: boolean): string[] {
  const width = widest(texts)
  return texts.map((text) => {
    const padding = ' '.repeat(width - widthOf(text))
    return isRight ? padding + text : text + padding
  })
}

/** Wraps text at spaces, but never between a number and its unit. */
function wrapped(text: string, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(/(?<!\d) | (?=\()/)) {
    const last = lines.at(-1)
    if (last === undefined || widthOf(`${last} ${word}`) > width) lines.push(word)
    else lines[lines.length - 1] = `${last} ${word}`
  }
  return lines
}
