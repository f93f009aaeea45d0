import { ours } from '../options.js'
import type { Subcommand } from '../subcommand.js'

export const setup: Subcommand = {
  summary: 'Make notes show in git log, follow rebases, and travel with git push.',
  example: 'setup',
  usage: ['setup [--undo]'],
  options: ours({ long: 'undo', help: 'restore the settings and the hook' }),
  async run(args, place) {
    args.allowOperands(0)
    if (!place.isLocal) throw args.misuse('setup is for a clone; leave out --remote')
    await (
      await import('./setup.js')
    ).runSetup(place.local().repository, { undo: args.flag('undo') })
  },
}

export const prePush: Subcommand = {
  summary: "Sync all notes from git's pre-push hook; a failure is only a warning.",
  example: 'pre-push "$@" || true',
  usage: ['pre-push <remote> <URL>'],
  options: [],
  usesRemote: true,
  overrides: ({ operands }) => ({ hookUrl: operands[1] }),
  async run(args, place) {
    const [remote] = args.operands
    if (remote === undefined || args.operands.length !== 2)
      throw args.misuse("give the hook's two arguments")
    await (await import('./pre-push.js')).runPrePush(remote, place)
  },
}
