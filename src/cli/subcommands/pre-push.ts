import type { GitConfig } from '../../git/config.js'
import { outerPushArguments, saysDryRun } from '../../git/outer-push.js'
import type { Subcommand } from '../subcommand.js'
import { warn } from '../terminal.js'
import { chosenRemote, ownRemote } from '../travel/chosen-remote.js'
import { findHookSite, runsOurHook } from '../travel/hook-site.js'
import { publishAll } from '../travel/travel.js'

/** The first form of setup, and the line that it printed, call this. It leaves its input to other hooks. */
export const prePush: Subcommand = {
  summary: 'What the pre-push hook of earlier releases runs; "gnotes setup" replaces that.',
  example: 'pre-push origin https://example.com/app.git',
  usage: ['pre-push <remote> <URL>'],
  options: [],
  usesRemote: true,
  runsInHook: true,
  async run(args, context) {
    const [remote] = args.operands
    if (remote === undefined || args.operands.length !== 2)
      throw args.misuse("give the hook's two arguments")
    const { repository } = context.local()
    const { config } = repository
    const chosen = chosenRemote(config)
    // Today's hook follows, and knows whether the push has succeeded.
    if (chosen !== undefined && runsOurHook(await findHookSite(repository), config)) return
    const own = chosen ?? ownRemote(config)
    if (own === undefined)
      warn('notes were not synced, as no remote is chosen. Run "gnotes setup <remote>".')
    if (remote !== own) return
    const outer = outerPushArguments()
    if (!saysDryRun(outer) && !mayPushNotes(outer, config, remote))
      await publishAll(context, remote)
  },
}

/** Git has read the remote's refs already, and would find that we had moved them. */
function mayPushNotes(args: readonly string[], config: GitConfig, remote: string): boolean {
  const refspecs = [...args, ...config.all(`remote.${remote}.push`)]
  return (
    config.isOn(`remote.${remote}.mirror`) ||
    refspecs.some((word) => /^--mirror$|(?:^\+?|:)(?:refs\/\*|(?:refs\/)?notes\/)/.test(word))
  )
}
