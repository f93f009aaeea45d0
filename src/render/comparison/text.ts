import type { Comparison, Row } from '../../metrics/comparison.js'
import { cellsOf, columnsOf, NUMERIC, type Cells, type Column } from './cells.js'
import { foldedTitle, sections } from './sections.js'
import { shortNames, WHOLE_NAMES } from './short-names.js'
import { PLAIN, verdict } from './verdict.js'

/** A terminal cannot unfold, so up to this many folded rows are printed. */
const FEW = 10
const GAP = '  '
/** In the order in which a narrow terminal does without them. */
const DISPENSABLE: readonly Column[] = ['History', 'Baseline']
const SHORTEST_NAME = 12

export interface TextOptions {
  showsAll?: boolean
  /** In columns. Unset, no line is wrapped and no name shortened. */
  width?: number | undefined
  key?: string | undefined
}

/** The verdict and the table, for a terminal or a log. */
export function comparisonText(
  comparison: Comparison,
  { showsAll = false, width = Infinity, key }: TextOptions = {},
): string[] {
  const { open, folded } = sections(comparison)
  // A run that printed no number would look as if it had measured none.
  const parts =
    open.length > 0 ? { open, folded } : { open: folded.slice(0, FEW), folded: folded.slice(FEW) }
  const isWhole = showsAll || parts.folded.length <= FEW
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
    ...wrapped(verdict(comparison, { ...PLAIN, names }), width),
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
  const columns = new Map(
    columnsOf(cells).map((name) => [
      name,
      aligned([name, ...cells.map((row) => row[name])], NUMERIC.has(name)),
    ]),
  )
  const excess = (): number =>
    [...lead, ...columns.values()].map(([head]) => head).join(GAP).length - width
  for (const name of DISPENSABLE) if (excess() > 0) columns.delete(name)
  const names = columns.get('Metric') ?? []
  // What a name cannot show beside its numbers goes on below them.
  const room = Math.max((names[0]?.length ?? 0) - Math.max(excess(), 0), SHORTEST_NAME)
  columns.set(
    'Metric',
    names.map((name) => name.slice(0, room)),
  )
  const indent = lead.map(([head = '']) => head + GAP).join('')
  return names.flatMap((name, line) => [
    [...lead, ...columns.values()]
      .map((column) => column[line])
      .join(GAP)
      .trimEnd(),
    ...(
      name
        .slice(room)
        .trimEnd()
        .match(new RegExp(`.{1,${Math.min(room, name.length)}}`, 'gu')) ?? []
    ).map((rest) => indent + rest),
  ])
}

function aligned(texts: readonly string[], isRight: boolean): string[] {
  const width = texts.reduce((most, text) => Math.max(most, text.length), 0)
  return texts.map((text) => (isRight ? text.padStart(width) : text.padEnd(width)))
}

/** At spaces, but for those between a number and its unit. */
function wrapped(text: string, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(/(?<!\d) | (?=\()/)) {
    const last = lines.at(-1)
    if (last === undefined || last.length + 1 + word.length > width) lines.push(word)
    else lines[lines.length - 1] = `${last} ${word}`
  }
  return lines
}
