import type { Subcommand } from '../../subcommand.js'

export const prePush: Subcommand = {
  summary: "Sync all notes from git's pre-push hook; a failure is only a warning.",
  example: 'pre-push "$@" || true',
  usage: ['pre-push <remote> <URL>'],
  options: [],
  usesRemote: true,
  overrides: ({ operands }) => ({ hookUrl: operands[1] }),
  async run(args, context) {
    const [remote] = args.operands
    if (remote === undefined || args.operands.length !== 2)
      throw args.misuse("give the hook's two arguments")
    await (await import('./run.js')).runPrePush(remote, context)
  },
}
