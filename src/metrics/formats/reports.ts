import { NotesError, quoted } from '../../notes/errors.js'
import { nameOf, type MetricSet } from '../metric.js'
import { ReportProblem } from './format.js'
import { LcovRecords } from './lcov-records.js'
import { Scanner } from './scanner.js'
import { checkReportSize, plainText } from './text-stream.js'
import { Totals } from './totals.js'

export interface ReportFile {
  /** Names it in errors. */
  name: string
  /** In bytes, where it is known beforehand. */
  size?: number
  open: () => AsyncIterable<Buffer> | Iterable<Buffer>
}

/** Adds the metrics of a run's reports. `encoding` is that of a file that does not show its own. */
export async function readReports(
  files: readonly ReportFile[],
  metrics: MetricSet,
  encoding = 'utf-8',
): Promise<void> {
  const totals = new Totals()
  const records = new LcovRecords()
  const sources = new Map<string, string>()
  for (const { name, size = 0, open } of files) {
    const scanner = new Scanner(totals, records)
    try {
      checkReportSize(size)
      for await (const text of plainText(open(), encoding)) scanner.write(text)
      const { metrics: found, families } = scanner.end()
      for (const family of families) if (!sources.has(family)) sources.set(family, name)
      if (families.length === 0 && found.length === 0) throw withoutNumber(name)
      // A stray byte in a log does no harm, but in a name it would start a series of its own.
      const garbled = found.map(nameOf).find((one) => one.includes('\uFFFD'))
      if (garbled !== undefined)
        throw new ReportProblem(
          `has the name ${quoted(garbled)}, which is not valid ${encoding}. Save it as UTF-8, or set "encoding"`,
        )
      for (const one of found) metrics.add(one, name)
    } catch (error) {
      if (!(error instanceof ReportProblem)) throw error
      throw new NotesError('bad-input', `${name} ${error.message}.`)
    }
  }
  records.addTo(totals.coverage)
  // One shard of many may be empty. All of them may not.
  for (const [family, name] of sources) {
    const summed = totals.metrics().filter(({ path }) => path[0] === family)
    if (summed.length === 0) throw withoutNumber(name)
    for (const one of summed) metrics.add(one, name)
  }
}

function withoutNumber(name: string): NotesError {
  return new NotesError(
    'bad-input',
    `${name} holds no number. Check that the tool had something to measure.`,
  )
}
