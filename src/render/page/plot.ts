import uPlot from 'uplot'
import { formatNumber } from '../numbers.js'
import { dayOf, type Commit, type Series, type Span } from './model.js'

const FONT = '11px system-ui, sans-serif'

export interface PlotOptions {
  series: Series
  commits: readonly Commit[]
  span: Span
}

/** Draws a series over the commits in view, in the page's current colours. */
export function drawPlot(target: HTMLElement, { series, commits, span }: PlotOptions): uPlot {
  const colour = (name: string): string =>
    getComputedStyle(document.body).getPropertyValue(`--${name}`)
  const [xs, ys] = columns(series, span)
  const axis = { stroke: colour('faint'), font: FONT, ticks: { show: false } }
  // The x axis spans only the commits with values, so a series that began late or has ended fills
  // the width too.
  const [first = span[0], last = span[1]] = [xs[0], xs.at(-1)]
  const isRoomy = last - first < target.clientWidth / 7
  // If neither neighbouring commit has a value, no line is drawn to this one, so it needs a dot.
  const dots = [...ys.keys()].filter(
    (at) => ys[at] !== null && (isRoomy || (ys[at - 1] ?? ys[at + 1] ?? null) === null),
  )
  const options: uPlot.Options = {
    width: target.clientWidth,
    height: target.clientHeight,
    // The last date is centred on the plot's right edge, so it needs padding there.
    padding: [8, 40, 0, 0],
    legend: { show: false },
    // `Chart` follows the pointer itself, because uPlot's cursor supports only the mouse.
    cursor: { show: false },
    scales: {
      x: { time: false, range: first === last ? [first - 1, last + 1] : [first, last] },
      y: { range: (_, low, high) => padded(low, high) },
    },
    axes: [
      {
        ...axis,
        size: 24,
        space: 100,
        grid: { show: false },
        values: (_, ticks) => dates(ticks, commits),
      },
      {
        ...axis,
        space: 28,
        grid: { stroke: colour('grid'), width: 1 },
        values: (_, ticks) => labels(ticks, series.unit),
        size: (_, texts: string[] | null) =>
          14 + 6.5 * Math.max(4, ...(texts ?? []).map(({ length }) => length)),
      },
    ],
    series: [
      {},
      { stroke: colour('faint'), width: 1, dash: [2, 4], spanGaps: true, points: { show: false } },
      {
        stroke: colour('line'),
        width: isRoomy ? 1.75 : 1,
        points: { show: false, filter: dots, size: 4, fill: colour('line') },
      },
    ],
  }
  // The values are passed twice: for a dashed line that bridges commits without a value, and for
  // the solid line. With very many points, the dashed line is left out to keep drawing fast.
  const hasFewPoints = xs.length <= 2000
  return new uPlot(options, [xs, hasFewPoints ? ys : ys.map(() => null), ys], target)
}

/**
 * Returns the x and y values in view. A null is inserted where commits have no value, so that the
 * line breaks there.
 */
function columns(series: Series, [first, last]: Span): [number[], (number | null)[]] {
  const { at, values } = series.points
  const [xs, ys]: [number[], (number | null)[]] = [[], []]
  for (let position = series.from(first); (at[position] ?? Infinity) <= last; position++) {
    const index = at[position] ?? 0
    if (index - 1 > (xs.at(-1) ?? Infinity)) {
      xs.push(index - 1)
      ys.push(null)
    }
    xs.push(index)
    ys.push(values[position] ?? null)
  }
  return [xs, ys]
}

function padded(low: number | null, high: number | null): [number, number] {
  if (low === null || high === null) return [0, 1]
  const margin = Math.max((high - low) * 0.08, Math.abs(high) * (low === high ? 0.05 : 1e-9)) || 1
  return [low >= 0 ? Math.max(low - margin, 0) : low - margin, high + margin]
}

function dates(ticks: readonly number[], commits: readonly Commit[]): string[] {
  const days = ticks.map((index) => dayOf(commits[index]))
  // If two ticks fall on the same day, label the ticks with commit ids instead.
  const repeats = days.some((day, index) => day !== '' && day === days[index - 1])
  return repeats ? ticks.map((index) => commits[index]?.id.slice(0, 7) ?? '') : days
}

/**
 * Labels the y axis, with as many digits as it takes to tell the ticks apart. Long units are left
 * out, because the chart's caption shows them.
 */
function labels(ticks: readonly number[], unit: string | undefined): string[] {
  for (let more = 0; ; more++) {
    const texts = ticks.map((tick) =>
      formatNumber(tick, unit, more).replace(/ (?!(?:[nµm]?s|[kMG]?B)(?:\/|$)).*|\/.*/su, ''),
    )
    if (more >= 9 || new Set(texts).size === texts.length) return texts
  }
}
