import { fieldsOf, textOf, type JsonFormat } from '../format.js'
import { addResults } from './results.js'

/** `pytest --benchmark-json`. */
export const pytestBenchmark: JsonFormat = {
  // It lists the time of each round.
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
