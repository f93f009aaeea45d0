import { messageOf, quoted } from '../../base/errors.js'
import { parseJson } from '../../notes/json-format.js'
import { plainNumber } from '../decimal.js'
import { metricsIn, type Metric } from '../metric.js'
import { fieldsOf, ReportProblem } from './format.js'
import type { JsonBlock } from './json-block.js'
import { JSON_FORMATS } from './known.js'
import { refusalOfJson } from './refused.js'
import type { Report } from './report.js'

/**
 * JSON in no known report format is limited to this length. It is read by our own parser, which
 * keeps every digit of a number, but needs far more memory than `JSON.parse`.
 */
const MAX_EXACT_LENGTH = 20_000_000
/**
 * Python and Google Benchmark write NaN and infinities as bare words, which JSON does not allow.
 */
const NOT_A_NUMBER = /(?<=[:,[]\s{0,40})-?(?:NaN|Infinity|nan|inf)(?=\s*[,}\]])/g

/**
 * Reads a JSON report with the first format that recognises it. If none does, each number in it
 * becomes a metric that is named by its path.
 */
export function readJson({ text, firstLine }: JsonBlock, report: Report): void {
  const document = parseLeniently(text)
  for (const format of JSON_FORMATS) {
    if (!format.read?.(document, report.findingsFor(format))) continue
    report.addPlainNames(document, format.plainNames)
    return
  }
  const refusal = refusalOfJson(document)
  if (refusal !== undefined) throw new ReportProblem(refusal)
  const metrics = exactNumbers(text, firstLine)
  const lists = listsWithNumbers(document, []).map(quoted)
  const named =
    lists.slice(0, 3).join(', ') + (lists.length > 3 ? ` and ${lists.length - 3} more` : '')
  const passedOver = `is no report that is known, and the numbers in ${named} were passed over, as a list gives them no names. Write them as [{"name": "startup", "value": 12, "unit": "ms"}]`
  if (lists.length > 0 && metrics.length === 0)
    throw new ReportProblem(`holds no number with a name: it ${passedOver}`)
  if (lists.length > 0) report.warn(passedOver)
  report.add(metrics)
}

/** Parses JSON, with NaN and Infinity read as null. Returns undefined if the text is not JSON. */
function parseLeniently(text: string): unknown {
  for (const attempt of [() => text, () => text.replace(NOT_A_NUMBER, 'null')]) {
    try {
      return JSON.parse(attempt())
    } catch {
      // The error is reported later by our own parser, which names the line.
    }
  }
  return undefined
}

function exactNumbers(text: string, firstLine: number): Metric[] {
  if (text.length > MAX_EXACT_LENGTH)
    throw new ReportProblem(
      'is JSON of more than 20 MB, and no report that is known. Pick out its numbers first',
    )
  try {
    return metricsIn(parseJson(Buffer.from('\n'.repeat(firstLine - 1) + text), 'it'))
  } catch (error) {
    throw new ReportProblem(`${messageOf(error).replace(/^it |\.$/g, '')}. Correct it`)
  }
}

function listsWithNumbers(value: unknown, path: readonly string[]): string[] {
  if (Array.isArray(value)) return hasNumber(value) ? [path.join('.')] : []
  return Object.entries(fieldsOf(value)).flatMap(([key, item]) =>
    listsWithNumbers(item, [...path, key]),
  )
}

function hasNumber(value: unknown): boolean {
  if (typeof value === 'string') return plainNumber(value) !== undefined
  return typeof value === 'number' || Object.values(fieldsOf(value)).some(hasNumber)
}
