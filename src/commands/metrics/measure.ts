import { createReadStream, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { checkEncoding } from '../../base/encoding.js'
import { NotesError, quoted } from '../../base/errors.js'
import { findFiles, matchFiles, unreadable } from '../../base/files.js'
import { sourceFinder } from '../../base/source-files.js'
import { checkMatcher, type Check } from '../../metrics/checks.js'
import { plainNumber } from '../../metrics/decimal.js'
import { readReports, type ReportFile } from '../../metrics/formats/reports.js'
import {
  metric,
  MetricSet,
  metricsIn,
  nameOf,
  withMetrics,
  type Measure,
} from '../../metrics/metric.js'
import { statements } from '../../metrics/operators.js'
import type { NamedMessage } from '../../notes/content.js'
import type { Fields } from '../../notes/fields.js'
import { formatJson, JsonNumber, parseJson, type JsonObject } from '../../notes/json-format.js'
import { overlayJson } from '../../notes/json-merge.js'
import { refusePipe } from '../note-files.js'

export interface MeasureRequest {
  /** The folder that paths and globs are relative to. */
  folder: string
  files: readonly string[]
  /** A report that was read from standard input. */
  piped?: ReportFile | undefined
  /** Whether a file may be a pipe. The command line allows this, for `<(command)`. */
  allowsPipes?: boolean
  encoding?: string
  /** The files whose size is measured. Each line is `<glob>` or `<name>: <glob>`. */
  sizes: readonly string[]
  messages: readonly NamedMessage[]
  data: Fields
  buildInfo: Fields
  key: string | undefined
  checks: readonly Check[]
  warn: (message: string) => void
}

export interface Measured {
  /** The metrics by their full names, which begin with `key` if one is given. */
  metrics: Map<string, Measure>
  /** The JSON that `track` merges into the note. */
  content: Buffer
}

/**
 * Collects the metrics from all sources of a `track` or `compare`. Returns undefined if no source
 * is given.
 */
export async function measure(request: MeasureRequest): Promise<Measured | undefined> {
  const { folder, files, piped, sizes, messages, data, key } = request
  if (!piped && files.length + sizes.length + messages.length + data.length === 0) return undefined
  const set = new MetricSet()
  let document: JsonObject = new Map(request.buildInfo)
  for (const [source, object] of givenObjects(request)) {
    for (const value of metricsIn(object)) set.add(value, source)
    document = overlayJson(document, object) as JsonObject
  }
  const inDocument = set.all.length

  // Index the files by absolute path, so that a file which two globs match counts once.
  const paths = new Map(
    (await findFiles(folder, files)).map((path) => [resolve(folder, path), path]),
  )
  if (!request.allowsPipes) for (const [file, path] of paths) refusePipe({ file, path })
  const reports = [...paths].map(([file, path]) => ({
    ...reportFile(file, path),
    locate: sourceFinder(dirname(file), folder),
  }))
  if (piped) reports.push({ ...piped, locate: sourceFinder(folder, folder) })
  const prefix = key === undefined ? [] : [key]
  const checks = request.checks
    .map((check) => checkMatcher(check, key))
    .map((matches) => (name: string) => matches([...prefix, name].join('.')))
  await readReports(reports, set, {
    encoding: checkEncoding(request.encoding),
    checks,
    warn: request.warn,
  })
  for (const line of statements(sizes)) await addSize(set, folder, line)
  if (set.all.length === 0) {
    throw new NotesError(
      'bad-input',
      'There is no number to track: no value is a plain one, such as 12.5. Check that its variable is set, and leave units out.',
    )
  }
  withMetrics(document, set.all.slice(inDocument))
  return {
    metrics: new Map(set.all.map((value) => [nameOf({ path: [...prefix, ...value.path] }), value])),
    content: formatJson(key === undefined ? document : new Map([[key, document]])),
  }
}

function givenObjects({ messages, data }: MeasureRequest): [source: string, JsonObject][] {
  const objects = messages.map(({ name, content }): [string, JsonObject] => {
    const value = parseJson(content, name)
    if (value instanceof Map) return [name, value]
    throw new NotesError('bad-input', `${name} is not a JSON object. Write {"name": 12.5}.`)
  })
  const fields = data.map(([name, value]): [string, JsonObject] => {
    const digits = typeof value === 'string' ? plainNumber(value) : undefined
    return ['The data', new Map([[name, digits === undefined ? value : new JsonNumber(digits)]])]
  })
  return [...objects, ...fields]
}

function reportFile(file: string, path: string): ReportFile {
  async function* open(): AsyncGenerator<Buffer> {
    try {
      yield* createReadStream(file) as AsyncIterable<Buffer>
    } catch (error) {
      throw unreadable(path, error)
    }
  }
  return {
    name: `The file ${quoted(path)}`,
    size: statSync(file, { throwIfNoEntry: false })?.size ?? 0,
    open,
  }
}

/**
 * Measures the files that one line of the input `size` names, such as `app: dist/*.js`, and adds
 * their total plain and gzipped size to `set`. Each file is compressed separately, as a web server
 * would send it.
 */
async function addSize(set: MetricSet, folder: string, line: string): Promise<void> {
  const [, name = line, pattern = line] = /^(.+?):(?:\s+|$)(.*)/.exec(line) ?? []
  if (pattern === '')
    throw new NotesError(
      'bad-input',
      `The size ${quoted(line)} has no glob. Write "app: dist/**/*.js".`,
    )
  const isFile = statSync(resolve(folder, pattern), { throwIfNoEntry: false })?.isFile()
  let [bytes, gzip] = [0, 0]
  for (const path of isFile ? [pattern] : await matchFiles(folder, pattern)) {
    const source = createReadStream(resolve(folder, path))
    await pipeline(source, createGzip(), async (chunks: AsyncIterable<Buffer>) => {
      for await (const chunk of chunks) gzip += chunk.length
    }).catch((error: unknown) => {
      throw unreadable(path, error)
    })
    bytes += source.bytesRead
  }
  for (const [kind, value] of Object.entries({ bytes, gzip }))
    set.add(metric(['size', name, kind], value, 'B'), `The size ${quoted(line)}`)
}
