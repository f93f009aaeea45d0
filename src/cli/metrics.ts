import { DEFAULT_REPORT_WALK, DEFAULT_WALK } from '../notes/limits.js'
import { METRICS_REF } from '../notes/ref-names.js'
import { ours } from './options.js'
import type { Subcommand } from './subcommand.js'

const OPTIONS = ours(
  { long: 'file', short: 'F', value: '<file>', help: 'a report, or a glob; - is standard input' },
  { long: 'size', value: '<glob>', help: 'the size of these files; "<name>: <glob>" names it' },
  { long: 'data', value: '<fields>', help: '"name: number" lines or a JSON object' },
  { long: 'message', short: 'm', value: '<json>', help: 'a JSON object' },
  { long: 'build-info', help: 'add the fields of the GitHub Actions run' },
  { long: 'key', value: '<key>', help: 'put all names below this one' },
  { long: 'check', value: '<check>', help: 'such as "coverage.lines drop <= 0.5"; repeatable' },
  { long: 'baseline', value: '<commit>', help: 'search from here, not from the first parent' },
  { long: 'walk', value: '<count>', help: `search this many commits (${DEFAULT_WALK})` },
  { long: 'verbose', short: 'v', help: 'print every row' },
  { long: 'json', help: 'print JSON instead of the table' },
  { long: 'output', short: 'o', value: '<file>', help: 'write that JSON to a file' },
)

/** Other subcommands load nothing of the metrics. */
const run =
  (verb: 'track' | 'compare'): Subcommand['run'] =>
  async (args, place) =>
    (await import('./run-metrics.js')).runMetrics(verb, args, place)

export const track: Subcommand = {
  summary: "Store a commit's numbers, compare them with its ancestors', and check them.",
  example: "track -F coverage/lcov.info --check 'coverage.lines drop <= 0.5'",
  usage: ['track [<options>] [<commit>]'],
  options: OPTIONS,
  defaultRef: METRICS_REF,
  run: run('track'),
}

export const compare: Subcommand = {
  summary: 'As track, but store nothing; or check what is stored.',
  example: "compare --size 'app: dist/*.js' --baseline main",
  usage: ['compare [<options>] [<commit>]'],
  options: OPTIONS,
  defaultRef: METRICS_REF,
  readsOnly: true,
  run: run('compare'),
}

export const report: Subcommand = {
  summary: "Write a branch's metrics and notes as a page, CSV or JSON.",
  example: "report --ref '*' -o history.html",
  usage: ['report -o <file> [<commit> | <range>]'],
  options: ours(
    { long: 'output', short: 'o', value: '<file>', help: 'ends in .html, .csv or .json' },
    {
      long: 'walk',
      value: '<count>',
      help: `go this many first parents back (${DEFAULT_REPORT_WALK})`,
    },
    {
      long: 'url',
      value: '<address>',
      help: "the repository's web address, for links; else the remote's",
    },
  ),
  defaultRef: METRICS_REF,
  readsOnly: true,
  run: async (args, place) => (await import('./run-report.js')).runReport(args, place),
}

export const importHistory: Subcommand = {
  summary: 'Move a history from github-action-benchmark into notes.',
  example: 'import data.js',
  usage: ['import [-n] [--go-package <path>] <data.js>'],
  options: ours(
    { long: 'dry-run', short: 'n', help: 'only say what would be imported' },
    { long: 'go-package', value: '<path>', help: 'the package of Go benchmarks that name none' },
  ),
  defaultRef: METRICS_REF,
  run: async (args, place) => (await import('./run-import.js')).runImport(args, place),
}
