import { parseChecks } from '../../src/metrics/checks.js'
import { Comparer } from '../../src/metrics/comparison.js'
import { comparisonMarkup } from '../../src/render/comparison/markup.js'
import { fakeId, range } from './setup.js'

/** Each metric is a name, a unit, and its values from the newest on. */
export function compared(metrics: [string, string | undefined, ...number[]][], checks = '') {
  const at = (index: number) =>
    new Map(
      metrics.flatMap(([name, unit, ...values]) =>
        index in values ? [[name, { digits: `${values[index]}`, unit }]] : [],
      ),
    )
  const comparer = new Comparer(at(0), parseChecks([checks]), undefined)
  for (const distance of range(12).map((n) => n + 1))
    comparer.add({ object: fakeId(distance), distance }, at(distance))
  const search = { wanted: fakeId(1), equivalents: [fakeId(1)], relation: 'pull-request' }
  return { ...comparer.result(), search }
}
export const markup = (comparison) =>
  comparisonMarkup(comparison, { repositoryUrl: 'http://127.0.0.1/octo/app', maxBytes: 60_000 })

/** Thirty Go benchmarks with so many earlier values: one is 39% slower, one 42% faster, and two 9% slower. */
export function goBenchmarks(earlier: number, checks = 'bench.* rise <= noise') {
  const kinds = [
    'Decode',
    'EncodeWithIndentation',
    'ParseConcurrentlyFromReader',
    'Validate',
    'Walk',
  ]
  const metrics = range(30).map((n) => {
    const name = `${kinds[n % 5]}/${['small', 'medium', 'large_nested_objects'][n % 3]}-${n < 15 ? 'cold' : 'warm'}`
    const usual = 137 * 1.45 ** n
    const now = usual * ({ 2: 1.39, 6: 0.58, 13: 1.09, 24: 1.09 }[n] ?? 1.004)
    const history = range(earlier).map((back) => usual * (1 + Math.sin(back * (n + 1)) / 30))
    return [
      `bench.github.com/octo/app/internal/json.${name}.ns/op`,
      'ns/op',
      ...[now, ...history].map(Math.round),
    ]
  })
  return compared(metrics, checks)
}
