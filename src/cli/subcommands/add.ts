import type { Subcommand } from '../subcommand.js'
import { WRITE_OPTIONS, writeNote } from '../writing/write-note.js'

export const add: Subcommand = {
  summary: 'Write a note on an object that has none.',
  example: "add -m 'Reviewed'",
  usage: ['add [<options>] [<object>]'],
  options: [
    ...WRITE_OPTIONS,
    { long: 'force', short: 'f', help: 'replace the note that is there' },
  ],
  run: (args, context) => writeNote('add', args, context),
}
