import { fieldsOf, itemsOf, textOf, type JsonFormat } from '../format.js'
import { byKind, countOf, type Stated } from './counts.js'
import type { CoverageWriter } from './model.js'
import { idAt, lineNumber } from './records.js'

const MAX_LINES = 1_000_000

/**
 * Reads `llvm-cov export` and `cargo llvm-cov --json`. With `-summary-only`, the report has only
 * totals for each file, and lacks the `segments` that say which lines ran.
 */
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

/**
 * Returns, for each file, which functions were called. The instances of a generic function start at
 * the same place, and so count as one.
 */
function functionsByFile(functions: unknown): Map<unknown, Map<number, boolean>> {
  const files = new Map<unknown, Map<number, boolean>>()
  for (const { filenames, regions, count } of itemsOf(functions).map(fieldsOf)) {
    const [file] = itemsOf(filenames)
    const [line, column] = itemsOf(itemsOf(regions)[0])
    const id = idAt(line, JSON.stringify([column]))
    const inFile = files.get(file) ?? new Map<number, boolean>()
    files.set(file, inFile.set(id, Boolean(count) || inFile.get(id) === true))
  }
  return files
}

/** A stretch of source code with one execution count. It ends where the next segment starts. */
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

/**
 * Records which lines of a file were executed. LLVM counts by regions of code. A line counts as
 * executed if a region that starts on it was, or the region that continues from the line above.
 */
function addLines(segments: readonly Segment[], coverage: CoverageWriter): void {
  let next = 0
  for (let line = segments[0]?.line ?? 0; next < segments.length && line < MAX_LINES; line++) {
    const first = next
    while ((segments[next]?.line ?? Infinity) <= line) next++
    const onLine = segments.slice(first, next)
    const isSkipped = onLine[0]?.startsRegion && !onLine[0].hasCount
    const counted = [
      segments[first - 1],
      ...onLine.filter(({ startsRegion }) => startsRegion),
    ].filter((segment) => segment?.hasCount)
    if (!isSkipped && counted.length > 0)
      coverage.line(
        line,
        counted.some((segment) => segment?.isHit),
      )
  }
}
