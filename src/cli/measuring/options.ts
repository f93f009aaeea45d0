import { DEFAULT_WALK } from '../../notes/limits.js'
import { ownOptions } from '../syntax/arguments.js'

export const METRICS_OPTIONS = ownOptions(
  { long: 'file', short: 'F', value: '<file>', help: 'a report, or a glob; - is standard input' },
  { long: 'encoding', value: '<name>', help: 'of a report without a byte-order mark (utf-8)' },
  { long: 'size', value: '<glob>', help: 'the size of these files; "<name>: <glob>" names it' },
  { long: 'data', value: '<fields>', help: '"name: number" lines or a JSON object' },
  { long: 'message', short: 'm', value: '<json>', help: 'a JSON object' },
  { long: 'build-info', help: 'add the fields of the GitHub Actions run' },
  { long: 'key', value: '<key>', help: 'put all names below this one' },
  { long: 'check', value: '<check>', help: 'such as "coverage.lines drop <= 0.5"; repeatable' },
  { long: 'baseline', value: '<commit>', help: 'search from here; "main..." is the merge base' },
  { long: 'walk', value: '<count>', help: `search this many commits (${DEFAULT_WALK})` },
  { long: 'verbose', short: 'v', help: 'print every row' },
  { long: 'json', help: 'print JSON instead of the table' },
  { long: 'output', short: 'o', value: '<file>', help: 'write that JSON to a file' },
)
