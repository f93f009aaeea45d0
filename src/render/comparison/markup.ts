import type { Comparison, Row } from '../../metrics/comparison.js'
import type { Oid } from '../../notes/objects.js'
import { counted } from '../counts.js'
import { code, commitLink, escapeHtml, folded, paragraph } from '../markup.js'
import { cellsOf, columnsOf, NUMERIC, type Cells, type Column } from './cells.js'
import { doubtsOf } from './doubts.js'
import { foldedTitle, isFailed, sections } from './sections.js'
import { printable, shortNames } from './short-names.js'
import { verdict } from './verdict.js'
import { piecesOf } from './widths.js'

const MARKS = { failed: '❌', worse: '🔶', better: '🟢' }
const WARNING_MARK = '⚠️'
/** This many bytes are reserved for the tags, the titles and the line about omitted metrics. */
const FRAME_BYTES = 1500
/**
 * A long metric name gets a possible line break at least every this many characters, so that the
 * table's Change column still fits on a phone's screen.
 */
const LONGEST_PIECE = 22

export interface MarkupOptions {
  repositoryUrl: string
  maxBytes: number
  /** The title is the step's `key` input, which tells this table from those of other steps. */
  title?: string | undefined
}

/** Returns the verdict and the table as HTML, for the job summary and the comment. */
export function comparisonMarkup(
  comparison: Comparison,
  { repositoryUrl, maxBytes, title }: MarkupOptions,
): string {
  const { rows, baseline } = comparison
  const names = shortNames(
    rows.map(({ name }) => name),
    title,
  )
  const commit = (id: Oid): string => commitLink(repositoryUrl, id)
  const doubts = doubtsOf(comparison, {
    name: (name) => breakable(printable(name)),
    commit,
    sentence: escapeHtml,
  })
  const line = verdict(comparison, {
    escape: (text) => escapeCell(text).replace(/(?<=\d) (?=\p{L})/gu, '\u00a0'),
    strong: (text) => `<b>${text}</b>`,
    commit,
    names,
    mostNamed: 1,
    showsWarnings: true,
  })
  const mark = comparison.passed && doubts.length > 0 ? WARNING_MARK : markOfVerdict(comparison)
  const head = [
    paragraph(`${mark} ${title === undefined ? '' : `${code(title)}: `}${line}`),
    ...doubts.map(({ text }) => `<blockquote>${paragraph(`<b>Warning:</b> ${text}`)}</blockquote>`),
  ].join('\n\n')
  const cells = new Map(rows.map((row) => [row, cellsOf(row, names, baseline)]))
  const [onlyCheck, otherCheck] = new Set([...cells.values()].map(({ Check }) => Check))
  const sharedCheck = rows.length > 1 && otherCheck === undefined ? onlyCheck : undefined
  const legend = legendOf(rows, names.shared, sharedCheck)

  let room = maxBytes - FRAME_BYTES - Buffer.byteLength(head + legend)
  let omitted = 0
  const table = (shown: readonly Row[]): string => {
    const columns = columnsOf(shown.flatMap((row) => cells.get(row) ?? [])).filter(
      (column) => column !== 'Check' || !sharedCheck,
    )
    const lines = shown.flatMap((row) => {
      const html = rowMarkup(row, cells.get(row) as Cells, columns)
      room -= Buffer.byteLength(html) + 1
      omitted += room < 0 ? 1 : 0
      return room < 0 ? [] : [html]
    })
    const heads = columns.map(
      (name) => `<th align="${NUMERIC.has(name) ? 'right' : 'left'}">${name}</th>`,
    )
    return lines.length === 0
      ? ''
      : ['<table>', `<tr>${heads.join('')}</tr>`, ...lines, '</table>'].join('\n')
  }
  const parts = sections(comparison)
  const [openTable, foldedTable] = [table(parts.open), table(parts.folded)]
  const omission =
    omitted > 0
      ? paragraph(
          `<em>${counted(omitted, 'metric')} did not fit here. Set ${code('output-file')} to get all.</em>`,
        )
      : ''
  const details =
    foldedTable &&
    folded(
      foldedTitle(parts),
      [foldedTable, openTable ? '' : legend, omission].filter(Boolean).join('\n'),
    )
  return `${[head, openTable, openTable && legend, details || omission].filter(Boolean).join('\n\n')}\n`
}

