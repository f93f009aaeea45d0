import type { BranchHistory } from '../../commands/report.js'
import { nameOf } from '../../metrics/metric.js'
import { subjectOf } from '../../notes/commit-format.js'
import { shortNotesRef } from '../../notes/ref-names.js'
import { textOf } from '../../notes/text.js'
import { dateOf } from './json.js'
import { partsOf } from './note-parts.js'
import { SeriesIndex, type Series } from './series.js'

/** Without this mark, Excel reads the file in a legacy code page and not as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF'

/**
 * Yields a CSV file with a row for each commit, oldest first. Each metric gets a column, and so
 * does each ref whose notes hold more than metrics.
 */
export async function* historyCsv(history: BranchHistory): AsyncGenerator<string> {
  const index = new SeriesIndex()
  const withText = new Set<string>()
  for await (const { notes } of history.read('newest-first')) {
    for (const { ref, content } of notes) {
      const { metrics, fields } = partsOf(content)
      for (const metric of metrics) index.place(ref, metric)
      if (fields?.length !== 0) withText.add(ref)
    }
  }
  const [columns, refs] = [index.all, [...withText].sort()]
  const hasSeveral = new Set(columns.map(({ ref }) => ref)).size > 1
  const title = (series: Series): string =>
    `${hasSeveral ? `${shortNotesRef(series.ref)}:` : ''}${nameOf(series)}${series.unit ? ` (${series.unit})` : ''}`
  yield (
    BYTE_ORDER_MARK +
    row(['object', 'date', 'author', 'subject', ...columns.map(title), ...refs].map(text))
  )

  for await (const { commit, notes } of history.read('oldest-first')) {
    const placed = notes.flatMap(({ ref, content }) =>
      partsOf(content).metrics.map((metric) => index.place(ref, metric)),
    )
    const values = new Map(placed.map(({ series, digits }) => [series, digits]))
    const noteIn = (ref: string): string => {
      const content = notes.find((note) => note.ref === ref)?.content
      return content
        ? (textOf(content)?.replace(/\n$/, '') ?? `(binary, ${content.length} bytes)`)
        : ''
    }
    yield row([
      ...[commit.id, dateOf(commit), commit.author.name, subjectOf(commit)].map(text),
      ...columns.map((series) => values.get(series) ?? ''),
      ...refs.map(noteIn).map(text),
    ])
  }
}

function row(cells: readonly string[]): string {
  return `${cells.join(',')}\r\n`
}

/**
 * Quotes a cell for CSV. A leading apostrophe keeps a spreadsheet from running the text as a
 * formula.
 */
function text(value: string): string {
  const harmless = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/.test(value) ? `'${value}` : value
  return /[",;\t\r\n]/.test(harmless) ? `"${harmless.replaceAll('"', '""')}"` : harmless
}
