import type uPlot from 'uplot'
import { formatChange, formatNumber } from '../numbers.js'
import { element, fill } from './dom.js'
import { followDrags, type Stretch } from './drag.js'
import { dayOf, STALE, type Commit, type Series } from './model.js'
import { drawPlot } from './plot.js'
import { Tooltip } from './tooltip.js'
import type { View } from './view.js'

/** The pointer selects a value if it is within this many pixels of it. */
const REACH = 30

/** Formats the change from the series' previous value, however many commits back that value is. */
export function changeAt({ points: { values }, unit }: Series, position: number): string {
  const [before, value = 0] = [values[position - 1], values[position]]
  return before === undefined
    ? ''
    : formatChange(Number((value - before).toPrecision(7)), before, unit)
}

/** Returns the part of the plot that a drag covers, in pixels from the plot's left edge. */
function edgesOf(stretch: Stretch, plot: uPlot): [left: number, right: number] {
  const { left, width } = plot.over.getBoundingClientRect()
  const inPlot = (x: number): number => Math.min(Math.max(x - left, 0), width)
  return [inPlot(Math.min(...stretch)), inPlot(Math.max(...stretch))]
}

/** Shows one metric on a card. The plot is drawn only while the card is near the screen. */
export class Chart {
  readonly card: HTMLElement
  private readonly area: HTMLElement
  private readonly latest = element('span', { class: 'latest' })
  private readonly marker = element('div', { class: 'marker', hidden: '' })
  private readonly tip: Tooltip
  private plot: uPlot | undefined
  /**
   * This is the index in `series.points` of the value that the pointer or keyboard has selected.
   */
  private position: number | undefined

  constructor(
    private readonly series: Series,
    title: string,
    private readonly commits: readonly Commit[],
    private readonly view: View,
  ) {
    const label = `Chart of ${series.name}. Arrow keys go through its values.`
    this.area = element('div', {
      class: 'plot',
      tabindex: '0',
      role: 'application',
      'aria-label': label,
    })
    this.tip = new Tooltip(this.area)
    const heading = element(
      'h4',
      { title: series.name },
      title,
      series.ref !== undefined && element('small', {}, ` in ${series.ref}`),
    )
    this.card = element(
      'figure',
      { class: 'chart' },
      element('figcaption', {}, heading, this.latest),
      this.area,
      this.tip.box,
    )
    this.listen()
  }

  draw(): void {
    const { series, commits, view, area } = this
    const [first, last] = this.inView()
    const value = first <= last ? series.points.values[last] : undefined
    const lastAt = series.points.at[last] ?? 0
    fill(
      this.latest,
      element(
        'strong',
        {},
        value === undefined ? 'no value here' : formatNumber(value, series.unit),
      ),
      value !== undefined &&
        (lastAt < view.span[1] - STALE
          ? ` when last seen, on ${dayOf(commits[lastAt])}`
          : ` ${changeAt(series, last)}`),
    )
    this.erase()
    this.plot = drawPlot(area, { series, commits, span: view.span })
    this.plot.over.append(this.marker)
    // If the chart has the focus, select the same value again after the redraw. That has to wait
    // for a microtask, because uPlot has not laid out the new plot yet.
    const kept = document.activeElement === area ? this.position : undefined
    queueMicrotask(() => {
      this.point(kept)
    })
  }

  erase(): void {
    this.plot?.destroy()
    this.plot = undefined
    this.tip.hide()
  }

  private listen(): void {
    const { area } = this
    let pointedBeforePress: number | undefined
    area.addEventListener('pointermove', (event) => {
      if (event.pointerType === 'mouse')
        this.point(event.buttons === 0 ? this.nearest(event.clientX) : this.position)
    })
    area.addEventListener('pointerdown', (event) => {
      pointedBeforePress =
        event.pointerType === 'mouse' ? this.nearest(event.clientX) : this.position
    })
    followDrags(area, {
      onMove: (stretch) => {
        this.highlight(stretch)
      },
      onDrop: (stretch) => {
        this.zoomTo(stretch)
      },
      onClick: (event) => {
        this.point(this.nearest(event.clientX))
        // A finger cannot hover, so the first tap only selects a value, and a second tap opens its
        // commit.
        if (this.position === pointedBeforePress) this.open()
      },
    })
    area.addEventListener('pointerleave', (event) => {
      if (event.pointerType === 'mouse') this.point(undefined)
    })
    area.addEventListener('blur', () => {
      this.point(undefined)
    })
    area.addEventListener('focus', () => {
      // On focus, a browser does not scroll to a chart that is partly visible, so we bring all of
      // it into view.
      if (area.matches(':focus-visible')) this.card.scrollIntoView({ block: 'nearest' })
      this.point(this.position ?? this.inView()[1])
    })
    area.addEventListener('keydown', (event) => {
      if (!event.ctrlKey && !event.metaKey && !event.altKey && this.press(event.key))
        event.preventDefault()
    })
  }

