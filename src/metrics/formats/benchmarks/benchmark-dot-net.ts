import { fieldsOf, itemsOf, textOf, type JsonFields, type JsonFormat } from '../format.js'
import { addResults } from './results.js'

/** BenchmarkDotNet's JSON exporters. One that failed has `"Statistics": null`. */
export const benchmarkDotNet: JsonFormat = {
  read(document, found) {
    const { Benchmarks: listed, HostEnvironmentInfo: host } = fieldsOf(document)
    const benchmarks = itemsOf(listed).map(fieldsOf)
    if (!(host && listed) && !benchmarks.some((one) => 'Statistics' in one)) return false
    const results = benchmarks.map((one) => ({
      name: textOf(one.FullName) || olderName(one),
      value: fieldsOf(one.Statistics).Median,
      unit: 'ns',
      variant: jobOf(textOf(one.DisplayInfo)),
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

/** Of "Type.Method: Job-ABCDEF(Runtime=.NET 8.0) [N=1]". Such an id is made up, and can change. */
function jobOf(displayInfo: string): string {
  const [job = ''] = displayInfo.slice(displayInfo.indexOf(': ') + 2).split(' [', 1)
  return job.replace(/^Job-[A-Z]{6}\((.*)\)$/, '$1')
}
