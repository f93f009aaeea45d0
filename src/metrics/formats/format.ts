import type { Metric } from '../metric.js'
import type { CoverageOptions, CoverageWriter } from './coverage/model.js'
import type { TestCounts } from './tests/test-counts.js'

/**
 * An error in a report file. The message, such as "is empty", is later put after the file's name to
 * make a sentence.
 */
export class ReportProblem extends Error {}

export function cutOff(where: string): ReportProblem {
  return new ReportProblem(`is cut off: ${where}. Check that the tool ran to its end`)
}

/**
 * Receives the coverage, test counts and metrics that a format's parser finds in one report file.
 */
export interface Findings {
  /** Returns the writer to which the parser passes the coverage of this report's source files. */
  coverage(options?: CoverageOptions): CoverageWriter
  tests(): TestCounts
  add(metrics: readonly Metric[]): void
  /**
   * Logs a warning about the report. `text`, such as "has no result", is put after the file's name.
   */
  warn(text: string): void
}

/** A format of report that is read line by line. */
export type LineFormat = (found: Findings) => LineReader

/**
 * A parser that is given every line of a file that is outside any XML or JSON document. That
 * includes unrelated log output around the report.
 */
export interface LineReader {
  /** Reads a line, and returns whether it belongs to this format. */
  read(line: string): boolean
  end(): void
}

export interface XmlFormat {
  roots: readonly string[]
  /**
   * The name of the root element's first child. It tells apart formats with the same root: Clover
   * and Cobertura both start with `<coverage>`.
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
   * Returns a function that is called with each top-level key and value of the JSON as it is read,
   * so that the whole report need not be in memory. It returns whether they belong to this format.
   */
  members?(found: Findings): (key: string, value: unknown) => boolean
  /**
   * Matches the JSON paths of the report's own totals, such as coverage.py's
   * `totals.covered_lines`. These are also stored as metrics under those paths, because users'
   * existing notes and checks use those names.
   */
  plainNames?: RegExp
  bulky?: BulkyList
}

/**
 * Describes a list of benchmark results in a JSON report. The arrays inside each result, such as
 * the time of every round, are never read and can be most of the file, so they are skipped.
 */
export interface BulkyList {
  /**
   * The first key of the report's JSON, by which the format is recognised before the rest is read.
   */
  firstKey: string
  listKey: string
}

/**
 * An XML or JSON document inside a report file. It is given the file's text in chunks, and detects
 * its own end.
 */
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
