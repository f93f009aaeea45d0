import { Decimal } from '../../metrics/decimal.js'
import { nameOf, type Metric } from '../../metrics/metric.js'
import { converted, scaleOf } from '../../metrics/units.js'

export interface Series {
  ref: string
  path: readonly string[]
  /** The unit of the series' first value. Later values are converted to it. */
  unit: string | undefined
}

/**
 * Groups metric values into series, one for each notes ref, metric name and unit. Units of time are
 * converted, so a change from ms to s continues the series, while one from kB to MB starts a new
 * one.
 */
export class SeriesIndex {
  private readonly byKey = new Map<string, Series>()

  /** Returns all series, sorted by name and then by ref. */
  get all(): Series[] {
    const order = (series: Series): string => `${nameOf(series)}\0${series.ref}`
    return [...this.byKey.values()].sort((a, b) =>
      order(a) < order(b) ? -1 : Number(order(a) > order(b)),
    )
  }

  get size(): number {
    return this.byKey.size
  }

  /**
   * Returns the metric's series, which is created if need be, and the value in that series' unit.
   */
  place(ref: string, metric: Metric): { series: Series; digits: string } {
    const { path, digits, unit } = metric
    const scale = scaleOf(unit)
    const key = `${ref}\0${nameOf(metric)}\0${scale?.kind === 'time' ? `\0${scale.per}` : (unit ?? '')}`
    let series = this.byKey.get(key)
    // Store copies, because a substring would keep the whole note that it was cut from in memory.
    if (!series)
      this.byKey.set(structuredClone(key), (series = structuredClone({ ref, path, unit })))
    if (series.unit === unit) return { series, digits }
    return {
      series,
      digits: `${converted(Decimal.of(digits), unit, series.unit)?.toNumber() ?? digits}`,
    }
  }
}
