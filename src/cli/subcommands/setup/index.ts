import type { Subcommand } from '../../subcommand.js'
import { ownOptions } from '../../syntax/arguments.js'

export const setup: Subcommand = {
  summary: 'Make notes show in git log, follow rebases, and travel with git push.',
  example: 'setup',
  usage: ['setup [--undo]'],
  options: ownOptions({ long: 'undo', help: 'restore the settings and the hook' }),
  async run(args, context) {
    args.allowOperands(0)
    if (!context.isLocal) throw args.misuse('setup is for a clone; leave out --remote')
    await (
      await import('./run.js')
    ).runSetup(context.local().repository, { undo: args.flag('undo') })
  },
}
