import { element, fill } from './dom.js'

/** The tooltip may cover the axis of dates, which is this high. */
const AXIS_HEIGHT = 20
const MARGIN = 4

/** A chart's tooltip. It stays inside the window, and off the line where there is room. */
export class Tooltip {
  readonly box = element('div', { class: 'tip', role: 'status' })

  constructor(private readonly area: HTMLElement) {}

  show(x: number, ...lines: HTMLElement[]): void {
    fill(this.box, ...lines)
    this.box.style.setProperty('--x', `${x}px`)
    this.place()
    addEventListener('scroll', this.place)
  }

  hide(): void {
    fill(this.box)
    removeEventListener('scroll', this.place)
  }

  private readonly place = (): void => {
    const { area, box } = this
    const plot = area.getBoundingClientRect()
    const lowest = document.documentElement.clientHeight - MARGIN - box.offsetHeight
    const below = plot.bottom - AXIS_HEIGHT
    const above = plot.top - box.offsetHeight
    const top = below <= lowest ? below : above >= MARGIN ? above : lowest
    // The tooltip leaves the window together with its chart.
    const attached = Math.min(Math.max(top, above), below)
    box.style.top = `${area.offsetTop + attached - plot.top}px`
  }
}
