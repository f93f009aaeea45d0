import { quoted } from '../../notes/errors.js'
import { metric, type Metric } from '../metric.js'
import { fieldsOf, ReportProblem } from './format.js'

/** `hyperfine --export-json`. Undefined for any other JSON. */
export function hyperfine(value: unknown): Metric[] | undefined {
  const { results } = fieldsOf(value)
  const items = Array.isArray(results) ? results.map(fieldsOf) : []
  if (items.length === 0 || items.some(({ command }) => typeof command !== 'string'))
    return undefined
  return items.map(({ command, median }) => {
    if (typeof median === 'number') return metric(['bench', command as string], median, 's')
    throw new ReportProblem(
      `has no "median" for ${quoted(command as string)}. Export it with hyperfine's --export-json`,
    )
  })
}
