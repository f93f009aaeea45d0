import type { GitConfig } from '../../git/config.js'
import { outerPushArguments, saysDryRun } from '../../git/outer-push.js'
import type { Subcommand } from '../subcommand.js'
import { warn } from '../terminal.js'
import { chosenRemote, defaultRemote } from '../travel/chosen-remote.js'
import { findHookSite, runsOurHook } from '../travel/hook-site.js'
import { publishAll } from '../travel/travel.js'

/**
 * This subcommand exists for clones that were set up by version 1 of `gnotes setup`, where a
 * pre-push hook still calls it. It leaves standard input unread, as the user's other pre-push hooks
 * need that input.
 */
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
    // If the clone also has gnotes' reference-transaction hook, that hook pushes the notes instead.
    // It runs later, and so knows whether the user's push succeeded.
    if (chosen !== undefined && runsOurHook(await findHookSite(repository), config)) return
    const notesRemote = chosen ?? defaultRemote(config)
    if (notesRemote === undefined)
      warn('notes were not synced, as no remote is chosen. Run "gnotes setup <remote>".')
    if (remote !== notesRemote) return
    const pushArguments = outerPushArguments()
    if (!saysDryRun(pushArguments) && !mayPushNotes(pushArguments, config, remote))
      await publishAll(context, remote)
  },
}

/**
 * Returns whether the user's `git push` may itself include notes refs. If so, gnotes must not push
 * them from the pre-push hook: git has already read the remote's refs, and its push would fail on
 * finding that they have moved.
 */
function mayPushNotes(args: readonly string[], config: GitConfig, remote: string): boolean {
  const refspecs = [...args, ...config.all(`remote.${remote}.push`)]
  return (
    config.isOn(`remote.${remote}.mirror`) ||
    refspecs.some((word) => /^--mirror$|(?:^\+?|:)(?:refs\/\*|(?:refs\/)?notes\/)/.test(word))
  )
}
