import { list as listNotes } from '../commands/list.js'
import { findNotes, withContents, type NoteId } from '../commands/read.js'
import type { NotesStore } from '../store/store.js'
import type { Subcommand } from './subcommand.js'
import { failure, print, printAll } from './terminal.js'

/** A long list is printed in batches, so that it is never held twice. */
const LINES_AT_ONCE = 500

export const list: Subcommand = {
  usage: ['[list [<object>]]'],
  options: [],
  readsOnly: true,
  async run(args, place) {
    args.allowOperands(1)
    const store = await place.store('list')
    const [name] = args.operands
    if (name !== undefined) {
      print((await noteOn(await place.resolve(name), store, place.ref)).blob)
      return
    }
    const { notes } = await listNotes(store, { ref: place.ref, forReading: false })
    for (let start = 0; start < notes.length; start += LINES_AT_ONCE) {
      const batch = notes.slice(start, start + LINES_AT_ONCE)
      printAll(batch.map(({ blob, object }) => `${blob} ${object}`))
    }
  },
}

export const show: Subcommand = {
  usage: ['show [<object>]'],
  options: [],
  readsOnly: true,
  async run(args, place) {
    args.allowOperands(1)
    const object = await place.resolve(args.operands[0])
    const store = await place.store('show')
    for (const { content } of await withContents(store, [await noteOn(object, store, place.ref)])) {
      process.stdout.write(content)
    }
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

async function noteOn(object: string, store: NotesStore, ref: string): Promise<NoteId> {
  const [note] = (await findNotes(store, [ref], [object])).notes
  if (!note) throw failure(`no note found for object ${object}.`)
  return note
}
