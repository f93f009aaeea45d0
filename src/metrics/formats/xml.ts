import { SaxesParser } from 'saxes'
import { quoted } from '../../notes/errors.js'
import { Cobertura } from './cobertura.js'
import { ReportProblem, type Block, type XmlFormat } from './format.js'
import { JUnit } from './junit.js'
import type { Family, Totals } from './totals.js'

/** A test's output brings control characters and stray entities, which change no count. */
const HARMLESS = /disallowed character|entity|the string "]]>"|must be at the start|version number/
const MAX_DEPTH = 1000
const [CDATA_START, CDATA_END] = ['<![CDATA[', ']]>']

class RootClosed extends Error {}

/** One XML document, streamed. A DOCTYPE is passed over: nothing is fetched or expanded. */
export class XmlBlock implements Block {
  private readonly parser = new SaxesParser()
  private readonly parents: string[] = []
  private format: XmlFormat | undefined
  private fed = 0
  private isInCdata = false
  /** What could be the start of a marker that the next text ends. */
  private held = ''

  constructor(totals: Totals, firstLine: number) {
    const { parser, parents } = this
    parser.on('error', ({ message }) => {
      if (HARMLESS.test(message)) return
      const cause = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200)
      throw new ReportProblem(
        `is not valid XML, on line ${firstLine + parser.line - 1}: ${cause}. Check that it is whole`,
      )
    })
    parser.on('opentag', ({ name, attributes }) => {
      this.format ??= formatOf(name, totals)
      this.format.open(name, attributes, parents)
      if (parents.push(name) > MAX_DEPTH)
        throw new ReportProblem(`is nested more than ${MAX_DEPTH} levels deep. Flatten it`)
    })
    parser.on('closetag', ({ name }) => {
      parents.pop()
      this.format?.close(name)
      if (parents.length > 0) return
      this.format?.end?.()
      throw new RootClosed()
    })
  }

  get family(): Family {
    return this.format instanceof JUnit ? 'tests' : 'coverage'
  }

  /** The parser would collect a CDATA section, and a test's output can be most of a report. */
  write(given: string): string | undefined {
    let text = this.held + given
    for (;;) {
      const marker = this.isInCdata ? CDATA_END : CDATA_START
      const found = text.indexOf(marker)
      const end = found >= 0 ? found : text.length - partialAtEnd(text, marker)
      // Of a section, only the line breaks go on, for the line numbers of errors.
      const part = text.slice(0, end)
      const used = this.feed(this.isInCdata ? '\n'.repeat(part.split('\n').length - 1) : part)
      if (used !== undefined) return text.slice(used)
      this.held = text.slice(end)
      if (found < 0) return undefined
      text = text.slice(end + marker.length)
      this.isInCdata = !this.isInCdata
    }
  }

  /** Returns how much of the text was used, if the document ends in it. */
  private feed(text: string): number | undefined {
    try {
      this.parser.write(text)
      this.fed += text.length
      return undefined
    } catch (error) {
      if (error instanceof RootClosed) return this.parser.position - this.fed
      throw error
    }
  }
}

function partialAtEnd(text: string, marker: string): number {
  let length = marker.length - 1
  while (length > 0 && !text.endsWith(marker.slice(0, length))) length--
  return length
}

function formatOf(root: string, totals: Totals): XmlFormat {
  if (root === 'coverage') return new Cobertura(totals.coverage)
  if (root === 'testsuites' || root === 'testsuite') return new JUnit(totals.tests)
  throw new ReportProblem(
    `is XML that starts with ${quoted(`<${root}>`)}. Have the tool write JUnit XML, Cobertura or lcov`,
  )
}
