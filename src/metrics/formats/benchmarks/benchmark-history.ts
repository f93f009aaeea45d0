import { messageOf, NotesError } from '../../../base/errors.js'
import { plainNumber } from '../../decimal.js'
import { metric, nameOf, type Metric } from '../../metric.js'
import { fieldsOf } from '../format.js'
import { benchmarkItem } from './benchmark-list.js'
import { median } from './results.js'

/** One value of github-action-benchmark's history. */
export interface Bench {
  suite: string
  tool: string
  commit: string
  /** The position of the run in its suite, oldest first. */
  run: number
  name: string
  digits: string
  unit: string | undefined
}

export interface BenchmarkHistory {
  benches: Bench[]
  /** How many values were left out because they lack a name or a number. */
  unusable: number
}

/**
 * The history names a Go result `Benchmark<name>`. It adds ` (<package>)` where there are several
 * packages, and ` - <unit>` for all values of a line but the first.
 */
const GO_NAME = /^Benchmark(\S*)(?: \((\S+)\))?(?: - \S+)?$/

/** Reads a `data.js`, or the JSON that it assigns. It is parsed, never run. `what` names it in errors. */
export function parseBenchmarkHistory(text: string, what: string): BenchmarkHistory {
  const refuse = (cause: string): never => {
    throw new NotesError(
      'bad-input',
      `${what} is no history of github-action-benchmark: ${cause}. Give the data.js from its gh-pages branch.`,
    )
  }
  let data: unknown
  try {
    data = JSON.parse(text.trim().replace(/^window\.BENCHMARK_DATA\s*=|;$/g, ''))
  } catch (error) {
    refuse(messageOf(error).split('\n', 1).join(''))
  }
  const suites = Object.entries(fieldsOf(fieldsOf(data).entries))
  if (suites.length === 0) refuse('it has no "entries"')
  const history: BenchmarkHistory = { benches: [], unusable: 0 }
  for (const [suite, listed] of suites) {
    const runs = Array.isArray(listed) ? listed.map(fieldsOf) : refuse('a suite is no list of runs')
    runs.sort((a, b) => Number(a.date) - Number(b.date) || 0)
    for (const [run, { commit, tool, benches }] of runs.entries()) {
      const { id } = fieldsOf(commit)
      if (typeof id !== 'string' || !Array.isArray(benches))
        return refuse('a run has no commit id, or no "benches"')
      const ofRun = {
        suite,
        run,
        commit: id.toLowerCase(),
        tool: typeof tool === 'string' ? tool : '',
      }
      for (const { name, digits, unit } of benches.map(benchmarkItem)) {
        if (name === undefined || digits === undefined) history.unusable++
        else history.benches.push({ ...ofRun, name, digits, unit })
      }
    }
  }
  return history
}

/** Returns the Go functions whose package the history does not name. */
export function goFunctionsWithoutPackage(benches: readonly Bench[]): string[] {
  const names = new Set(benches.filter(({ tool }) => tool === 'go').map(({ name }) => name))
  return [
    ...new Set(
      [...names].flatMap((name) => {
        const [, benchName, inPackage] = GO_NAME.exec(name) ?? []
        return benchName === undefined || inPackage ? [] : [goFunction(benchName)]
      }),
    ),
  ]
}

/**
 * Returns each commit's metrics, named as `track` with `key: <suite>` names them. If a commit ran
 * several times, its last run wins. `goPackages` holds the package of each Go function, which Go
 * prints and the history often lacks.
 */
export function metricsByCommit(
  benches: readonly Bench[],
  goPackages: ReadonlyMap<string, string>,
): Map<string, Metric[]> {
  const commits = new Map<string, Map<string, { run: number; repeats: Metric[] }>>()
  for (const bench of benches) {
    const ofCommit =
      commits.get(bench.commit) ?? new Map<string, { run: number; repeats: Metric[] }>()
    commits.set(bench.commit, ofCommit)
    for (const measured of metricsOf(bench, goPackages)) {
      const known = ofCommit.get(nameOf(measured))
      if (known?.run === bench.run && bench.tool === 'go') known.repeats.push(measured)
      else ofCommit.set(nameOf(measured), { run: bench.run, repeats: [measured] })
    }
  }
  const settle = (repeats: Metric[]): Metric => {
    const [first] = repeats as [Metric]
    return repeats.length === 1
      ? first
      : metric(first.path, median(repeats.map(({ digits }) => Number(digits))), first.unit)
  }
  return new Map(
    [...commits].map(([id, ofCommit]) => [
      id,
      [...ofCommit.values()].map(({ repeats }) => settle(repeats)),
    ]),
  )
}

function metricsOf(
  { suite, tool, name, digits, unit }: Bench,
  goPackages: ReadonlyMap<string, string>,
): Metric[] {
  if (tool === 'cargo') return [{ path: [suite, 'bench', name.trim()], digits, unit }]
  const [, benchName, named] = (tool === 'go' && unit ? GO_NAME.exec(name) : undefined) ?? []
  if (benchName === undefined) return [{ path: [suite, name], digits, unit }]
  const inPackage = named ?? goPackages.get(goFunction(benchName))
  // The history stores the first value of a line of Go's output with the rest of that line as its
  // unit.
  const words = [digits, ...(unit ?? '').trim().split(/\s+/)]
  return words.flatMap((value, index) => {
    const [number, per] = [index % 2 === 0 ? plainNumber(value) : undefined, words[index + 1]]
    const path = [suite, 'bench', ...(inPackage ? [inPackage] : []), benchName, per ?? '']
    return number === undefined || per === undefined ? [] : [{ path, digits: number, unit: per }]
  })
}

function goFunction(name: string): string {
  return `Benchmark${name.split('/', 1).join('')}`
}
