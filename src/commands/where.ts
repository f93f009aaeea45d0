import { recordsOf, type NoteRecord } from '../notes/entries/records.js'
import { MAX_WRITES_READ } from '../notes/limits.js'
import type { NotesStore } from '../store/store.js'
import { hasUnclearEntry, withEntries } from './entries.js'
import { eachWithContent, type Note, type NoteId, type ShownNote } from './read.js'

/** Filters notes and records by the conditions in the input `where`. */
export interface NoteFilter {
  keeps: (record: NoteRecord) => boolean
  /**
   * Returns whether the note has a record (a group of fields) that meets all conditions by itself.
   */
  matches: (note: Pick<ShownNote, 'content' | 'entries'>) => boolean
  /**
   * Looks up which lines of the notes each `/note` comment has added. That is needed, and done,
   * only if a condition asks who wrote the text.
   */
  prepare: (store: NotesStore, notes: readonly Note[]) => Promise<readonly Note[]>
  readsCredit: boolean
  /** The names of the fields that the conditions test. */
  names: string[]
}

/**
 * Returns the filter for these conditions, or undefined if there are none. The parser is imported
 * lazily, so that a step without conditions does not load it.
 */
export async function noteFilter(where: readonly string[]): Promise<NoteFilter | undefined> {
  if (where.length === 0) return undefined
  const { asksForCredit, meetsAll, parseConditions } = await import('../metrics/conditions.js')
  const conditions = parseConditions(where)
  if (conditions.length === 0) return undefined
  const readsCredit = asksForCredit(conditions)
  const keeps = (record: NoteRecord): boolean => meetsAll(conditions, record)
  return {
    keeps,
    readsCredit,
    names: conditions.map(({ name }) => name),
    matches: ({ content, entries }) => recordsOf(content, entries).some(keeps),
    prepare: async (store, notes) =>
      readsCredit ? withEntries(store, notes, MAX_WRITES_READ) : notes,
  }
}

/**
 * Returns the notes that meet `where`. They are read one by one, to save memory. If a condition
 * tests `Noted-by` and a note does not show who wrote which lines, that note is tested at the end,
 * after a search of the notes ref's history.
 */
export async function matching(
  store: NotesStore,
  notes: readonly NoteId[],
  where: NoteFilter | undefined,
): Promise<NoteId[]> {
  if (!where) return [...notes]
  const kept = new Set<string>()
  const keyOf = ({ object, ref }: NoteId): string => `${object} ${ref}`
  const unclear: Note[] = []
  for await (const note of eachWithContent(store, notes)) {
    if (where.readsCredit && hasUnclearEntry(note.content)) unclear.push(note)
    else if (where.matches(note)) kept.add(keyOf(note))
  }
  for (const note of await where.prepare(store, unclear))
    if (where.matches(note)) kept.add(keyOf(note))
  return notes.filter((note) => kept.has(keyOf(note)))
}
