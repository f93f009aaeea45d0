import { list as listNotes } from '../../commands/list.js'
import { eachWithContent, findNotes, type NoteId } from '../../commands/read.js'
import { matching, noteFilter } from '../../commands/where.js'
import { hintsOnTerminal, noNoteWithHints } from '../no-notes-hints.js'
import { printJson } from '../printing.js'
import { type Subcommand } from '../subcommand.js'
import { JSON_OPTION, WHERE_OPTION } from '../syntax/shared-options.js'
import { complain, stream } from '../terminal.js'

const LINES_AT_ONCE = 500

export const list: Subcommand = {
  summary: 'List the notes, as pairs of a note and the object that it is on.',
  example: "list --where 'status == failed'",
  usage: ['[list [<options>] [<object>]]'],
  options: [WHERE_OPTION, JSON_OPTION],
  readsOnly: true,
  async run(args, context) {
    args.allowOperands(1)
    const { ref } = context
    const where = await noteFilter(args.all('where'))
    const store = await context.store('list')
    const [name] = args.operands
    const object = name === undefined ? undefined : await context.resolve(name)
    const notes =
      object === undefined
        ? (await listNotes(store, { ref, forReading: args.flag('json'), where })).notes
        : await matching(store, (await findNotes(store, [ref], [object])).notes, where)
    if (args.flag('json')) await printJson(eachWithContent(store, notes))
    else await stream(object === undefined ? lines(notes) : notes.map(({ blob }) => `${blob}\n`))
    if (notes.length > 0) return
    if (object !== undefined) throw await noNoteWithHints(object, context)
    for (const hint of await hintsOnTerminal(context)) complain(hint)
  },
}

function* lines(notes: readonly NoteId[]): Generator<string> {
  for (let start = 0; start < notes.length; start += LINES_AT_ONCE)
    yield notes
      .slice(start, start + LINES_AT_ONCE)
      .map(({ blob, object }) => `${blob} ${object}\n`)
      .join('')
}
