import type { Count } from '../../share.js'
import { hash } from '../hash.js'
import { COVERAGE_KINDS, type CoverageKind, type Stated } from './counts.js'
import { PackedNumbers } from './packed-numbers.js'

const IDS_OF_A_LINE = 2 ** 24
const LINES = 2 ** 22
const END = 0
const [MISSED, HIT, COUNTED, STATED] = [0, 1, 2, 3]
const FORMS = 4

/**
 * Returns an id for a branch or a function. `name` tells it from others on the same line. Each
 * report format has its own names, so ids from two formats cannot be compared.
 */
export function idAt(line: unknown, name = ''): number {
  return lineNumber(line) * IDS_OF_A_LINE + (hash(name) % IDS_OF_A_LINE)
}

export function lineNumber(line: unknown): number {
  return (
    Math.abs(typeof line === 'number' || typeof line === 'string' ? Number(line) | 0 : 0) % LINES
  )
}

export function lineOf(id: number): number {
  return Math.floor(id / IDS_OF_A_LINE)
}

/** The coverage that one report gives for one source file, or for a part of that file. */
export interface SourceRecord {
  /** Says which report the record is from, as an index into `CoverageModel.documents`. */
  document: number
  /**
   * The hash of the base folder that the report gives for the source file's relative path. It is 0
   * if the report gives none, or if the source file was found on disk.
   */
  root: number
  /**
   * Calls `onItem` for each line, branch and function, and returns the totals that the record
   * states.
   */
  read(onItem: (kind: CoverageKind, id: number, count: Count) => void): Stated
}

/**
 * Holds the coverage of every source file in every report. A later report may list the same file
 * again, so each line, branch and function is kept until all reports are read. They are packed into
 * bytes, because 200 MB of reports can hold 25 million of them.
 */
export class Records {
  private readonly numbers = new PackedNumbers()
  /**
   * For each record, `sources` has the hash of its source file's path, and `starts` has its offset
   * in `numbers`.
   */
  private readonly sources: number[] = []
  private readonly starts: number[] = []

  /** Starts a new record, which ends the one before it. */
  start(document: number, source: number, root: number): void {
    this.numbers.write(END)
    this.sources.push(source)
    this.starts.push(this.numbers.length)
    this.numbers.write(document)
    this.numbers.write(root)
  }

  item(kind: CoverageKind, id: number, state: boolean | Count): void {
    if (typeof state === 'boolean') this.writeTag(kind, id, state ? HIT : MISSED)
    else this.writeCount(kind, id, COUNTED, state)
  }

  state(kind: CoverageKind, count: Count): void {
    this.writeCount(kind, 0, STATED, count)
  }

  /** Yields the records in groups, one for each source file's path. */
  *bySource(): Generator<SourceRecord[]> {
    const { sources, starts } = this
    const order = Uint32Array.from(sources.keys()).sort(
      (a, b) => (sources[a] ?? 0) - (sources[b] ?? 0) || a - b,
    )
    let group: SourceRecord[] = []
    for (const [position, index] of order.entries()) {
      group.push(this.recordAt(starts[index] ?? 0))
      if (sources[order[position + 1] ?? -1] === sources[index]) continue
      yield group
      group = []
    }
  }

  private writeTag(kind: CoverageKind, id: number, form: number): void {
    this.numbers.write(
      1 + (id * COVERAGE_KINDS.length + COVERAGE_KINDS.indexOf(kind)) * FORMS + form,
    )
  }

  private writeCount(
    kind: CoverageKind,
    id: number,
    form: number,
    { covered, total }: Count,
  ): void {
    this.writeTag(kind, id, form)
    this.numbers.write(covered)
    this.numbers.write(total)
  }

  private recordAt(start: number): SourceRecord {
    const header = this.numbers.reader(start)
    return { document: header(), root: header(), read: (onItem) => this.readItems(start, onItem) }
  }

  private readItems(start: number, onItem: Parameters<SourceRecord['read']>[0]): Stated {
    const next = this.numbers.reader(start)
    const stated: Stated = {}
    // Skip the record's header, which is two numbers: the fields `document` and `root`.
    next()
    next()
    for (let tag = next(); tag !== END; tag = next()) {
      const [form, item] = [(tag - 1) % FORMS, Math.floor((tag - 1) / FORMS)]
      const kind = COVERAGE_KINDS[item % COVERAGE_KINDS.length] ?? 'lines'
      const count =
        form < COUNTED ? { covered: form, total: 1 } : { covered: next(), total: next() }
      if (form === STATED) stated[kind] = count
      else onItem(kind, Math.floor(item / COVERAGE_KINDS.length), count)
    }
    return stated
  }
}
