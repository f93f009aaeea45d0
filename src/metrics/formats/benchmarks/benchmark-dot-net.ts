import { fieldsOf, itemsOf, textOf, type JsonFields, type JsonFormat } from '../format.js'
import { addResults } from './results.js'

/** Reads BenchmarkDotNet's JSON. A benchmark that failed has `"Statistics": null`. */
export const benchmarkDotNet: JsonFormat = {
  read(document, found) {
    const { Benchmarks: listed, HostEnvironmentInfo: host } = fieldsOf(document)
    const benchmarks = itemsOf(listed).map(fieldsOf)
    if (!(host && listed) && !benchmarks.some((benchmark) => 'Statistics' in benchmark))
      return false
    const results = benchmarks.map((benchmark) => ({
      name: textOf(benchmark.FullName) || olderName(benchmark),
      value: fieldsOf(benchmark.Statistics).Median,
      unit: 'ns',
      variant: jobOf(textOf(benchmark.DisplayInfo)),
    }))
    addResults(results, found)
    return true
  },
}

function olderName({
  Namespace: space,
  Type: type,
  Method: method,
  Parameters: parameters,
}: JsonFields): string {
  const name = [space, type, method].map(textOf).filter(Boolean).join('.')
  return textOf(parameters) ? `${name}(${textOf(parameters)})` : name
}

/**
 * Returns BenchmarkDotNet's "job", the configuration that a benchmark ran with, from a text like
 * "Type.Method: Job-ABCDEF(Runtime=.NET 8.0) [N=1]". An id like "Job-ABCDEF" is generated and can
 * change, so only the settings in its brackets are kept.
 */
function jobOf(displayInfo: string): string {
  const [job = ''] = displayInfo.slice(displayInfo.indexOf(': ') + 2).split(' [', 1)
  return job.replace(/^Job-[A-Z]{6}\((.*)\)$/, '$1')
}
