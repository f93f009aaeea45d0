import { isStartedByOtherThanPush } from '../../git/outer-push.js'
import type { CommandContext } from '../context.js'
import type { Subcommand } from '../subcommand.js'
import { readStdinLines } from '../terminal.js'
import { chosenRemote, remotesWriting } from '../travel/chosen-remote.js'
import { fetchedTipsIn } from '../travel/fetched-tips.js'
import { outerPull } from '../travel/outer-pull.js'
import { publishAll, receive, receiveAfterPull } from '../travel/travel.js'
import { lookAfterSetup } from '../travel/upkeep.js'

export const hook: Subcommand = {
  summary: 'What the hook of "gnotes setup" runs; a failure is only a warning.',
  example: 'hook pushed refs/remotes/origin/main',
  usage: ['hook fetched', 'hook pulled', 'hook pushed <tracking-ref>', 'hook refresh'],
  options: [],
  usesRemote: true,
  runsInHook: true,
  async run(args, context) {
    const [event, trackingRef] = args.operands
    const remote = chosenRemote(context.config)
    await lookAfterSetup(context.local().repository, { mayWarn: event !== 'refresh' })
    if (event === 'fetched') {
      // The names of the fetched refs are read from the hook's standard input, where git spells
      // them exactly. On a file system that ignores case, listing the refs could turn `CI` into
      // `ci`.
      const fetched = fetchedTipsIn(await readStdinLines())
      if (remote !== undefined) await receive(context, remote, fetched)
    } else if (event === 'pulled') {
      if (remote !== undefined) await afterPull(context, remote)
    } else if (event === 'pushed' && trackingRef !== undefined) {
      if (remote !== undefined) await afterPush(context, remote, trackingRef)
    } else if (event !== 'refresh') {
      throw args.misuse('say what has happened: "fetched", "pulled", or "pushed" and a ref')
    }
  },
}

async function afterPull(context: CommandContext, remote: string): Promise<void> {
  const pull = await outerPull(process.env.GIT_REFLOG_ACTION ?? '', context.local().repository)
  if (pull.remote === remote) await receiveAfterPull(context, pull)
}

async function afterPush(context: CommandContext, remote: string, ref: string): Promise<void> {
  // The hook is not told which remote the user pushed to, only which tracking ref has moved, such
  // as refs/remotes/origin/main. If two remotes fetch into that ref, either could be the one, so no
  // notes are pushed.
  const pushedTo = new Set(remotesWriting(context.config, ref))
  if (pushedTo.size === 1 && pushedTo.has(remote) && !isStartedByOtherThanPush())
    await publishAll(context, remote)
}
