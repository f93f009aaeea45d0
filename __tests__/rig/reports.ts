import { readFileSync } from 'node:fs'
import { readReports } from '../../src/metrics/formats/reports.js'
import { MetricSet, nameOf } from '../../src/metrics/metric.js'

// Each fixture was written by the tool in its name, except those named "ours".
export const FOLDER = '__tests__/fixtures/reports'
export const fixture = (name: string) => readFileSync(`${FOLDER}/${name}`, 'utf8')

export async function read(contents: (string | Buffer)[], chunkSize = 1 << 16, options = {}) {
  const set = new MetricSet()
  const files = contents.map((content, index) => ({
    name: `Report ${index + 1}`,
    *open() {
      const bytes = Buffer.from(content)
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize)
    },
  }))
  await readReports(files, set, options)
  return Object.fromEntries(set.all.map((one) => [nameOf(one), Number(one.digits)]))
}

export const coverage = (lines?: number, branches?: number, functions?: number) => ({
  'coverage.lines': lines,
  'coverage.branches': branches,
  'coverage.functions': functions,
})
export const tests = (total: number, failed: number, skipped: number, seconds: unknown) => ({
  'tests.total': total,
  'tests.failed': failed,
  'tests.skipped': skipped,
  'tests.seconds': seconds,
})

/** As `read`, with the warnings. */
export async function readWarned(...contents: string[]) {
  const warnings = []
  const metrics = await read(contents, undefined, { warn: (text) => warnings.push(text) })
  return [metrics, warnings.join('\n')]
}
