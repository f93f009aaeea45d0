import { fetch as fetchNotes } from '../../commands/fetch.js'
import { EXCHANGE_OPTIONS, printTransfers, readExchange, sharedRefsWith } from '../exchanging.js'
import type { Subcommand } from '../subcommand.js'
import { warn } from '../terminal.js'
import { recordExchange } from '../travel/travel.js'

export const fetch: Subcommand = {
  summary: "Merge a remote's notes into yours.",
  example: 'fetch --all',
  usage: ['fetch [--all] [-s <strategy>] [-n] [-q] [<remote>]'],
  options: EXCHANGE_OPTIONS,
  usesRemote: true,
  async run(args, context) {
    const { name, request } = readExchange(args, context)
    const local = context.local()
    const { result } = await fetchNotes(local, context.remote(name), request)
    const shared = await sharedRefsWith(local, name)
    if (shared && !request.dryRun) await recordExchange(local, shared, result)
    for (const { reason } of result.leftOut) warn(reason)
    if (!args.flag('quiet')) printTransfers(result, request, name)
  },
}
