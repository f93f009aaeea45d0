import type { Comparison, Row } from '../metrics/comparison.js'
import {
  cellsOf,
  columnsOf,
  foldedTitle,
  NUMERIC,
  sections,
  verdict,
  type Cells,
} from './comparison.js'
import { code, commitLink, escapeHtml, paragraph } from './markup.js'
import { counted } from './counts.js'

const MARKS = { failed: '❌', passed: '✅', 'no-baseline': '➖', gone: '➖', unchecked: '' }
/** Enough for the tags, the titles and the line about what is left out. */
const FRAME_BYTES = 1500

export interface MarkupOptions {
  repositoryUrl: string
  maxBytes: number
  /** Tells this table from those of other steps. */
  title?: string | undefined
}

/** The verdict and the table, for the job summary and the comment. */
export function comparisonMarkup(
  comparison: Comparison,
  { repositoryUrl, maxBytes, title }: MarkupOptions,
): string {
  const { rows, passed, baseline } = comparison
  const isChecked = rows.some(({ checks }) => checks.length > 0)
  const line = verdict(comparison, {
    inert,
    strong: (text) => `<b>${text}</b>`,
    commit: (id) => commitLink(repositoryUrl, id),
  })
  const mark = isChecked ? MARKS[passed ? 'passed' : 'failed'] : '📊'
  const head = paragraph(`${mark} ${title === undefined ? '' : `${code(title)}: `}${line}`)

  let room = maxBytes - FRAME_BYTES - Buffer.byteLength(head)
  let omitted = 0
  const table = (shown: readonly Row[]): string => {
    const cells = shown.map((row) => cellsOf(row, baseline))
    const columns = columnsOf(cells)
    const lines = shown.flatMap((row, index) => {
      const html = rowMarkup(
        isChecked ? MARKS[row.status] : undefined,
        cells[index] as Cells,
        columns,
      )
      room -= Buffer.byteLength(html) + 1
      omitted += room < 0 ? 1 : 0
      return room < 0 ? [] : [html]
    })
    const heads = columns.map(
      (name) => `<th align="${NUMERIC.has(name) ? 'right' : 'left'}">${name}</th>`,
    )
    return lines.length === 0
      ? ''
      : [
          '<table>',
          `<tr>${isChecked ? '<th></th>' : ''}${heads.join('')}</tr>`,
          ...lines,
          '</table>',
        ].join('\n')
  }
  const { open, folded } = sections(comparison)
  const [first, rest] = [table(open), table(folded)]
  const omission =
    omitted > 0
      ? paragraph(
          `<em>${counted(omitted, 'metric')} did not fit here. Set ${code('output-file')} to get all.</em>`,
        )
      : ''
  const details =
    rest && `<details><summary>${foldedTitle(folded)}</summary>\n${rest}\n${omission}</details>`
  return `${[head, first, details || omission].filter(Boolean).join('\n\n')}\n`
}

function rowMarkup(
  mark: string | undefined,
  cells: Cells,
  columns: readonly (keyof Cells)[],
): string {
  const shown = columns.map((column) => {
    const text = cells[column]
    if (NUMERIC.has(column))
      return `<td align="right">${inert(text).replaceAll(' ', '\u00a0')}</td>`
    return `<td>${text && code(text)}</td>`
  })
  return `<tr>${mark === undefined ? '' : `<td>${mark}</td>`}${shown.join('')}</tr>`
}

/** Numbers with a usual unit read better outside a box, and can be no link or mention. */
function inert(text: string): string {
  const isNumber =
    /^(?:new|gone|(?:[\d\s,%()±+−]|\.\d|\b(?:[nµm]?s|[kMG]?B|pt|back|op|iter)\b|µs|\/)*)$/.test(
      text,
    )
  return isNumber ? escapeHtml(text) : code(text)
}
