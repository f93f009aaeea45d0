import type { Subcommand } from '../../subcommand.js'
import { JSON_OPTION } from '../../syntax/shared-options.js'

export const blame: Subcommand = {
  summary: 'Print who wrote each line of a note.',
  example: 'blame --ref deploys v1.2.0',
  usage: ['blame [--json] [<object>]'],
  options: [JSON_OPTION],
  readsOnly: true,
  run: async (args, context) => (await import('./run.js')).runBlame(args, context),
}
