import { NotesError, quoted } from '../../base/errors.js'
import type { Locate } from '../../base/source-files.js'
import { nameOf, type MetricSet } from '../metric.js'
import { coverageMetrics } from './coverage/counts.js'
import { CoverageModel } from './coverage/model.js'
import { ReportProblem } from './format.js'
import { Report } from './report.js'
import { Scanner } from './scanner.js'
import { TestCounts } from './tests/test-counts.js'
import { checkReportSize, plainText } from './text-stream.js'

export interface ReportFile {
  /** The name of the report in error messages. */
  name: string
  /** The size in bytes, where it is known beforehand. */
  size?: number
  open: () => AsyncIterable<Buffer> | Iterable<Buffer>
  /** Finds the source files that the report names. */
  locate?: Locate
}

export interface ReadingOptions {
  /** The encoding to assume for a file whose first bytes do not show one. */
  encoding?: string | undefined
  /** For each check, a function that tells whether the check means the metric of this name. */
  checks?: readonly ((name: string) => boolean)[]
  warn?: (message: string) => void
}

/** Reads the report files, and adds the metrics in them to `metrics`. */
export async function readReports(
  files: readonly ReportFile[],
  metrics: MetricSet,
  options: ReadingOptions = {},
): Promise<void> {
  const { encoding = 'utf-8', checks = [], warn = () => {} } = options
  const sums = { coverage: new CoverageModel(warn), tests: new TestCounts() }
  const isChecked =
    checks.length > 0 ? (name: string) => checks.some((names) => names(name)) : undefined
  const reports: [name: string, Report][] = []
  for (const file of files) {
    const report = new Report(sums, { ...file, warn, isChecked })
    await scan(file, report, encoding)
    for (const found of report.metrics) metrics.add(found, file.name)
    reports.push([file.name, report])
  }
  // A single coverage or test report may be empty, as that of one test shard can be. It is an error
  // only if all coverage reports, or all test reports, are empty.
  const summed = { coverage: coverageMetrics(sums.coverage.count()), tests: sums.tests.metrics() }
  for (const family of ['coverage', 'tests'] as const) {
    const [name] = reports.find(([, { families }]) => families.has(family)) ?? []
    if (name === undefined) continue
    if (summed[family].length === 0) throw withoutNumber(name)
    for (const found of summed[family]) metrics.add(found, name)
  }
  addPlainNames(reports, metrics, checks)
}

async function scan(
  { name, size = 0, open }: ReportFile,
  report: Report,
  encoding: string,
): Promise<void> {
  const scanner = new Scanner(report)
  try {
    checkReportSize(size)
    for await (const text of plainText(open(), encoding)) scanner.write(text)
    scanner.end()
    if (report.families.size + report.metrics.length + report.plain.totals.length === 0)
      throw withoutNumber(name)
    // A byte that is invalid in the file's encoding does no harm in log output. In a metric's name
    // or unit it is refused, because the garbled metric would not match its earlier values.
    const garbled = report.metrics
      .map((found) => [nameOf(found), found.unit ?? []].flat().join(' in '))
      .find((label) => label.includes('\uFFFD'))
    if (garbled !== undefined)
      throw new ReportProblem(
        `has the name ${quoted(garbled)}, which is not valid ${encoding}. Save it as UTF-8, or set "encoding"`,
      )
  } catch (error) {
    if (!(error instanceof ReportProblem)) throw error
    throw new NotesError('bad-input', `${name} ${error.message}.`)
  }
}

/**
 * Adds numbers from JSON reports of known formats as metrics that are named by their JSON paths,
 * such as `totals.covered_lines`. That is how they were named before we supported those formats,
 * and users' checks with such names have to keep working.
 */
function addPlainNames(
  reports: readonly [string, Report][],
  metrics: MetricSet,
  checks: readonly ((name: string) => boolean)[],
): void {
  const withTotals = reports.filter(([, { plain }]) => plain.totals.length > 0)
  const firstNames = withTotals.map(([, { plain }]) => plain.totals.map(nameOf).sort()[0])
  for (const [index, [name, { plain, families }]] of withTotals.entries()) {
    // If several coverage or test reports have totals of the same name, assume that each is one
    // shard of a test run. A shard's totals cover only part of the run, so they become metrics only
    // if one of the user's checks names them.
    const isShard =
      families.size > 0 && firstNames.filter((first) => first === firstNames[index]).length > 1
    if (isShard) plain.checked.push(...plain.totals)
    else for (const found of plain.totals) metrics.add(found, name)
  }
  const names = metrics.all.map(nameOf)
  const unmatched = checks.filter((matches) => !names.some(matches))
  for (const [name, { plain }] of reports)
    for (const found of plain.checked)
      if (unmatched.some((matches) => matches(nameOf(found)))) metrics.add(found, name)
}

function withoutNumber(name: string): NotesError {
  return new NotesError(
    'bad-input',
    `${name} holds no number. Check that the tool had something to measure.`,
  )
}
