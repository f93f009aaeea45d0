import { counted, grouped } from '../counts.js'
import { Charts } from './charts.js'
import { showCommits } from './commit-list.js'
import type { PageData } from './data.js'
import { button, element, fill } from './dom.js'
import { dayOf, readModel, type Model } from './model.js'
import { View } from './view.js'

const ZOOMS = [30, 100, 1000]

function start(main: HTMLElement, model: Model): void {
  const { commits, series: all } = model
  const view = new View(model, (what) => {
    update(what)
  })
  const charts = new Charts(all, commits, view)
  const filter = element('input', {
    type: 'search',
    placeholder: 'Filter metrics, subjects and notes',
    'aria-label': 'Filter metrics, subjects and notes',
  })
  const zooms = [...ZOOMS.filter((count) => count < commits.length), commits.length].map(
    (count) => ({
      first: commits.length - count,
      control: button(count === commits.length ? 'All' : `Last ${grouped(count)}`, () => {
        view.zoom([commits.length - count, commits.length - 1])
      }),
    }),
  )
  const status = element('p', { class: 'faint', role: 'status' })
  const showOutside = button('', () => {
    view.zoom(view.whole)
    filter.focus()
  })
  const list = element('div')
  const help =
    'Point at a value for its commit, and click to open it. Drag to zoom. With a chart in focus: ← → Enter + − 0.'
  const chartSection = element(
    'section',
    {},
    element('h2', {}, 'Metrics'),
    element('p', { class: 'faint help' }, help),
    charts.container,
  )
  const listSection = element('section', {}, element('h2', {}, 'Commits and notes'), list)
  const controls = element(
    'div',
    { role: 'group', 'aria-label': 'Commits in view' },
    ...zooms.map(({ control }) => control),
  )
  const toNotes = button('Notes ↓', () => {
    listSection.scrollIntoView()
    listSection.focus({ preventScroll: true })
  })
  listSection.tabIndex = -1
  fill(
    main,
    element('div', { class: 'toolbar' }, filter, controls, toNotes, status, showOutside),
    chartSection,
    listSection,
  )

  function update(what: 'filter' | 'span'): void {
    const series = view.series()
    const shown = view.commits(series)
    const [first, last] = view.span
    if (filter.value !== view.filter.text) filter.value = view.filter.text
    for (const zoom of zooms)
      zoom.control.setAttribute(
        'aria-pressed',
        `${first === zoom.first && last === commits.length - 1}`,
      )
    const found = [
      ...(all.length > 0 ? [counted(series.length, 'metric')] : []),
      counted(shown.length, 'commit'),
    ].join(', ')
    const isEmpty = series.length + shown.length === 0
    const outside = view.countOutside(series)
    showOutside.hidden = outside === 0
    showOutside.textContent = `Show ${grouped(outside)} more outside the zoom`
    status.textContent = isEmpty
      ? `Nothing matches${outside > 0 ? ' here.' : '. Change the filter.'}`
      : `${found}; ${[...new Set(shown.length > 0 ? [shown.at(-1), shown[0]].map(dayOf) : [first, last].map((index) => dayOf(commits[index])))].join(' to ')}`
    chartSection.hidden = series.length === 0
    listSection.hidden = shown.length === 0
    toNotes.hidden = chartSection.hidden || listSection.hidden
    if (what === 'filter') charts.show(series)
    else charts.redraw()
    showCommits(list, shown, { series: series.length > 0 ? series : all, filter: view.filter })
    // The toolbar stays in view as the reader scrolls down, so scroll back up to the filter's
    // results.
    if (what === 'filter' && main.getBoundingClientRect().top < 0) main.scrollIntoView()
  }

  let typing: number | undefined
  filter.addEventListener('input', () => {
    clearTimeout(typing)
    // On a large page filtering is slow, so it waits for a pause in the typing.
    if (all.length * commits.length < 100_000) view.setFilter(filter.value)
    else
      typing = setTimeout(() => {
        view.setFilter(filter.value)
      }, 80)
  })
  addEventListener('keydown', (event) => {
    if (event.key !== '/' || document.activeElement === filter) return
    event.preventDefault()
    filter.focus()
  })
  update('filter')
}

const main = document.querySelector('main')
const model = readModel(JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData)
// If there are no notes, the HTML already holds a message that says what to do, so leave it alone.
if (main && !main.querySelector('.empty')) start(main, model)
