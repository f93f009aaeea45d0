import { fieldsOf, textOf, type JsonFormat } from '../format.js'
import { addResults } from './results.js'

/** Reads what `pytest --benchmark-json` writes. */
export const pytestBenchmark: JsonFormat = {
  // Each benchmark lists the time of every round, which can be huge and is not needed.
  bulky: { firstKey: 'machine_info', listKey: 'benchmarks' },
  read(document, found) {
    const { machine_info: machine, benchmarks } = fieldsOf(document)
    if (!machine || !Array.isArray(benchmarks)) return false
    const results = benchmarks.map(fieldsOf).map(({ fullname, stats }) => ({
      name: textOf(fullname),
      value: fieldsOf(stats).median,
      unit: 's',
    }))
    addResults(results, found)
    return true
  },
}
