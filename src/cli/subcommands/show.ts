import { show as showNotes } from '../../commands/show.js'
import { noteFilter } from '../../commands/where.js'
import { noNote, printJson } from '../printing.js'
import type { Subcommand } from '../subcommand.js'
import { ownOptions } from '../syntax/arguments.js'
import { countOption, JSON_OPTION, WHERE_OPTION } from '../syntax/shared-options.js'
import { stream } from '../terminal.js'

export const show: Subcommand = {
  summary: "Print an object's note.",
  example: "show --walk 100 --where 'Environment == production'",
  usage: ['show [<options>] [<object>]'],
  options: [
    ...ownOptions({
      long: 'walk',
      value: '<count>',
      help: 'else the nearest note this many first parents back',
    }),
    WHERE_OPTION,
    JSON_OPTION,
  ],
  readsOnly: true,
  async run(args, context) {
    args.allowOperands(1)
    const generations = countOption(args, 'walk') ?? 0
    const where = await noteFilter(args.all('where'))
    const [name] = args.operands
    const object = await (generations > 0 ? context.commit(name) : context.resolve(name))
    const store = await context.store('show')
    const walk = generations > 0 ? { generations, history: context.revisions().history } : undefined
    const { notes } = await showNotes(store, { ref: context.ref, objects: [object], walk, where })
    await (args.flag('json') ? printJson(notes) : stream(notes.map(({ content }) => content)))
    if (notes.length === 0) throw noNote(object)
  },
}
