import type { Subcommand } from '../subcommand.js'
import { print } from '../terminal.js'

export const getRef: Subcommand = {
  summary: 'Print the notes ref that is in use.',
  example: 'get-ref',
  usage: ['get-ref'],
  options: [],
  readsOnly: true,
  run(args, context) {
    args.allowOperands(0)
    print(context.ref)
    return Promise.resolve()
  },
}
