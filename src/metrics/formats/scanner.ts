import { cutOff, ReportProblem, type Block, type LineReader } from './format.js'
import { JsonBlock } from './json-block.js'
import { readJson } from './json.js'
import { JSON_FORMATS, LINE_FORMATS, XML_FORMATS } from './known.js'
import { refusalOfLine, REFUSED_XML } from './refused.js'
import type { Report } from './report.js'
import { XmlBlock } from './xml.js'

/**
 * The longest line that is buffered while the file is read in chunks. A longer line is taken for
 * unrelated log output, unless an XML or JSON document starts on it.
 */
const MAX_LINE = 1 << 16
const LINE = /[^\n]*\n?/y
const XML_ROOTS = [...XML_FORMATS.flatMap(({ roots }) => roots), ...REFUSED_XML.keys()]
const XML_START = new RegExp(`^<(?:\\?xml|!DOCTYPE|!--|(?:${XML_ROOTS.join('|')})(?:[\\s>/]|$))`)
const JSON_START = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[{\]]|$))/
const BULKY_LISTS = JSON_FORMATS.flatMap(({ bulky }) => bulky ?? [])
const KNOWN =
  'JSON, lcov, Cobertura or JUnit XML, or another of the reports that docs/reference/metrics.md lists'

/**
 * Detects a report's format from its content, and reads it. The file may have unrelated log output
 * around the report.
 */
export class Scanner {
  private readonly readers: LineReader[]
  /** The file's first two JSON documents. Only one is allowed: the second is kept for the error. */
  private readonly documents: JsonBlock[] = []
  private block: Block | undefined
  private refusal: string | undefined
  private isBlank = true
  private line = 1
  private pending = ''

  constructor(private readonly report: Report) {
    this.readers = LINE_FORMATS.map((format) => format(report.findingsFor(format)))
  }

  write(given: string): void {
    let text: string | undefined = this.pending + given
    this.pending = ''
    while (text) text = this.block ? this.readBlock(this.block, text) : this.readLines(text)
  }

  end(): void {
    this.write('\n')
    if (this.block instanceof XmlBlock) throw cutOff('its XML is not closed')
    if (this.block instanceof JsonBlock && this.block.isTaken)
      throw cutOff('its JSON is not closed')
    for (const reader of this.readers) reader.end()
    // Once a report has been recognised, any other JSON in the file is taken for part of a log.
    if (this.report.isKnown) return
    if (this.refusal !== undefined) throw new ReportProblem(this.refusal)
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
    readJson(document, this.report)
  }

  /**
   * Passes text to the XML or JSON document that is being read. Returns the text that follows the
   * document, or undefined if the document has not ended yet.
   */
  private readBlock(block: Block, text: string): string | undefined {
    const rest = block.write(text)
    this.line += text.slice(0, text.length - (rest?.length ?? 0)).split('\n').length - 1
    if (rest === undefined) return undefined
    if (block instanceof JsonBlock && block.isTaken) block.checkTakenWhole()
    this.block = undefined
    return rest
  }

  /** Reads lines until an XML or JSON document starts, and returns the text from there on. */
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

  /** Reads one line, and returns the XML or JSON document that starts on it, if one does. */
  private readLine(line: string): Block | undefined {
    const { report } = this
    if (this.readers.some((reader) => reader.read(line))) return undefined
    if (XML_START.test(line)) return new XmlBlock(report, this.line)
    if (!JSON_START.test(line)) {
      this.refusal ??= refusalOfLine(line)
      return undefined
    }
    const takers = JSON_FORMATS.flatMap(
      (format) => format.members?.(report.findingsFor(format)) ?? [],
    )
    const document = new JsonBlock(
      this.line,
      (key, value) => takers.some((take) => take(key, value)),
      BULKY_LISTS,
    )
    if (this.documents.length < 2) this.documents.push(document)
    return document
  }
}
