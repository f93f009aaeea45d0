import { fieldsOf, itemsOf, textOf, type JsonFormat } from '../format.js'
import { byKind, countOf, type Stated } from './counts.js'
import type { CoverageWriter } from './model.js'
import { idAt, lineNumber } from './records.js'

const MAX_LINES = 1_000_000

/** `llvm-cov export`, and so `cargo llvm-cov --json`. Under `-summary-only` its files have no segments. */
export const llvmCov: JsonFormat = {
  read(document, found) {
    const { type, data } = fieldsOf(document)
    if (type !== 'llvm.coverage.json.export') return false
    const { totals, files, functions } = fieldsOf(itemsOf(data)[0])
    const sources = itemsOf(files).map(fieldsOf)
    const coverage = found.coverage({ isSummary: sources.some(({ segments }) => !segments) })
    const functionsIn = functionsByFile(functions)
    coverage.totals(statedIn(totals))
    for (const { filename, segments, branches, summary } of sources) {
      coverage.source(textOf(filename))
      addLines(itemsOf(segments).map(segmentOf), coverage)
      for (const [line, column, endLine, endColumn, ...ways] of itemsOf(branches).map(itemsOf)) {
        for (const [way, hits] of ways.slice(0, 2).entries())
          coverage.item(
            'branches',
            idAt(line, JSON.stringify([column, endLine, endColumn, way])),
            Boolean(hits),
          )
      }
      for (const [id, isHit] of functionsIn.get(filename) ?? [])
        coverage.item('functions', id, isHit)
      coverage.sourceTotals(statedIn(summary))
    }
    return true
  },
}

function statedIn(summary: unknown): Stated {
  return byKind((kind) => {
    const { covered, count } = fieldsOf(fieldsOf(summary)[kind])
    return countOf(covered, count)
  })
}

/** The instances of a generic function start at one place, and so are one. */
function functionsByFile(functions: unknown): Map<unknown, Map<number, boolean>> {
  const files = new Map<unknown, Map<number, boolean>>()
  for (const { filenames, regions, count } of itemsOf(functions).map(fieldsOf)) {
    const [file] = itemsOf(filenames)
    const [line, column] = itemsOf(itemsOf(regions)[0])
    const id = idAt(line, JSON.stringify([column]))
    const own = files.get(file) ?? new Map<number, boolean>()
    files.set(file, own.set(id, Boolean(count) || own.get(id) === true))
  }
  return files
}

/** From where it starts, its count holds until the next one. */
interface Segment {
  line: number
  isHit: boolean
  hasCount: boolean
  startsRegion: boolean
}

function segmentOf(segment: unknown): Segment {
  const [line, , count, hasCount, isEntry, isGap] = itemsOf(segment)
  return {
    line: lineNumber(line),
    isHit: Boolean(count),
    hasCount: Boolean(hasCount),
    startsRegion: Boolean(isEntry) && !isGap,
  }
}

/** A line has the counts of the regions that start on it, and of the one that reaches into it. */
function addLines(segments: readonly Segment[], coverage: CoverageWriter): void {
  let next = 0
  for (let line = segments[0]?.line ?? 0; next < segments.length && line < MAX_LINES; line++) {
    const first = next
    while ((segments[next]?.line ?? Infinity) <= line) next++
    const own = segments.slice(first, next)
    const isSkipped = own[0]?.startsRegion && !own[0].hasCount
    const counted = [segments[first - 1], ...own.filter(({ startsRegion }) => startsRegion)].filter(
      (one) => one?.hasCount,
    )
    if (!isSkipped && counted.length > 0)
      coverage.line(
        line,
        counted.some((one) => one?.isHit),
      )
  }
}
