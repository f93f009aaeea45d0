import type { Metric } from '../metric.js'
import { CargoBench } from './cargo-bench.js'
import { cutOff, ReportProblem, type Block, type LineFormat } from './format.js'
import { GoBench } from './go-bench.js'
import { JsonBlock, readJson } from './json.js'
import type { LcovRecords } from './lcov-records.js'
import { Lcov } from './lcov.js'
import type { Family, Totals } from './totals.js'
import { XmlBlock } from './xml.js'

/** A longer line is a log's, unless a document starts on it. */
const MAX_LINE = 1 << 16
const LINE = /[^\n]*\n?/y
const XML_START = /^<(?:\?xml|!DOCTYPE|!--|(?:testsuites?|coverage)(?:[\s>/]|$))/
const JSON_START = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[{\]]|$))/
const KNOWN =
  'JSON, lcov, Cobertura or JUnit XML, or the output of go test -bench, cargo bench or hyperfine'

export interface Scanned {
  metrics: Metric[]
  /** Where it has counts, which add up with those of other files: the start of their names. */
  families: Family[]
}

/** Recognises a report by its content, among the lines of whatever log it was saved with. */
export class Scanner {
  private readonly lcov: Lcov
  private readonly benches: LineFormat[] = [new GoBench(), new CargoBench()]
  /** Two are enough to know that there are too many. */
  private readonly documents: JsonBlock[] = []
  private block: Block | undefined
  private readonly families = new Set<Family>()
  private isBlank = true
  private line = 1
  private pending = ''

  constructor(
    private readonly totals: Totals,
    records: LcovRecords,
  ) {
    this.lcov = new Lcov(records)
  }

  write(given: string): void {
    let text: string | undefined = this.pending + given
    this.pending = ''
    while (text) text = this.block ? this.readBlock(this.block, text) : this.readLines(text)
  }

  end(): Scanned {
    this.write('\n')
    if (this.block instanceof XmlBlock) throw cutOff('its XML is not closed')
    if (this.lcov.end()) this.families.add('coverage')
    const families = [...this.families]
    const benches = this.benches.map((format) => format.end())
    // Beside another report, JSON is a log's.
    if (families.length > 0 || benches.some(Boolean))
      return { metrics: benches.flatMap((found) => found ?? []), families }
    if (this.block) throw cutOff('its JSON is not closed')
    const [document, second] = this.documents
    if (!document)
      throw new ReportProblem(
        this.isBlank
          ? 'is empty. Check that the tool ran'
          : `is no report that is known. Give ${KNOWN}`,
      )
    if (second) {
      throw new ReportProblem(
        `holds several JSON values, from lines ${document.firstLine} and ${second.firstLine} on. Save the report alone`,
      )
    }
    const metrics = readJson(document, this.totals)
    return { metrics: metrics ?? [], families: metrics ? [] : ['coverage'] }
  }

  /** Returns the text after the block's end. */
  private readBlock(block: Block, text: string): string | undefined {
    const rest = block.write(text)
    this.line += text.slice(0, text.length - (rest?.length ?? 0)).split('\n').length - 1
    if (rest === undefined) return undefined
    if (block instanceof XmlBlock) this.families.add(block.family)
    this.block = undefined
    return rest
  }

  /** Returns the text from where a block starts. */
  private readLines(text: string): string | undefined {
    LINE.lastIndex = 0
    for (let match = LINE.exec(text); match; match = LINE.exec(text)) {
      const isWhole = match[0].endsWith('\n')
      if (!isWhole && match[0].length < MAX_LINE) {
        this.pending = match[0]
        break
      }
      const line = match[0].trim()
      this.isBlank &&= line === ''
      this.block = this.readLine(line)
      if (this.block) return text.slice(match.index).trimStart()
      if (isWhole) this.line++
    }
    return undefined
  }

  /** Returns the document that starts on it, if one does. */
  private readLine(line: string): Block | undefined {
    if (this.lcov.read(line) || this.benches.some((format) => format.read(line))) return undefined
    if (XML_START.test(line)) return new XmlBlock(this.totals, this.line)
    if (!JSON_START.test(line)) return undefined
    const document = new JsonBlock(this.line)
    if (this.documents.length < 2) this.documents.push(document)
    return document
  }
}
