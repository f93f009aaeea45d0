import { list as listNotes } from '../commands/list.js'
import { eachWithContent, findNotes, matching, noteFilter, type NoteId } from '../commands/read.js'
import { show as showNotes } from '../commands/show.js'
import { notesJsonPieces } from '../render/note-json.js'
import { ours } from './options.js'
import { countOption, JSON_OPTION, WHERE_OPTION, type Subcommand } from './subcommand.js'
import { failure, print, stream, type Exit } from './terminal.js'

const LINES_AT_ONCE = 500

export const list: Subcommand = {
  summary: 'List the notes, as pairs of a note and the object that it is on.',
  example: "list --where 'status == failed'",
  usage: ['[list [<options>] [<object>]]'],
  options: [WHERE_OPTION, JSON_OPTION],
  readsOnly: true,
  async run(args, place) {
    args.allowOperands(1)
    const { ref } = place
    const where = await noteFilter(args.all('where'))
    const store = await place.store('list')
    const [name] = args.operands
    const object = name === undefined ? undefined : await place.resolve(name)
    const notes =
      object === undefined
        ? (await listNotes(store, { ref, forReading: args.flag('json'), where })).notes
        : await matching(store, (await findNotes(store, [ref], [object])).notes, where)
    if (args.flag('json')) await printJson(eachWithContent(store, notes))
    else await stream(object === undefined ? lines(notes) : notes.map(({ blob }) => `${blob}\n`))
    if (object !== undefined && notes.length === 0) throw noNote(object)
  },
}

export const show: Subcommand = {
  summary: "Print an object's note.",
  example: "show --walk 100 --where 'Environment == production'",
  usage: ['show [<options>] [<object>]'],
  options: [
    ...ours({
      long: 'walk',
      value: '<count>',
      help: 'else the nearest note this many first parents back',
    }),
    WHERE_OPTION,
    JSON_OPTION,
  ],
  readsOnly: true,
  async run(args, place) {
    args.allowOperands(1)
    const generations = countOption(args, 'walk') ?? 0
    const where = await noteFilter(args.all('where'))
    const [name] = args.operands
    const object = await (generations > 0 ? place.commit(name) : place.resolve(name))
    const store = await place.store('show')
    const walk = generations > 0 ? { generations, history: place.revisions().history } : undefined
    const { notes } = await showNotes(store, { ref: place.ref, objects: [object], walk, where })
    await (args.flag('json') ? printJson(notes) : stream(notes.map(({ content }) => content)))
    if (notes.length === 0) throw noNote(object)
  },
}

export const getRef: Subcommand = {
  summary: 'Print the notes ref that is in use.',
  example: 'get-ref',
  usage: ['get-ref'],
  options: [],
  readsOnly: true,
  run(args, place) {
    args.allowOperands(0)
    print(place.ref)
    return Promise.resolve()
  },
}

export async function printJson(notes: Parameters<typeof notesJsonPieces>[0]): Promise<void> {
  await stream(notesJsonPieces(notes))
  print('')
}

function* lines(notes: readonly NoteId[]): Generator<string> {
  for (let start = 0; start < notes.length; start += LINES_AT_ONCE)
    yield notes
      .slice(start, start + LINES_AT_ONCE)
      .map(({ blob, object }) => `${blob} ${object}\n`)
      .join('')
}

function noNote(object: string): Exit {
  return failure(`no note found for object ${object}.`)
}
