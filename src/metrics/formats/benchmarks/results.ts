import { quoted } from '../../../base/errors.js'
import { groupBy } from '../../../base/group-by.js'
import { Decimal } from '../../decimal.js'
import { metric } from '../../metric.js'
import { ReportProblem, type Findings } from '../format.js'

export interface BenchmarkResult {
  name: string
  /** The measured value. It is no number if the benchmark failed. */
  value: unknown
  unit: string
  /** Tells this result from others of the same name, for example by its number of threads. */
  variant?: string | undefined
}

/**
 * Adds each result as the metric `bench.<name>`. Results that share a name are told apart by their
 * `variant`, as in "parse (core)", or else by a number, as in "parse #2".
 */
export function addResults(results: readonly BenchmarkResult[], found: Findings): void {
  const byName = groupBy(results, ({ name }) => name)
  const failed: string[] = []
  const metrics = [...byName.values()].flatMap((sameName) => {
    const haveVariants =
      new Set(sameName.map(({ variant }) => variant).filter(Boolean)).size === sameName.length
    return sameName.flatMap(({ name, value, unit, variant = '' }, index) => {
      if (name === '')
        throw new ReportProblem('has a benchmark without a name. Check that it is whole')
      const uniqueName =
        sameName.length > 1 && haveVariants
          ? `${name} (${variant})`
          : index > 0
            ? `${name} #${index + 1}`
            : name
      if (typeof value === 'number') return metric(['bench', uniqueName], value, unit)
      failed.push(uniqueName)
      return []
    })
  })
  warnOfFailed(failed, found)
  found.add(metrics)
}

export function warnOfFailed(failed: readonly string[], found: Findings): void {
  const more = failed.length > 1 ? ` and ${failed.length - 1} more` : ''
  if (failed[0] !== undefined)
    found.warn(`has no result for ${quoted(failed[0])}${more}. Check whether it failed`)
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const [low, high] = [(sorted.length - 1) >> 1, sorted.length >> 1].map((index) =>
    Decimal.of(sorted[index] ?? 0),
  ) as [Decimal, Decimal]
  return low.plus(high).times(Decimal.of('0.5')).toNumber()
}
