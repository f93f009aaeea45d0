import { fetch as fetchNotes } from '../../commands/fetch.js'
import { EXCHANGE_OPTIONS, printTransfers, readExchange } from '../exchanging.js'
import type { Subcommand } from '../subcommand.js'

export const fetch: Subcommand = {
  summary: "Merge a remote's notes into yours.",
  example: 'fetch --all',
  usage: ['fetch [--all] [-s <strategy>] [-n] [-q] [<remote>]'],
  options: EXCHANGE_OPTIONS,
  usesRemote: true,
  async run(args, context) {
    const { name, request } = readExchange(args, context)
    const { result } = await fetchNotes(context.local(), context.remote(name), request)
    if (!args.flag('quiet')) printTransfers(result, request, name)
  },
}
