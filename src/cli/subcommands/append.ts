import type { Subcommand } from '../subcommand.js'
import { WRITE_OPTIONS, writeNote } from '../writing/write-note.js'

export const append: Subcommand = {
  summary: "Add a paragraph to an object's note.",
  example: "append --remote origin --ref deploys -m 'Deployed'",
  usage: ['append [<options>] [<object>]'],
  options: WRITE_OPTIONS,
  run: (args, context) => writeNote('append', args, context),
}
