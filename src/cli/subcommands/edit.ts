import type { Subcommand } from '../subcommand.js'
import { TEXT_OPTIONS } from '../writing/given-text.js'
import { writeNote } from '../writing/write-note.js'

export const edit: Subcommand = {
  summary: "Change an object's note in your editor.",
  example: 'edit HEAD~1',
  usage: ['edit [<options>] [<object>]'],
  options: TEXT_OPTIONS,
  run: (args, context) => writeNote('edit', args, context),
}
