import { groupBy } from '../../../base/group-by.js'
import { fieldsOf, type JsonFormat } from '../format.js'
import type { CoverageWriter } from './model.js'
import { idAt } from './records.js'

/**
 * Reads SimpleCov's `.resultset.json`, with a member for each suite, or the `coverage.json` of its
 * JSON formatter.
 */
export const simpleCov: JsonFormat = {
  read(document, found) {
    const suites = [document, ...Object.values(fieldsOf(document))].map((suite) =>
      Object.entries(fieldsOf(fieldsOf(suite).coverage)),
    )
    const sources = suites.flat()
    if (
      sources.length === 0 ||
      !sources.every(([path, file]) => /[./\\]/.test(path) && linesOf(file))
    )
      return false
    const coverage = found.coverage()
    for (const [path, ofPath] of groupBy(sources, ([path]) => path)) {
      const files = ofPath.map(([, file]) => file)
      coverage.source(path)
      addLines(
        files.map((file) => linesOf(file) ?? []),
        coverage,
      )
      for (const file of files) addBranches(fieldsOf(file).branches, coverage)
    }
    return true
  },
}

function linesOf(file: unknown): readonly unknown[] | undefined {
  const lines = Array.isArray(file) ? file : fieldsOf(file).lines
  return Array.isArray(lines) ? lines : undefined
}

/**
 * Records which lines of a file were executed. For a test suite that never loads the file,
 * SimpleCov only guesses which lines are code. So a line counts as uncovered only if every suite
 * lists it as code.
 */
function addLines(suites: readonly (readonly unknown[])[], coverage: CoverageWriter): void {
  const length = suites.reduce((most, lines) => Math.max(most, lines.length), 0)
  for (let index = 0; index < length; index++) {
    const counts = suites.map((lines) => lines[index]).filter((count) => typeof count === 'number')
    const isHit = counts.some((count) => count > 0)
    if (isHit || counts.length === suites.length) coverage.line(index + 1, isHit)
  }
}

function addBranches(branches: unknown, coverage: CoverageWriter): void {
  const add = (line: unknown, name: string, hits: unknown): void => {
    if (typeof hits === 'number') coverage.item('branches', idAt(line, name), hits > 0)
  }
  for (const [key, branch] of Object.entries(fieldsOf(branches))) {
    if (Array.isArray(branches)) add(fieldsOf(branch).start_line, key, fieldsOf(branch).coverage)
    // In `.resultset.json`, the key of a condition is "[:if, id, line, column, line, column]", so
    // its third part is the line where it starts.
    else
      for (const [way, hits] of Object.entries(fieldsOf(branch)))
        add(key.split(',')[2], key + way, hits)
  }
}
