import { METRICS_REF } from '../../../notes/ref-names.js'
import type { Subcommand } from '../../subcommand.js'
import { ownOptions } from '../../syntax/arguments.js'

export const importHistory: Subcommand = {
  summary: 'Move a history from github-action-benchmark into notes.',
  example: 'import data.js',
  usage: ['import [-n] [--go-package <path>] <data.js>'],
  options: ownOptions(
    { long: 'dry-run', short: 'n', help: 'only say what would be imported' },
    { long: 'go-package', value: '<path>', help: 'the package of Go benchmarks that name none' },
  ),
  defaultRef: METRICS_REF,
  run: async (args, context) => (await import('./run.js')).runImport(args, context),
}