/**
 * Returns the footer "As of <commit>", for a table that is shown where readers cannot otherwise
 * tell which commit was measured.
 */
export function asOf(repositoryUrl: string, commit: Oid): string {
  return paragraph(`<sub>As of ${commitLink(repositoryUrl, commit)}</sub>`)
}

function markOfVerdict(comparison: Comparison): string {
  const verdicts = comparison.rows.flatMap(({ checks }) => checks.map((check) => check.verdict))
  if (!comparison.passed) return MARKS.failed
  return verdicts.includes('passed') ? '✅' : '📊'
}

function markOf(row: Row): keyof typeof MARKS | undefined {
  return isFailed(row) ? 'failed' : row.trend
}

/**
 * Returns the line of small print that explains the table's symbols. If all rows have the same
 * check, or their names were shortened, it also gives that check and the omitted part of the names.
 */
function legendOf(
  rows: readonly Row[],
  sharedName: string | undefined,
  sharedCheck: string | undefined,
): string {
  const used = new Set(rows.map(markOf))
  const parts = [
    ...Object.entries(MARKS).flatMap(([word, mark]) =>
      used.has(word as keyof typeof MARKS) ? `${mark} ${word}` : [],
    ),
    ...(sharedCheck ? [`checked by ${code(sharedCheck)}`] : []),
    ...(sharedName === undefined ? [] : [`names are short for ${code(sharedName)}`]),
  ]
  return parts.length > 0 ? paragraph(`<sub>${parts.join(' · ')}</sub>`) : ''
}

function rowMarkup(row: Row, cells: Cells, columns: readonly Column[]): string {
  const kind = markOf(row)
  const marked = columns.includes('Change') ? 'Change' : 'Value'
  const shown = columns.map((column) => {
    const text = cells[column]
    if (column === 'Metric') return `<td>${breakable(text)}</td>`
    if (column === 'History') return `<td><sub>${text}</sub></td>`
    if (column === 'Check')
      return `<td>${text
        .split(', ')
        .filter(Boolean)
        .map((rule) => unbroken(escapeCell(rule)))
        .join('<br>')}</td>`
    const number =
      column === marked && kind === 'failed' ? `<b>${escapeCell(text)}</b>` : escapeCell(text)
    return `<td align="right">${unbroken(column === marked && kind ? `${number} ${MARKS[kind]}` : number)}</td>`
  })
  return `<tr>${shown.join('')}</tr>`
}

function unbroken(html: string): string {
  return html.replaceAll(' ', '\u00a0')
}

/**
 * Formats a name as code that may wrap. GitHub drops CSS, so zero-width spaces mark where it may
 * break.
 */
function breakable(name: string): string {
  return code(
    piecesOf(name, LONGEST_PIECE)
      .join('\u200b')
      .replace(/(?<=[ -])\u200b/g, ''),
  )
}

/**
 * Escapes a table cell for HTML. A number with a common unit, such as "12 ms", stays plain text,
 * because GitHub cannot turn it into a link or a mention and it is easier to read. Any other text
 * is formatted as code.
 */
function escapeCell(text: string): string {
  const isNumber =
    /^(?:new|gone|(?:[\d\s,%()±+−≤≥]|\.\d|\b(?:[nµm]?s|[kMG]?B|pt|back|ops?|iter|allocs|of|values)\b|µs|noise:?|\/)*)$/.test(
      text,
    )
  return isNumber ? escapeHtml(text) : code(text)
}
