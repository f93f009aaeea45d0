import type { Found, Note } from '../../../commands/read.js'
import { show } from '../../../commands/show.js'
import { noteFilter, type NoteFilter } from '../../../commands/where.js'
import type { NoteRecord } from '../../../notes/entries/records.js'
import type { Oid } from '../../../notes/objects.js'
import type { NotesStore } from '../../../store/store.js'
import type { CommandContext } from '../../context.js'
import type { Arguments } from '../../syntax/arguments.js'

export interface Reading extends Found<Note> {
  store: NotesStore
  where: NoteFilter | undefined
  /**
   * The object whose note was asked for. It is undefined under `--latest`, which names no object.
   */
  asked: Oid | undefined
  /**
   * Set only under `--latest`. Several writes may each have appended to the note. This holds only
   * what the newest write added that matches `--where`.
   */
  records?: NoteRecord[]
}

export async function read(
  args: Arguments,
  generations: number,
  context: CommandContext,
): Promise<Reading> {
  const { ref } = context
  const where = await noteFilter(args.all('where'))
  if (args.flag('latest')) {
    const { latest } = await import('../../../commands/latest.js')
    const store = await context.store('show')
    const found = await latest(store, { ref, where, history: () => context.revisions().history })
    return { ...found, store, where, asked: undefined }
  }
  const [name] = args.operands
  const asked = await (generations > 0 ? context.commit(name) : context.resolve(name))
  const store = await context.store('show')
  const walk = generations > 0 ? { generations, history: context.revisions().history } : undefined
  return { ...(await show(store, { ref, objects: [asked], walk, where })), store, where, asked }
}
