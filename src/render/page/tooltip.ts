import { element, fill } from './dom.js'

/** The date axis is this many pixels high, and the tooltip may cover it. */
const AXIS_HEIGHT = 20
const MARGIN = 4

/**
 * Shows a chart's tooltip. It stays inside the window, and does not cover the plotted line if there
 * is room.
 */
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
    // Never move the tooltip away from its chart, even if it then scrolls out of the window.
    const attached = Math.min(Math.max(top, above), below)
    box.style.top = `${area.offsetTop + attached - plot.top}px`
  }
}
