import { fieldsOf, itemsOf, textOf, type JsonFormat } from '../format.js'
import { addResults } from './results.js'

/** Reads `vitest bench --outputJson`. Old versions give no median, and then the mean is used. */
export const vitestBench: JsonFormat = {
  read(document, found) {
    const groups = itemsOf(fieldsOf(document).files).flatMap((file) =>
      itemsOf(fieldsOf(file).groups).map(fieldsOf),
    )
    if (!groups.some(({ benchmarks }) => Array.isArray(benchmarks))) return false
    const results = groups.flatMap(({ fullName, benchmarks }) =>
      itemsOf(benchmarks)
        .map(fieldsOf)
        .map(({ name, median, mean }) => ({
          name: `${textOf(fullName)} > ${textOf(name)}`,
          value: median ?? mean,
          unit: 'ms',
        })),
    )
    addResults(results, found)
    return true
  },
}
