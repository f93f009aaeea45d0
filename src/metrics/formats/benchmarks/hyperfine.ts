import { quoted } from '../../../base/errors.js'
import { metric } from '../../metric.js'
import { fieldsOf, itemsOf, ReportProblem, textOf, type JsonFormat } from '../format.js'

/** Reads what `hyperfine --export-json` writes. */
export const hyperfine: JsonFormat = {
  read(document, found) {
    const items = itemsOf(fieldsOf(document).results).map(fieldsOf)
    if (items.length === 0 || items.some(({ command }) => typeof command !== 'string')) return false
    const metrics = items.map(({ command, median }) => {
      if (typeof median === 'number') return metric(['bench', textOf(command)], median, 's')
      throw new ReportProblem(
        `has no "median" for ${quoted(textOf(command))}. Export it with hyperfine's --export-json`,
      )
    })
    found.add(metrics)
    return true
  },
}
