import type { Metric } from '../metric.js'
import type { CoverageOptions, CoverageWriter } from './coverage/model.js'
import type { TestCounts } from './tests/test-counts.js'

/** What is wrong with a report, as the end of a sentence that starts with its name. */
export class ReportProblem extends Error {}

export function cutOff(where: string): ReportProblem {
  return new ReportProblem(`is cut off: ${where}. Check that the tool ran to its end`)
}

/** Where a format puts what it reads in one report. */
export interface Findings {
  /** Starts the coverage of one document. */
  coverage(options?: CoverageOptions): CoverageWriter
  tests(): TestCounts
  add(metrics: readonly Metric[]): void
  /** Warns of the report. `text` is the end of a sentence that starts with the report's name. */
  warn(text: string): void
}

/** A format of report that is read line by line. */
export type LineFormat = (found: Findings) => LineReader

/** A reader that is given every line outside an XML or JSON document, the lines of a log too. */
export interface LineReader {
  /** Reads a line, and returns whether it belongs to this format. */
  read(line: string): boolean
  end(): void
}

export interface XmlFormat {
  roots: readonly string[]
  /**
   * The name of the root's first child, which tells this format from another with the same root.
   */
  firstChild?: string
  start(found: Findings, root: Attributes): XmlReader
}

/**
 * A reader that is given every element below the root. `parents` are the open elements, outermost
 * first.
 */
export interface XmlReader {
  open(name: string, attributes: Attributes, parents: readonly string[]): void
  close?(name: string): void
  comment?(text: string): void
  /** Handlers for the elements whose text the reader needs, by the element's name. */
  texts?: Readonly<Record<string, (text: string) => void>>
  end?(): void
}

export interface JsonFormat {
  /** Reads a whole document, and returns whether it is in this format. */
  read?(document: unknown, found: Findings): boolean
  /**
   * Returns a function that takes an object's members as they come, so that the document is never
   * held whole. That function returns whether a member belongs to this format.
   */
  members?(found: Findings): (key: string, value: unknown) => boolean
  /**
   * Matches the report's own totals. They stay metrics under their paths in the JSON, because
   * stored history and existing checks use those names.
   */
  plainNames?: RegExp
  bulky?: BulkyList
}

/** Describes a list of results whose inner lists are never read, and can be most of a report. */
export interface BulkyList {
  /** The document's first key, which tells the format before the rest has come. */
  firstKey: string
  listKey: string
}

/** A document that starts on some line, and knows where it ends. */
export interface Block {
  /** Takes more text. Once the document has ended, it returns the text that follows. */
  write(text: string): string | undefined
}

export type Attributes = Readonly<Record<string, string | undefined>>

/** Copies a string, as V8 would otherwise keep the whole chunk that the string was cut from. */
export function detached(text: string): string {
  return Buffer.from(text).toString()
}

export type JsonFields = Readonly<Record<string, unknown>>

/** Returns the fields of a parsed JSON value, or none if it is no object. */
export function fieldsOf(value: unknown): JsonFields {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {}
}

/** Returns the items of a parsed JSON value, or none if it is no list. */
export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

/** Returns a parsed JSON value if it is a string, and otherwise the empty string. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : ''
}
