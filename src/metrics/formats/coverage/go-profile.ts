import { quoted } from '../../../base/errors.js'
import { cutOff, type LineFormat } from '../format.js'
import type { CoverageWriter } from './model.js'
import { idAt } from './records.js'

const BLOCK = /^(.+):((\d+)\.\d+,\d+\.\d+) (\d{1,9}) (\d+)$/

/**
 * Reads the file from `go test -coverprofile`. Each line is a block of code with its number of
 * statements. With `-coverpkg`, the same block is listed once for each tested package.
 */
export const goProfile: LineFormat = (found) => {
  let coverage: CoverageWriter | undefined
  let source = ''
  return {
    read(line) {
      if (/^mode: (?:set|count|atomic)$/.test(line)) {
        coverage ??= found.coverage({ countsStatements: true })
        return true
      }
      if (!coverage) return false
      const [, path, range, firstLine, statements, hits] = BLOCK.exec(line) ?? []
      if (path === undefined) {
        if (isStartOfBlock(line, source)) throw cutOff(`${quoted(line)} lacks its counts`)
        return false
      }
      if (path !== source) coverage.source((source = path))
      const total = Number(statements)
      coverage.item('lines', idAt(firstLine, range), {
        covered: Number(hits) > 0 ? total : 0,
        total,
      })
      return true
    },
    end() {},
  }
}

/**
 * Tells whether a line is a coverage entry that was cut off, such as "app/main.go:12.3,". A line
 * that does not start like a file path is taken for unrelated log output instead.
 */
function isStartOfBlock(line: string, source: string): boolean {
  return (
    line !== '' &&
    (source.startsWith(line) || /^[\w.~@+-]*\/\S*(?: \d+)?$|^\S+\.go:[\d., ]*$/.test(line))
  )
}
