import { NotesError } from '../../../base/errors.js'
import type { Locate } from '../../../base/source-files.js'
import type { Count } from '../../share.js'
import { hash } from '../hash.js'
import {
  addTo,
  byKind,
  COVERAGE_KINDS,
  noCount,
  type Coverage,
  type CoverageKind,
  type Stated,
} from './counts.js'
import { lineNumber, Records, type SourceRecord } from './records.js'
import { Union } from './union.js'

export interface CoverageOptions {
  /**
   * True if the format reports statements in place of lines, as Go does. Their ids are not line
   * numbers, so they must not be merged with the lines from other formats.
   */
  countsStatements?: boolean
  /** True if the report has only totals, and does not say which lines are covered. */
  isSummary?: boolean
}

/** Receives the coverage in one report, one source file after the other. */
export interface CoverageWriter {
  /**
   * Starts a source file. `roots` are the folders that the report says a relative path may start
   * from.
   */
  source(path: string, roots?: readonly string[]): void
  line(number: unknown, isHit: boolean): void
  /**
   * Records whether a branch, function or statement was covered. `id` comes from `idAt`. `state` is
   * a count if the format only says, for example, that 1 of 2 branches on a line was taken.
   */
  item(kind: CoverageKind, id: number, state: boolean | Count): void
  /**
   * Records the totals that the report states for the current source file. They are preferred to
   * our own count, unless the file is listed more than once and its coverage has to be merged.
   */
  sourceTotals(stated: Stated): void
  /** Records the tool's own totals for the whole document. */
  totals(stated: Stated): void
}

/**
 * `Union.add` takes a report format, and merges by id only within one format. For lines we pass
 * this dummy format instead of the real one, because a line number means the same in every format.
 */
const BY_NUMBER = {}

interface Document extends CoverageOptions {
  /** The name that error messages give the coverage file, such as `The file "lcov.info"`. */
  name: string
  format: object
  stated: Stated
  /** Our own totals for this report, added up over its source files. */
  counted: Coverage
  sharesSources: boolean
}

/**
 * Collects the coverage from reports of every format. If several reports list one source file, a
 * line is covered if any of them says so. The counts of different source files are added up.
 */
export class CoverageModel {
  private readonly records = new Records()
  private readonly documents: Document[] = []

  constructor(private readonly warn: (message: string) => void) {}

  writer(
    report: { name: string; locate?: Locate | undefined },
    format: object,
    options: CoverageOptions = {},
  ): CoverageWriter {
    const { records } = this
    const document: Document = {
      ...options,
      name: report.name,
      format,
      stated: {},
      counted: byKind(noCount),
      sharesSources: false,
    }
    const index = this.documents.push(document) - 1
    return {
      source(given, roots = []) {
        const path = tidy(given)
        const found = report.locate?.(path, roots.map(tidy))
        const [root = '', ...others] = found === undefined ? roots.map(tidy) : []
        const isRooted = others.length === 0 && isAbsolute(root) && !isAbsolute(path)
        records.start(index, hash(found ?? path), isRooted ? hash(root) : 0)
      },
      line: (number, isHit) => {
        records.item('lines', lineNumber(number), isHit)
      },
      item: (kind, id, state) => {
        records.item(kind, id, state)
      },
      sourceTotals(stated) {
        for (const kind of COVERAGE_KINDS)
          if (stated[kind]?.total) records.state(kind, stated[kind])
      },
      totals: (stated) => Object.assign(document.stated, stated),
    }
  }

  count(): Coverage {
    const coverage = byKind(noCount)
    const warnings = new Map<string, string>()
    for (const group of this.records.bySource()) {
      for (const records of byRoot(group)) {
        const documents = [...new Set(records.map((record) => this.documentOf(record)))]
        const { counts, doubts } = this.unite(records)
        if (documents.length > 1) noteSharing(documents, doubts, warnings)
        for (const kind of COVERAGE_KINDS) {
          addTo(coverage[kind], counts[kind])
          if (documents[0]) addTo(documents[0].counted[kind], counts[kind])
        }
      }
    }
    for (const { stated, counted } of this.documents.filter(
      ({ sharesSources }) => !sharesSources,
    )) {
      for (const kind of COVERAGE_KINDS) {
        const statedTotal = stated[kind]
        if (statedTotal?.total)
          addTo(coverage[kind], {
            covered: statedTotal.covered - counted[kind].covered,
            total: statedTotal.total - counted[kind].total,
          })
      }
    }
    warnings.forEach((warning) => {
      this.warn(warning)
    })
    return coverage
  }

