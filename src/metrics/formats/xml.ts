import { SaxesParser } from 'saxes'
import { quoted } from '../../base/errors.js'
import { ReportProblem, type Attributes, type Block, type XmlReader } from './format.js'
import { XML_FORMATS } from './known.js'
import { REFUSED_XML } from './refused.js'
import type { Report } from './report.js'

/**
 * Matches the XML parser's errors that we ignore. Test output inside a report often has control
 * characters or unknown entities, and those do not affect the numbers that we read.
 */
const HARMLESS = /disallowed character|entity|the string "]]>"|must be at the start|version number/
const MAX_DEPTH = 1000
const [CDATA_START, CDATA_END] = ['<![CDATA[', ']]>']

class DocumentEnded extends Error {}

/** Reads one XML document as a stream. A DOCTYPE is passed over: nothing is fetched or expanded. */
export class XmlBlock implements Block {
  private readonly parser = new SaxesParser()
  private readonly parents: string[] = []
  private root: { name: string; attributes: Attributes } | undefined
  private reader: XmlReader | undefined
  private isStarted = false
  private fed = 0
  private isInCdata = false
  /** The end of the previous chunk, held back if it may be the start of `<![CDATA[` or `]]>`. */
  private held = ''

  constructor(
    private readonly report: Report,
    firstLine: number,
  ) {
    const { parser, parents } = this
    parser.on('error', ({ message }) => {
      if (HARMLESS.test(message)) return
      const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200)
      throw new ReportProblem(
        `is not valid XML, on line ${firstLine + parser.line - 1}: ${cause}. Check that it is whole`,
      )
    })
    parser.on('xmldecl', () => (this.isStarted = true))
    parser.on('comment', (text) => {
      // TestNG writes a comment after the root element has closed, and that comment looks like the
      // start of a second document. So end a document at once if it begins with a comment.
      if (!this.isStarted) throw new DocumentEnded()
      this.reader?.comment?.(text)
    })
    parser.on('opentag', ({ name, attributes }) => {
      this.isStarted = true
      if (this.root) this.open(name, attributes)
      else this.root = { name, attributes }
      if (parents.push(name) > MAX_DEPTH)
        throw new ReportProblem(`is nested more than ${MAX_DEPTH} levels deep. Flatten it`)
    })
    parser.on('closetag', ({ name }) => {
      parents.pop()
      // Remove the text handler, so that the parser does not collect text that nobody needs.
      parser.off('text')
      this.reader ??= this.startReader(undefined)
      this.reader.close?.(name)
      if (parents.length > 0) return
      this.reader.end?.()
      throw new DocumentEnded()
    })
  }

  private open(name: string, attributes: Attributes): void {
    const reader = (this.reader ??= this.startReader(name))
    reader.open(name, attributes, this.parents)
    if (reader.texts && Object.hasOwn(reader.texts, name))
      this.parser.on('text', (text) => reader.texts?.[name]?.(text))
  }

  private startReader(child: string | undefined): XmlReader {
    const { name = '', attributes = {} } = this.root ?? {}
    const format = XML_FORMATS.find(
      ({ roots, firstChild = child }) => roots.includes(name) && firstChild === child,
    )
    if (format) return format.start(this.report.findingsFor(format), attributes)
    throw new ReportProblem(
      REFUSED_XML.get(name) ??
        `is XML that starts with ${quoted(`<${name}>`)}. Have the tool write JUnit XML, Cobertura or lcov`,
    )
  }

  /**
   * Gives text to the parser, without its CDATA sections. The parser would hold each in memory, and
   * a test's output in them can be most of a report.
   */
  write(given: string): string | undefined {
    let text = this.held + given
    for (;;) {
      const marker = this.isInCdata ? CDATA_END : CDATA_START
      const found = text.indexOf(marker)
      const end = found >= 0 ? found : text.length - partialAtEnd(text, marker)
      // Only the line breaks of a CDATA section are passed on, to keep the line numbers of errors
      // right.
      const part = text.slice(0, end)
      const used = this.feed(this.isInCdata ? '\n'.repeat(part.split('\n').length - 1) : part)
      if (used !== undefined) return text.slice(used)
      this.held = text.slice(end)
      if (found < 0) return undefined
      text = text.slice(end + marker.length)
      this.isInCdata = !this.isInCdata
    }
  }

  /** Passes text to the parser. If the XML document ends in it, returns the offset of that end. */
  private feed(text: string): number | undefined {
    try {
      this.parser.write(text)
      this.fed += text.length
      return undefined
    } catch (error) {
      if (error instanceof DocumentEnded) return this.parser.position - this.fed
      throw error
    }
  }
}

function partialAtEnd(text: string, marker: string): number {
  let length = marker.length - 1
  while (length > 0 && !text.endsWith(marker.slice(0, length))) length--
  return length
}
