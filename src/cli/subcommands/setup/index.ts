import type { Subcommand } from '../../subcommand.js'
import { ownOptions } from '../../syntax/arguments.js'

export const setup: Subcommand = {
  summary: 'Make notes show in git log, and travel with git pull and git push.',
  example: 'setup',
  usage: ['setup [<remote>]', 'setup --undo'],
  options: ownOptions({ long: 'undo', help: 'restore the settings and the hooks' }),
  usesRemote: true,
  async run(args, context) {
    args.allowOperands(args.flag('undo') ? 0 : 1)
    if (!context.isLocal) throw args.misuse('setup is for a clone; write "gnotes setup <remote>"')
    const { runSetup, undoSetup } = await import('./run.js')
    await (args.flag('undo')
      ? undoSetup(context.local().repository)
      : runSetup(context, args.operands[0]))
  },
}
