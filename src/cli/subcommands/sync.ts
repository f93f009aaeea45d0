import { messageOf } from '../../base/errors.js'
import { sync as syncNotes, unpushedRefs } from '../../commands/sync.js'
import { privateRefs } from '../../git/notes-settings.js'
import { isGlob } from '../../notes/ref-names.js'
import { EXCHANGE_OPTIONS, printTransfers, readExchange, sharedRefsWith } from '../exchanging.js'
import type { Subcommand } from '../subcommand.js'
import { complain, warn } from '../terminal.js'
import { jobSecrets } from '../tokens.js'
import { recordExchange } from '../travel/travel.js'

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
    const shared = await sharedRefsWith(local, name)
    const isNamed = context.options.ref !== undefined && !isGlob(context.ref)
    const holdBack = isNamed ? undefined : shared?.holdBack
    const { result } = await syncNotes(local, remote, {
      ...request,
      secrets: jobSecrets(),
      holdBack,
    })
    // Record which commit each of the remote's notes refs now points to. If that fails, only warn,
    // as the push itself has succeeded.
    if (shared && !request.dryRun)
      await recordExchange(local, shared, result).catch((error: unknown) => {
        warn(messageOf(error))
      })
    for (const { reason } of result.leftOut) warn(reason)
    if (args.flag('quiet')) return
    printTransfers(result, request, name)
    const apartFrom = [...request.refs, ...privateRefs(context.config)]
    // Find the other notes refs that have unpushed notes, for a hint. If that fails, the hint is
    // just left out, as the push itself has succeeded.
    const unpushed = await unpushedRefs(local, remote, apartFrom).catch(() => [])
    if (unpushed.length > 0)
      complain(`Not pushed: ${unpushed.join(', ')}. Run "gnotes sync --all" for every notes ref.`)
  },
}
