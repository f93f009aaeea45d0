import { METRICS_REF } from '../../notes/ref-names.js'
import { METRICS_OPTIONS } from '../measuring/options.js'
import type { Subcommand } from '../subcommand.js'

export const track: Subcommand = {
  summary: "Store a commit's numbers, compare them with its ancestors', and check them.",
  example: "track -F coverage/lcov.info --check 'coverage.lines drop <= 0.5'",
  usage: ['track [<options>] [<commit>]'],
  options: METRICS_OPTIONS,
  defaultRef: METRICS_REF,
  run: async (args, context) =>
    (await import('../measuring/run.js')).runTrackOrCompare('track', args, context),
}
