import { NotesError, quoted } from '../base/errors.js'
import { recordsOf, type NoteRecord } from '../notes/entries/records.js'
import { MAX_WRITES_READ } from '../notes/limits.js'
import type { Oid } from '../notes/objects.js'
import { ALL_NOTES_REFS } from '../notes/ref-names.js'
import type { Revisions } from '../store/revisions/revisions.js'
import type { NotesStore } from '../store/store.js'
import { withEntries } from './entries.js'
import { lastValueOf } from './fields.js'
import { findNotesAt, withContents, type ShownNote } from './read.js'
import type { NoteFilter } from './where.js'

const MOST_REFS_NAMED = 20

/**
 * Splits a note into records, which are groups of fields that belong together, and returns those
 * that meet the conditions in `where`.
 */
export async function keptRecords(
  store: NotesStore,
  note: ShownNote,
  where: NoteFilter | undefined,
): Promise<NoteRecord[]> {
  const [{ content, entries } = note] = where?.readsCredit
    ? await withEntries(store, [note], MAX_WRITES_READ)
    : []
  return recordsOf(content, entries).filter((record) => where?.keeps(record) ?? true)
}

interface Miss {
  ref: string
  tips: ReadonlyMap<string, Oid>
  /** The object whose note was sought, or undefined if there were several. */
  object: Oid | undefined
  where: NoteFilter | undefined
  /** Returns the commit that a tag points to, or undefined if the object is not a tag. */
  peel: (object: Oid) => Promise<Oid | undefined>
}

/** Explains why a read has found no note. Returns undefined if no cause can be named. */
export async function explainMiss(
  store: NotesStore,
  { ref, tips, object, where, peel }: Miss,
): Promise<string | undefined> {
  if (!tips.has(ref)) return explainMissingRef(store, ref)
  if (object === undefined) return undefined
  const [note] = where ? await withContents(store, await findNotesAt(store, tips, [object])) : []
  if (note && where) {
    const records = recordsOf(note.content)
    const facts = [...new Set(where.names)].map((name) => {
      const value = lastValueOf(name, records)
      return value === undefined
        ? `it has no ${quoted(name)}`
        : `its last ${quoted(name)} is ${quoted(value)}`
    })
    return `${object} has a note, but none of its records meets all conditions: ${facts.join(', and ')}.`
  }
  const commit = await peel(object)
  if (commit === undefined) return undefined
  const hasNote = (await findNotesAt(store, tips, [commit])).length > 0
  return `${object} is a tag. Its commit ${commit} has ${hasNote ? 'a note: add ^{commit} to the name of the tag' : 'no note either'}.`
}

export async function explainMissingRef(store: NotesStore, ref: string): Promise<string> {
  const names = [...(await store.list([ALL_NOTES_REFS])).keys()].sort()
  if (names.length === 0) return `There is no ${ref}, and no other notes ref.`
  const more = names.length > MOST_REFS_NAMED ? `, and ${names.length - MOST_REFS_NAMED} more` : ''
  return `There is no ${ref}. The notes refs are: ${names.slice(0, MOST_REFS_NAMED).join(', ')}${more}.`
}

/** Returns the commit that a tag points to, or undefined if the object is not such a tag. */
export async function commitOfTag(object: Oid, revisions: Revisions): Promise<Oid | undefined> {
  try {
    const commit = await revisions.resolveCommit(object)
    return commit === object ? undefined : commit
  } catch (error) {
    if (error instanceof NotesError) return undefined
    throw error
  }
}
