import type { Metric } from '../metric.js'

/** What is wrong with a report, as the end of a sentence that starts with its name. */
export class ReportProblem extends Error {}

export function cutOff(where: string): ReportProblem {
  return new ReportProblem(`is cut off: ${where}. Check that the tool ran to its end`)
}

/** A format made of lines. It is shown every line, a log's too. */
export interface LineFormat {
  /** Returns whether the line was its own. */
  read(line: string): boolean
  /** Undefined if the report is not of this format. */
  end(): Metric[] | undefined
}

/** A document that starts on some line, and knows where it ends. */
export interface Block {
  /** Returns the text after its end, once that has come. */
  write(text: string): string | undefined
}

export type Attributes = Readonly<Record<string, string | undefined>>

/** A format of XML. `parents` are the open elements, outermost first. */
export interface XmlFormat {
  open(name: string, attributes: Attributes, parents: readonly string[]): void
  close(name: string): void
  end?(): void
}

/** A copy, as V8 would otherwise keep the whole chunk that a string was cut from. */
export function detached(text: string): string {
  return Buffer.from(text).toString()
}

/** The fields of a parsed JSON value; none unless it is an object. */
export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {}
}
