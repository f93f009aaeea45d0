import { sync as syncNotes, unpushedRefs } from '../../commands/sync.js'
import { privateRefs } from '../../git/notes-settings.js'
import { EXCHANGE_OPTIONS, printTransfers, readExchange } from '../exchanging.js'
import type { Subcommand } from '../subcommand.js'
import { complain } from '../terminal.js'
import { jobSecrets } from '../tokens.js'

export const sync: Subcommand = {
  summary: "Merge a remote's notes into yours, and push the result.",
  example: 'sync --all',
  usage: ['sync [--all] [-s <strategy>] [-n] [-q] [<remote>]'],
  options: EXCHANGE_OPTIONS,
  usesRemote: true,
  async run(args, context) {
    const { name, request } = readExchange(args, context)
    const remote = context.remote(name)
    const local = context.local()
    const { result } = await syncNotes(local, remote, { ...request, secrets: jobSecrets() })
    if (args.flag('quiet')) return
    printTransfers(result, request, name)
    const apartFrom = [...request.refs, ...privateRefs(context.config)]
    // It is only a hint, and the push is over.
    const left = await unpushedRefs(local, remote, apartFrom).catch(() => [])
    if (left.length > 0)
      complain(`Not pushed: ${left.join(', ')}. Run "gnotes sync --all" for every notes ref.`)
  },
}
