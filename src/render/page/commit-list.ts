import { counted } from '../counts.js'
import { formatNumber } from '../numbers.js'
import { changeAt } from './chart.js'
import { element, showSome } from './dom.js'
import type { Filter } from './filter.js'
import { dayOf, type Commit, type Note, type Series } from './model.js'

const FIRST_SHOWN = 30

/**
 * Matches a cell that holds a number, perhaps with a sign, a unit or a percentage. Such a cell is
 * kept on one line, while longer text has to wrap.
 */
const NUMBER = /^[-+−±]?\d.{0,31}$/

interface Listing {
  /** Each listed commit has a folded table with its values in these series. */
  series: readonly Series[]
  filter: Filter
}

export function showCommits(
  container: HTMLElement,
  commits: readonly Commit[],
  listing: Listing,
): void {
  showSome(container, commits, {
    first: FIRST_SHOWN,
    render: (some) => some.map((commit) => commitCard(commit, listing)),
  })
}

function commitCard(commit: Commit, { series, filter }: Listing): HTMLElement {
  const { id, url, subject, author, notes } = commit
  const found = filter.foundByValue(commit)
  const short = element('code', {}, id.slice(0, 7))
  return element(
    'article',
    { class: 'commit' },
    element(
      'h3',
      {},
      url ? element('a', { href: url, rel: 'noopener' }, short) : short,
      ' ',
      element('bdi', {}, subject),
    ),
    element('p', { class: 'faint' }, `${dayOf(commit)}, `, element('bdi', {}, author)),
    ...notes.map(noteBlock),
    found.length > 0 && valueTable(commit, found),
    values(commit, series),
  )
}

function noteBlock({ ref, body, whole }: Note): HTMLElement {
  const size = formatNumber(whole ?? 0, 'B')
  const remark =
    whole !== undefined &&
    (body === '' ? `A binary note of ${size}.` : `Cut short here. The whole note has ${size}.`)
  const content = typeof body === 'string' ? body !== '' && element('pre', {}, body) : table(body)
  return element(
    'div',
    { class: 'note' },
    element('span', { class: 'ref' }, ref),
    content,
    remark && element('p', { class: 'faint' }, remark),
  )
}

/**
 * Returns a folded table of the commit's values. The table is built only when the reader unfolds
 * it.
 */
function values(commit: Commit, series: readonly Series[]): HTMLElement | undefined {
  const measured = series.filter((one) => one.on(commit.index) !== undefined)
  if (measured.length === 0) return undefined
  const details = element('details', {}, element('summary', {}, counted(measured.length, 'metric')))
  details.addEventListener(
    'toggle',
    () => {
      details.append(valueTable(commit, measured))
    },
    { once: true },
  )
  return details
}

function valueTable({ index }: Commit, series: readonly Series[]): HTMLElement {
  const rows = series.map((one) => {
    const position = one.on(index) ?? 0
    return [
      one.name + (one.ref ? ` in ${one.ref}` : ''),
      formatNumber(one.points.values[position] ?? 0, one.unit, 2),
      changeAt(one, position),
    ]
  })
  return table(rows)
}

function table(rows: readonly (readonly string[])[]): HTMLElement {
  const body = element('tbody')
  for (const [name, ...cells] of rows)
    body.append(
      element(
        'tr',
        {},
        element('th', { scope: 'row' }, name),
        ...cells.map((cell) => element('td', NUMBER.test(cell) ? { class: 'number' } : {}, cell)),
      ),
    )
  return element('table', {}, body)
}
