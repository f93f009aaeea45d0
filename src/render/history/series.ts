import { Decimal } from '../../metrics/decimal.js'
import { nameOf, type Metric } from '../../metrics/metric.js'
import { converted, scaleOf } from '../../metrics/units.js'

export interface Series {
  ref: string
  path: readonly string[]
  /** That of the first value to come. */
  unit: string | undefined
}

/** Sorts values into series. Times in any unit are one; any other change of unit starts another. */
export class SeriesIndex {
  private readonly byKey = new Map<string, Series>()

  /** By name, then by ref. */
  get all(): Series[] {
    const order = (series: Series): string => `${nameOf(series)}\0${series.ref}`
    return [...this.byKey.values()].sort((a, b) =>
      order(a) < order(b) ? -1 : Number(order(a) > order(b)),
    )
  }

  get size(): number {
    return this.byKey.size
  }

  /** The metric's series, and its value in that series' unit. */
  place(ref: string, metric: Metric): { series: Series; digits: string } {
    const { path, digits, unit } = metric
    const scale = scaleOf(unit)
    const key = `${ref}\0${nameOf(metric)}\0${scale?.kind === 'time' ? `\0${scale.per}` : (unit ?? '')}`
    let series = this.byKey.get(key)
    // A copy, as the parts of a string would keep all of the note that they were cut from.
    if (!series)
      this.byKey.set(structuredClone(key), (series = structuredClone({ ref, path, unit })))
    if (series.unit === unit) return { series, digits }
    return {
      series,
      digits: `${converted(Decimal.of(digits), unit, series.unit)?.toNumber() ?? digits}`,
    }
  }
}
