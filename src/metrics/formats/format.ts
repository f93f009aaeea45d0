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
  /** Takes the end of a sentence that starts with the report's name. */
  warn(text: string): void
}

/** A format made of lines. */
export type LineFormat = (found: Findings) => LineReader

/** It is shown every line outside a document, a log's too. */
export interface LineReader {
  /** Returns whether the line was its own. */
  read(line: string): boolean
  end(): void
}

export interface XmlFormat {
  roots: readonly string[]
  /** Tells it from another format with that root. */
  firstChild?: string
  start(found: Findings, root: Attributes): XmlReader
}

/** It is shown every element below the root. `parents` are the open ones, outermost first. */
export interface XmlReader {
  open(name: string, attributes: Attributes, parents: readonly string[]): void
  close?(name: string): void
  comment?(text: string): void
  /** For the elements whose text it needs. */
  texts?: Readonly<Record<string, (text: string) => void>>
  end?(): void
}

export interface JsonFormat {
  /** Returns whether the document is its own. */
  read?(document: unknown, found: Findings): boolean
  /** Takes an object's members as they come, so that the document is never held. It returns whether one is its own. */
  members?(found: Findings): (key: string, value: unknown) => boolean
  /** Its own totals, which stay metrics under their plain names, as stored history and checks have them. */
  plainNames?: RegExp
  bulky?: BulkyList
}

/** A list of results whose own lists are never read, and can be most of a report. */
export interface BulkyList {
  /** The document's first key, which tells the format before the rest has come. */
  firstKey: string
  listKey: string
}

/** A document that starts on some line, and knows where it ends. */
export interface Block {
  /** Returns the text after its end, once that has come. */
  write(text: string): string | undefined
}

export type Attributes = Readonly<Record<string, string | undefined>>

/** A copy, as V8 would otherwise keep the whole chunk that a string was cut from. */
export function detached(text: string): string {
  return Buffer.from(text).toString()
}

export type JsonFields = Readonly<Record<string, unknown>>

/** The fields of a parsed JSON value; none unless it is an object. */
export function fieldsOf(value: unknown): JsonFields {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {}
}

/** The items of a parsed JSON value; none unless it is a list. */
export function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

/** A parsed JSON value if it is a string, and else the empty one. */
export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : ''
}
