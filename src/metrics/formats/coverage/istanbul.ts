import { fieldsOf, itemsOf, textOf, type JsonFields, type JsonFormat } from '../format.js'
import { addTo, noCount } from './counts.js'
import type { CoverageWriter } from './model.js'
import { idAt } from './records.js'

/** Reads Istanbul's `coverage-final.json`, as jest, c8, nyc and vitest write it. */
export const istanbul: JsonFormat = {
  members(found) {
    let coverage: CoverageWriter | undefined
    return (path, member) => {
      const file = fieldsOf(fieldsOf(member).data ?? member)
      if (!file.statementMap || !file.s) return false
      addFile(path, file, (coverage ??= found.coverage()))
      return true
    }
  },
}

/**
 * Reads `jest --json`, which under `--coverage` includes Istanbul's data. Its counts of tests keep
 * jest's names, such as `numFailedTests`.
 */
export const jestResults: JsonFormat = {
  plainNames: /^num[A-Z]/,
  read(document, found) {
    const { numTotalTests, testResults, coverageMap } = fieldsOf(document)
    if (typeof numTotalTests !== 'number' || !Array.isArray(testResults)) return false
    const take = istanbul.members?.(found)
    for (const [path, member] of Object.entries(fieldsOf(coverageMap))) take?.(path, member)
    return true
  },
}

function addFile(path: string, file: JsonFields, coverage: CoverageWriter): void {
  const counts = { branches: noCount(), functions: noCount() }
  const add = (kind: keyof typeof counts, location: unknown, name: string, hits: unknown): void => {
    const { line, column } = startOf(location)
    coverage.item(
      kind,
      idAt(line, JSON.stringify([column, fieldsOf(location).end, name])),
      isHit(hits),
    )
    addTo(counts[kind], { covered: Number(isHit(hits)), total: 1 })
  }
  coverage.source(path)
  for (const [key, hits] of Object.entries(fieldsOf(file.s))) {
    const { line } = startOf(fieldsOf(file.statementMap)[key])
    if (line !== undefined) coverage.line(line, isHit(hits))
  }
  for (const [key, hits] of Object.entries(fieldsOf(file.f))) {
    const { decl, loc } = fieldsOf(fieldsOf(file.fnMap)[key])
    add('functions', decl ?? loc, '', hits)
  }
  for (const [key, ways] of Object.entries(fieldsOf(file.b))) {
    const { loc, locations, type } = fieldsOf(fieldsOf(file.branchMap)[key])
    itemsOf(ways).forEach((hits, way) => {
      add('branches', loc ?? itemsOf(locations)[0], `${textOf(type)} ${way}`, hits)
    })
  }
  coverage.sourceTotals(counts)
}

function startOf(location: unknown): JsonFields {
  return fieldsOf(fieldsOf(location).start)
}

function isHit(hits: unknown): boolean {
  return Number(hits) > 0
}
