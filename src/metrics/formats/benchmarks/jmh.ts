import { fieldsOf, itemsOf, textOf, type JsonFormat } from '../format.js'
import { addResults } from './results.js'

/** Reads JMH's `-rf json`. A method has one result for each mode and each set of parameters. */
export const jmh: JsonFormat = {
  read(document, found) {
    const runs = itemsOf(document).map(fieldsOf)
    if (!runs[0]?.primaryMetric) return false
    const results = runs.map(({ benchmark, params, mode, threads, primaryMetric }) => {
      const { score, scoreUnit } = fieldsOf(primaryMetric)
      const given = Object.entries(fieldsOf(params)).map(
        ([name, value]) => `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
      )
      const name = `${textOf(benchmark)}${given.length > 0 ? `(${given.sort().join(', ')})` : ''}.${textOf(mode)}`
      return {
        name,
        value: score,
        unit: textOf(scoreUnit),
        variant: `${JSON.stringify(threads)} threads`,
      }
    })
    addResults(results, found)
    return true
  },
}
