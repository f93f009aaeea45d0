import { METRICS_REF } from '../../notes/ref-names.js'
import { METRICS_OPTIONS } from '../measuring/options.js'
import type { Subcommand } from '../subcommand.js'

export const compare: Subcommand = {
  summary: 'As track, but store nothing; or check what is stored.',
  example: "compare --size 'app: dist/*.js' --baseline main...",
  usage: ['compare [<options>] [<commit>]'],
  options: METRICS_OPTIONS,
  defaultRef: METRICS_REF,
  readsOnly: true,
  run: async (args, context) =>
    (await import('../measuring/run.js')).runTrackOrCompare('compare', args, context),
}
