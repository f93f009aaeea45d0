import { groupBy } from '../../base/group-by.js'
import { Chart } from './chart.js'
import { element, showSome } from './dom.js'
import type { Commit, Series } from './model.js'
import type { View } from './view.js'

const FIRST_SHOWN = 120
/** If there are no more charts than this, each gets the page's whole width. */
const MOST_FULL_WIDTH_CHARTS = 4
/**
 * A group with more charts than this is split by the next part of the metric names, as `bench` into
 * `bench.parse` and `bench.print`, if the new groups average at least three charts.
 */
const LARGEST_GROUP = 9

/** Shows all charts, grouped by name. Only the charts near the screen are drawn. */
export class Charts {
  readonly container = element('div')
  private readonly charts = new Map<Element, Chart>()
  private readonly near = new Set<Chart>()
  private readonly depths = new Map<Series, number>()
  private isPrinting = false
  private readonly observer = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting } of changes) {
        const chart = this.charts.get(target)
        if (chart && isIntersecting) this.near.add(chart)
        else if (chart) this.near.delete(chart)
        if (!this.isPrinting) chart?.[isIntersecting ? 'draw' : 'erase']()
      }
    },
    { rootMargin: '400px' },
  )

  constructor(
    all: readonly Series[],
    private readonly commits: readonly Commit[],
    private readonly view: View,
  ) {
    this.group(all, 0)
    let width = innerWidth
    addEventListener('resize', () => {
      if (width !== (width = innerWidth)) this.redraw()
    })
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => {
      this.redraw()
    })
    addEventListener('beforeprint', () => {
      this.setPrinting(true)
    })
    addEventListener('afterprint', () => {
      this.setPrinting(false)
    })
  }

  show(series: readonly Series[]): void {
    this.observer.disconnect()
    for (const chart of this.near) chart.erase()
    this.near.clear()
    this.charts.clear()
    this.container.classList.toggle('few', series.length <= MOST_FULL_WIDTH_CHARTS)
    // Charts without a group come first, and each group stays together.
    const ordered = [...groupBy(series, (one) => this.headingOf(one))].sort(
      ([a], [b]) => Number(a !== '') - Number(b !== ''),
    )
    showSome(
      this.container,
      ordered.flatMap(([, members]) => members),
      { first: FIRST_SHOWN, render: (some) => this.sections(some) },
    )
  }

  redraw(): void {
    if (!this.isPrinting) for (const chart of this.near) chart.draw()
  }

  /**
   * Redraws the charts for printing or for the screen. The browser has not yet applied its print
   * styles when we draw, so the CSS class "printing" sets the paper's width and colours instead.
   */
  private setPrinting(isPrinting: boolean): void {
    this.isPrinting = isPrinting
    for (const chart of this.charts.values()) chart.erase()
    document.body.classList.toggle('printing', isPrinting)
    for (const chart of isPrinting ? this.charts.values() : this.near) chart.draw()
  }

  private sections(series: readonly Series[]): HTMLElement[] {
    return [...groupBy(series, (one) => this.headingOf(one))].map(([heading, members]) => {
      const cards = members.map((one) => {
        const chart = new Chart(
          one,
          one.path.slice(this.depths.get(one)).join('.'),
          this.commits,
          this.view,
        )
        this.charts.set(chart.card, chart)
        this.observer.observe(chart.card)
        return chart.card
      })
      const title = element(
        'h3',
        heading === '' ? { class: 'unseen' } : {},
        heading || 'Without a group',
      )
      return element('section', {}, title, element('div', { class: 'grid' }, ...cards))
    })
  }

  private headingOf(series: Series): string {
    return series.path.slice(0, this.depths.get(series)).join('.')
  }

  /**
   * Decides how many leading parts of each metric's dotted name become the heading above its chart.
   * The names of all `members` share their first `depth` parts.
   */
  private group(members: readonly Series[], depth: number): void {
    const parts = groupBy(members, ({ path }) =>
      path.length > depth + 1 ? (path[depth] ?? '') : '',
    )
    const isWorthIt =
      depth === 0 ||
      parts.size === 1 ||
      (members.length > LARGEST_GROUP && members.length >= 3 * parts.size)
    for (const [part, subgroup] of parts) {
      if (part !== '' && isWorthIt && subgroup.length > 1) this.group(subgroup, depth + 1)
      else for (const one of subgroup) this.depths.set(one, depth)
    }
  }
}
