import { fieldsOf, textOf, type JsonFields, type JsonFormat } from '../format.js'
import { addResults, median } from './results.js'

/** Reads Google Benchmark's JSON. For a benchmark that was repeated, the median is used. */
export const googleBenchmark: JsonFormat = {
  read(document, found) {
    const { context, benchmarks } = fieldsOf(document)
    if (!context || !Array.isArray(benchmarks)) return false
    // Other JSON files may have "context" and "benchmarks" too, so also require a field that is
    // typical of Google Benchmark.
    if (!fieldsOf(context).num_cpus && !benchmarks.some((row) => 'real_time' in fieldsOf(row)))
      return false
    const runs = new Map<string, { name: string; times: JsonFields[]; median?: JsonFields }>()
    for (const row of benchmarks.map(fieldsOf)) {
      const { name, aggregate } = describeRow(row)
      // Skip the rows that estimate a benchmark's big-O complexity. They have names of their own,
      // and no measured time.
      if (aggregate === 'BigO' || aggregate === 'RMS') continue
      const key = JSON.stringify([name, row.family_index, row.per_family_instance_index])
      const run = runs.get(key) ?? { name, times: [] }
      runs.set(key, run)
      if (row.error_occurred === true || row.skipped === true) continue
      if (aggregate === 'median') run.median = row
      else if (aggregate === '') run.times.push(row)
    }
    const results = [...runs.values()].map((run) => {
      const rows = run.median ? [run.median] : run.times
      const times = rows.map((row) => row.real_time).filter(isFiniteNumber)
      return {
        name: run.name,
        value: times.length > 0 ? median(times) : undefined,
        unit: textOf(rows[0]?.time_unit) || 'ns',
      }
    })
    addResults(results, found)
    return true
  },
}

/**
 * Returns the name of a row's benchmark, and which statistic the row holds, such as "median", or ''
 * for a single measurement. Old versions of Google Benchmark show the statistic only as a suffix of
 * the name, as in "BM_Sort_median".
 */
function describeRow(row: JsonFields): { name: string; aggregate: string } {
  if (typeof row.run_name === 'string')
    return { name: row.run_name, aggregate: textOf(row.aggregate_name) }
  const [name = '', aggregate = ''] = textOf(row.name).split(/_(mean|median|stddev|BigO|RMS)$/)
  return { name, aggregate }
}

function isFiniteNumber(value: unknown): value is number {
  return Number.isFinite(value)
}
