import { list as listNotes } from '../commands/list.js'
import { findNotes, noteFilter, withContents } from '../commands/read.js'
import { show as showNotes } from '../commands/show.js'
import type { Listed } from '../notes/listing.js'
import { countOption, WHERE_OPTION, type Subcommand } from './subcommand.js'
import { failure, print, printAll, type Exit } from './terminal.js'

/** A long list is printed in batches, so that it is never held twice. */
const LINES_AT_ONCE = 500

export const list: Subcommand = {
  usage: ['[list [--where <condition>] [<object>]]'],
  options: [WHERE_OPTION],
  readsOnly: true,
  async run(args, place) {
    args.allowOperands(1)
    const { ref } = place
    const where = await noteFilter(args.all('where'))
    const store = await place.store('list')
    const matching = async (notes: Listed[]): Promise<Listed[]> => {
      if (!where) return notes
      const read = await withContents(
        store,
        notes.map((note) => ({ ...note, ref })),
      )
      return read.filter(({ content }) => where(content))
    }
    const [name] = args.operands
    if (name !== undefined) {
      const object = await place.resolve(name)
      const [note] = await matching((await findNotes(store, [ref], [object])).notes)
      if (!note) throw noNote(object)
      print(note.blob)
      return
    }
    const notes = await matching((await listNotes(store, { ref, forReading: !!where })).notes)
    for (let start = 0; start < notes.length; start += LINES_AT_ONCE) {
      const batch = notes.slice(start, start + LINES_AT_ONCE)
      printAll(batch.map(({ blob, object }) => `${blob} ${object}`))
    }
  },
}

export const show: Subcommand = {
  usage: ['show [--walk <count>] [--where <condition>] [<object>]'],
  options: [
    {
      long: 'walk',
      value: '<count>',
      help: 'else the nearest note this many first parents back',
      isOurs: true,
      positiveOnly: true,
    },
    WHERE_OPTION,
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
    const [note] = (await showNotes(store, { ref: place.ref, objects: [object], walk, where }))
      .notes
    if (!note) throw noNote(object)
    process.stdout.write(note.content)
  },
}

export const getRef: Subcommand = {
  usage: ['get-ref'],
  options: [],
  readsOnly: true,
  run(args, place) {
    args.allowOperands(0)
    print(place.ref)
    return Promise.resolve()
  },
}

function noNote(object: string): Exit {
  return failure(`no note found for object ${object}.`)
}