  private documentOf({ document }: SourceRecord): Document {
    return this.documents[document] as Document
  }

  private unite(records: readonly SourceRecord[]): { counts: Coverage; doubts: Doubts } {
    const unions = byKind(() => new Union())
    const linesOf = new Map<Document, Set<number>>()
    const isShared = records.some(({ document }) => document !== records[0]?.document)
    let stated: Stated = {}
    for (const record of records) {
      const document = this.documentOf(record)
      const lines = linesOf.get(document) ?? new Set<number>()
      const listed = byKind(noCount)
      stated = record.read((kind, id, count) => {
        unions[kind].add(
          kind === 'lines' && !document.countsStatements ? BY_NUMBER : document.format,
          id,
          count,
        )
        addTo(listed[kind], count)
        if (isShared && kind === 'lines') lines.add(id)
      })
      if (lines.size > 0) linesOf.set(document, lines)
      for (const kind of COVERAGE_KINDS)
        if (stated[kind]) unions[kind].addTotal(stated[kind], listed[kind])
    }
    const counts = byKind(
      (kind) => (records.length === 1 ? stated[kind] : undefined) ?? unions[kind].count(),
    )
    const lowerBounds = COVERAGE_KINDS.filter((kind) => unions[kind].isLowerBound)
    return { counts, doubts: { lowerBounds, linesDiffer: !areEqual([...linesOf.values()]) } }
  }
}

interface Doubts {
  lowerBounds: CoverageKind[]
  linesDiffer: boolean
}

/**
 * Handles reports that list the same source file: sets their `sharesSources`, and adds to
 * `warnings` if merging them is inexact. Throws if one of them has only totals, which cannot be
 * merged.
 */
function noteSharing(
  documents: readonly Document[],
  { lowerBounds, linesDiffer }: Doubts,
  warnings: Map<string, string>,
): void {
  for (const document of documents) document.sharesSources = true
  const [first = '', second = ''] = documents.map(({ name }) => name)
  const both = `${first} and ${second.replace(/^The /, 'the ')}`
  if (documents.some(({ isSummary }) => isSummary)) {
    throw new NotesError(
      'bad-input',
      `${both} name the same source file, and a summary cannot be united with another report. Have the tool write lcov.`,
    )
  }
  if (linesDiffer) {
    warnings.set(
      'differ',
      `${both} disagree on which lines a source file has, and were united. If they mean two files, check out the sources, or track each report with its own "key".`,
    )
  }
  for (const kind of lowerBounds) {
    warnings.set(
      kind,
      `${both} each cover some ${kind} of a source file without saying which, so coverage.${kind} may be too low. Merge them with their tool, or have it write lcov.`,
    )
  }
}

/**
 * Takes coverage records with the same relative path, and groups them by base folder, because
 * `index.js` in `/app` and `index.js` in `/lib` are two files. Records that name no base folder get
 * a group of their own only if the others name several.
 */
function byRoot(records: readonly SourceRecord[]): (readonly SourceRecord[])[] {
  const roots = [...new Set(records.map(({ root }) => root))]
  if (roots.filter((root) => root !== 0).length < 2) return [records]
  return roots.map((root) => records.filter((record) => record.root === root))
}

function areEqual([first = new Set(), ...others]: readonly ReadonlySet<number>[]): boolean {
  return others.every(
    (other) => other.size === first.size && [...other].every((id) => first.has(id)),
  )
}

function tidy(path: string): string {
  return path
    .trim()
    .replaceAll('\\', '/')
    .replace(/^(?:\.\/)+|(?<=.)\/$/g, '')
}

function isAbsolute(path: string): boolean {
  return /^(?:[a-z]:)?\//i.test(path)
}
