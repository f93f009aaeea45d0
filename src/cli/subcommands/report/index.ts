import { DEFAULT_REPORT_WALK } from '../../../notes/limits.js'
import { METRICS_REF } from '../../../notes/ref-names.js'
import type { Subcommand } from '../../subcommand.js'
import { ownOptions } from '../../syntax/arguments.js'
import { URL_OPTION } from '../../syntax/shared-options.js'

export const report: Subcommand = {
  summary: "Write a branch's metrics and notes as a page, CSV or JSON.",
  example: "report --ref '*' -o history.html",
  usage: ['report -o <file> [<commit> | <range>]'],
  options: ownOptions(
    { long: 'output', short: 'o', value: '<file>', help: 'ends in .html, .csv or .json' },
    {
      long: 'walk',
      value: '<count>',
      help: `go this many first parents back (${DEFAULT_REPORT_WALK})`,
    },
    URL_OPTION,
  ),
  defaultRef: METRICS_REF,
  readsOnly: true,
  run: async (args, context) => (await import('./run.js')).runReport(args, context),
}