  private highlight(stretch: Stretch | undefined): void {
    const { plot } = this
    if (!plot) return
    const [left, right] = stretch ? edgesOf(stretch, plot) : [0, 0]
    plot.setSelect({ left, width: right - left, top: 0, height: plot.over.clientHeight })
  }

  private zoomTo(stretch: Stretch): void {
    const { plot } = this
    if (!plot) return
    const [left, right] = edgesOf(stretch, plot)
    if (left < right)
      this.view.zoom([Math.floor(plot.posToVal(left, 'x')), Math.ceil(plot.posToVal(right, 'x'))])
  }

  /** Handles a key press, and returns whether the chart has a use for that key. */
  private press(key: string): boolean {
    const { view, series } = this
    const [first, last] = this.inView()
    const now = this.position ?? last
    const target = {
      ArrowLeft: now - 1,
      ArrowRight: now + 1,
      PageUp: now - 20,
      PageDown: now + 20,
      Home: first,
      End: last,
    }[key]
    const factor = { '+': 0.5, '=': 0.5, '-': 2 }[key]
    const centre = series.points.at[now] ?? view.span[1]
    const [left, right] = view.span.map((edge) =>
      Math.round(centre + (edge - centre) * (factor ?? 1)),
    ) as [number, number]
    if (target !== undefined) this.point(Math.min(Math.max(target, first), last))
    else if (factor !== undefined) view.zoom([left, right])
    else if (key === '0' || key === 'Escape') view.zoom(view.whole)
    else if (key === 'Enter') this.open()
    else return false
    return true
  }

  /** Returns the positions of the first and the last point in view. */
  private inView(): [number, number] {
    const [first, last] = this.view.span
    return [this.series.from(first), this.series.from(last + 1) - 1]
  }

  private nearest(clientX: number): number | undefined {
    const { plot, series } = this
    if (!plot) return undefined
    const x = clientX - plot.over.getBoundingClientRect().left
    const after = series.from(plot.posToVal(x, 'x'))
    const [first, last] = this.inView()
    const distance = (position: number): number =>
      Math.abs(plot.valToPos(series.points.at[position] ?? 0, 'x') - x)
    const [best] = [after - 1, after]
      .filter((one) => one >= first && one <= last)
      .sort((a, b) => distance(a) - distance(b))
    const reach = Math.max(REACH, plot.valToPos(1, 'x') - plot.valToPos(0, 'x'))
    return best !== undefined && distance(best) <= reach ? best : undefined
  }

  private point(position: number | undefined): void {
    const { plot, series, marker } = this
    const [first, last] = this.inView()
    this.position =
      position !== undefined && position >= first && position <= last ? position : undefined
    const [commit, value] = [this.pointedAt(), series.points.values[this.position ?? -1]]
    marker.hidden = !commit
    this.area.classList.toggle('pointing', !!commit)
    if (!commit || !plot || value === undefined) {
      this.tip.hide()
      return
    }
    const x = plot.valToPos(commit.index, 'x')
    marker.style.left = `${x}px`
    marker.style.top = `${plot.valToPos(value, 'y')}px`
    this.tip.show(
      plot.over.offsetLeft + x,
      element(
        'p',
        {},
        element('strong', {}, formatNumber(value, series.unit, 2)),
        ` ${changeAt(series, this.position ?? 0)}`,
      ),
      element('p', { class: 'subject' }, commit.subject),
      element(
        'p',
        { class: 'faint' },
        element('code', {}, commit.id.slice(0, 7)),
        ` ${dayOf(commit)}, ${commit.author}`,
      ),
    )
  }

  private pointedAt(): Commit | undefined {
    return this.commits[this.series.points.at[this.position ?? -1] ?? -1]
  }

  /**
   * Opens the selected commit's web page in a new tab. If there is no URL for that, it puts the
   * commit's id into this page's filter instead.
   */
  private open(): void {
    const commit = this.pointedAt()
    if (commit?.url) window.open(commit.url, '_blank', 'noopener')
    else if (commit) location.hash = `q=${commit.id.slice(0, 12)}`
  }
}
