import { messageOf } from '../../notes/errors.js'
import { parseJson } from '../../notes/json-format.js'
import { metricsIn, type Metric } from '../metric.js'
import { benchmarkList } from './benchmark-list.js'
import { ReportProblem, type Block } from './format.js'
import { hyperfine } from './hyperfine.js'
import { addIstanbulSummary } from './istanbul.js'
import type { Totals } from './totals.js'

/** Our own parser keeps every digit, and needs far more memory than Node's. */
const MAX_EXACT_LENGTH = 20_000_000

/** The text of one JSON value, up to the bracket that closes it. */
export class JsonBlock implements Block {
  private readonly parts: string[] = []
  private depth = 0
  private isInString = false
  private isEscaped = false

  constructor(readonly firstLine: number) {}

  get text(): string {
    return this.parts.join('')
  }

  write(text: string): string | undefined {
    for (let at = 0; at < text.length; at++) {
      const character = text[at]
      if (this.isEscaped) this.isEscaped = false
      else if (this.isInString) {
        this.isEscaped = character === '\\'
        this.isInString = character !== '"' && character !== '\n'
      } else if (character === '"') this.isInString = true
      else if (character === '{' || character === '[') this.depth++
      else if ((character === '}' || character === ']') && --this.depth === 0) {
        this.parts.push(text.slice(0, at + 1))
        return text.slice(at + 1)
      }
    }
    this.parts.push(text)
    return undefined
  }
}

/** Returns undefined for a coverage summary, which adds to the totals. */
export function readJson({ text, firstLine }: JsonBlock, totals: Totals): Metric[] | undefined {
  const exactly = (): Metric[] => {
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
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    // Ours names the line.
    return exactly()
  }
  if (Array.isArray(value)) return benchmarkList(value)
  if (addIstanbulSummary(value, totals.coverage)) return undefined
  return hyperfine(value) ?? exactly()
}
