import type { Refs } from '../../git/transport/transport.js'
import { isOid } from '../../notes/objects.js'
import type { Subcommand } from '../subcommand.js'
import { readStdinLines } from '../terminal.js'
import { chosenRemote, notesRefOf, remotesWriting } from '../travel/chosen-remote.js'
import { publishAll, receive } from '../travel/travel.js'

export const hook: Subcommand = {
  summary: 'What the hook of "gnotes setup" runs; a failure is only a warning.',
  example: 'hook pushed refs/remotes/origin/main',
  usage: ['hook fetched', 'hook pushed <tracking-ref>'],
  options: [],
  usesRemote: true,
  runsInHook: true,
  async run(args, context) {
    const [event, trackingRef] = args.operands
    const { config } = context
    const remote = chosenRemote(config)
    if (event === 'fetched') {
      const fetched = fetchedTips(await readStdinLines())
      if (remote !== undefined) await receive(context.local(), remote, fetched)
    } else if (event === 'pushed' && trackingRef !== undefined) {
      // A ref that another remote writes too does not say where the push went.
      const pushedTo = new Set(remotesWriting(config, trackingRef))
      if (remote !== undefined && pushedTo.size === 1 && pushedTo.has(remote))
        await publishAll(context, remote)
    } else throw args.misuse('say what has happened: "fetched", or "pushed" and a ref')
  },
}

/** From git's lines of `<old> <new> <ref>`. They have true names, where a listing may have folded their case. */
function fetchedTips(lines: readonly string[]): Refs {
  const tips: Refs = new Map()
  for (const line of lines) {
    const [, tip = '', name = ''] = line.split(' ')
    const ref = notesRefOf(name)
    if (ref !== undefined && isOid(tip)) tips.set(ref, tip)
  }
  return tips
}
