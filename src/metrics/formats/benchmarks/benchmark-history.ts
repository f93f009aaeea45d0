import { messageOf, NotesError } from '../../../base/errors.js'
import { plainNumber } from '../../decimal.js'
import { metric, nameOf, type Metric } from '../../metric.js'
import { fieldsOf } from '../format.js'
import { benchmarkItem } from './benchmark-list.js'
import { median } from './results.js'

/**
 * One benchmark result from `data.js`, the file in which github-action-benchmark keeps its history.
 */
export interface Bench {
  suite: string
  tool: string
  commit: string
  /** Says which of the suite's benchmark runs in `data.js` gave this result. The oldest is 0. */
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
 * Matches github-action-benchmark's name for a Go result, such as
 * `BenchmarkParse (example.com/app) - B/op`. The package in brackets and the unit after the dash
 * are both optional.
 */
const GO_NAME = /^Benchmark(\S*)(?: \((\S+)\))?(?: - \S+)?$/

/**
 * Reads github-action-benchmark's `data.js`, or the bare JSON inside it. The script is parsed,
 * never run. `what` is the file's name for error messages.
 */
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

/** Returns the names of the Go benchmark functions that `data.js` lists without their package. */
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
 * Returns each commit's metrics, with the names that the `track` command would give them if its
 * `key` input were the suite's name. If a commit was benchmarked several times, the last result
 * wins. `goPackages` maps each Go benchmark function to its package, which is part of the metric's
 * name but often missing from `data.js`.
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
  // For Go's output "12 ns/op 8 B/op", github-action-benchmark stores the value 12 with the unit
  // "ns/op 8 B/op". Split that back into pairs of a value and a unit.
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
