import { groupBy } from '../base/group-by.js'
import { structureOf } from '../notes/documents.js'
import { entriesAdded, isSorted } from '../notes/entries/comment-entries.js'
import { CREDIT_KEY, creditsIn, formatCredit, type Credit } from '../notes/entries/credit.js'
import { creditedParts, type NotePart } from '../notes/entries/credited-parts.js'
import { divideIntoEntries, type Entry } from '../notes/entries/entries.js'
import { linesAfter, paragraphsOf, splitGap } from '../notes/entries/joining.js'
import { keyOf } from '../notes/entries/locate.js'
import { NoteHistory } from '../notes/entries/note-history.js'
import { piecesAround } from '../notes/entries/rewriting.js'
import { writesOwnText } from '../notes/entries/write-kind.js'
import { readWrites, type Write } from '../notes/entries/writes.js'
import { mapFetchingTogether } from '../notes/fetch-together.js'
import { MAX_WRITES_READ } from '../notes/limits.js'
import { streamBlobs, type Oid } from '../notes/objects.js'
import { DEFAULT_SEPARATOR, EMPTY, endLine, isText } from '../notes/text.js'
import type { NotesStore } from '../store/store.js'
import { withEntries } from './entries.js'
import { eachWithContent, type Found, type Note, type NoteId, type ShownNote } from './read.js'

export interface NoteEntry {
  object: Oid
  /** The entry's text, including its `Noted-by` line if it has one. */
  text: Buffer
  credit: Credit | undefined
  /**
   * The notes commit that wrote the entry. It is undefined for a copied entry, and if the history
   * does not show the write.
   */
  writtenIn: Oid | undefined
}

/**
 * Splits these notes into entries, the texts that were added one at a time, for example by an
 * `append` or a `/note` comment. A note that is a single JSON value counts as one entry.
 */
export async function entriesIn(
  store: NotesStore,
  { notes: ids, tips }: Found<NoteId>,
): Promise<NoteEntry[]> {
  const read: Note[] = []
  for await (const note of eachWithContent(store, ids)) read.push(note)
  const notes = await withEntries(store, read, MAX_WRITES_READ)
  const byRef = [...groupBy(notes, (note) => note.ref)]
  const inRefs = await mapFetchingTogether(store.objects, byRef, ([ref, ofRef]) =>
    entriesByNote(store, tips.get(ref) as Oid, ofRef),
  )
  const entriesOf = new Map(inRefs.flatMap((inRef) => [...inRef]))
  return notes.flatMap((note) => entriesOf.get(note) ?? [])
}

async function entriesByNote(
  store: NotesStore,
  tip: Oid,
  notes: readonly (Note & ShownNote)[],
): Promise<Map<Note, NoteEntry[]>> {
  const objects = notes.map(({ object }) => object)
  const history = await NoteHistory.read(store, [tip], objects)
  const states = await history.fold(
    divideIntoEntries(DEFAULT_SEPARATOR, { partsSortedLines: true }),
  )
  const written = new Map(
    notes.map((note) => {
      const placed = states.get(note.object)?.[0]?.placed.map(({ entry }) => entry)
      const whole = { text: note.content, write: placed?.at(-1)?.write }
      const entries = placed && !structureOf(note.content) ? placed : [whole]
      return [note, entries.flatMap((entry) => partedByCredits(entry, note))]
    }),
  )
  const copies = new Set([...written.values()].flat().filter(mayHoldSeveral))
  const originals = await originalsOf(store, tip, [...copies])
  const parted = (entry: NoteEntry): NoteEntry[] =>
    copies.has(entry)
      ? piecesAround(entry.text, originals, DEFAULT_SEPARATOR).map(({ text }) => ({
          ...entry,
          text,
        }))
      : [entry]
  return new Map([...written].map(([note, entries]) => [note, entries.flatMap(parted)]))
}

/**
 * Splits the text that one notes commit has added, cutting after each `Noted-by` line. Such a line
 * ends the text of one `/note` command. A commit adds several if it copied a whole note, or if a
 * comment held two commands.
 */
function partedByCredits(
  { text, write }: Entry,
  { object, entries: known = [] }: ShownNote,
): NoteEntry[] {
  const isOriginal = write !== undefined && write.kind !== 'copy' && write.kind !== 'merge'
  const origin = { object, writtenIn: isOriginal ? write.commit.id : undefined }
  const credits = isText(text) ? creditsIn(text) : []
  const isWhole = credits.length === 0 || !!structureOf(text) || isSorted(text)
  if (isWhole) return [{ ...origin, text, credit: credits.length === 1 ? credits[0] : undefined }]

  const added = isOriginal ? entriesAdded({ before: EMPTY, after: text }, DEFAULT_SEPARATOR) : []
  const parts = creditedParts(text, [...known, ...added.map((entry) => entry.text)])
  return withUncreditedJoined(parts).map(({ text: body, credit }) => ({
    ...origin,
    text: Buffer.from(
      credit ? `${body.trimEnd()}\n\n${CREDIT_KEY}: ${formatCredit(credit)}\n` : body,
    ),
    credit,
  }))
}

/**
 * Joins neighbouring paragraphs that have no `Noted-by` line into one part, because nothing in the
 * note's text shows whether they were added separately.
 */
function withUncreditedJoined(parts: readonly NotePart[]): NotePart[] {
  const joined: NotePart[] = []
  for (const part of parts) {
    const above = joined.at(-1)
    if (above && !above.credit && !part.credit) above.text += part.gap + part.text
    else joined.push({ ...part })
  }
  return joined
}

function mayHoldSeveral({ text, credit, writtenIn }: NoteEntry): boolean {
  if (credit || writtenIn !== undefined || !isText(text) || structureOf(text)) return false
  return paragraphsOf(keyOf(text)).length > 1
}

/**
 * A note that was copied from another commit arrives as one block of text. To split it again, this
 * searches the history of the notes ref for the separate texts that were first written, and returns
 * those that occur in `copies`.
 */
async function originalsOf(
  store: NotesStore,
  tip: Oid,
  copies: readonly NoteEntry[],
): Promise<Buffer[]> {
  if (copies.length === 0) return []
  const originals = new Map<string, Buffer>()
  const isExplained = ({ text }: NoteEntry): boolean =>
    piecesAround(text, [...originals.values()], DEFAULT_SEPARATOR).every((piece) =>
      originals.has(keyOf(piece.text)),
    )
  let unexplained = copies
  for await (const writes of readWrites(store, [tip])) {
    for await (const added of textsAdded(store, writes)) {
      if (unexplained.some(({ text }) => text.includes(added))) originals.set(keyOf(added), added)
    }
    unexplained = unexplained.filter((copy) => !isExplained(copy))
    if (unexplained.length === 0) break
  }
  return [...originals.values()]
}

async function* textsAdded(store: NotesStore, writes: readonly Write[]): AsyncGenerator<Buffer> {
  const blobs = writes
    // Skip commits made by `edit`. They rewrite the whole note, so all of its text would seem to
    // have been added at once.
    .filter(({ kind }) => writesOwnText(kind) && kind !== 'edit')
    .flatMap(({ changes }) => changes.flatMap(({ before, after }) => [before, after]))
  let before: Buffer | undefined
  let index = 0
  for await (const note of streamBlobs(store.objects, blobs)) {
    const isBefore = index++ % 2 === 0
    if (isBefore) before = note
    if (isBefore || !note) continue
    const appended = before?.length ? linesAfter(before, note) : undefined
    const text = appended ? splitGap(appended, DEFAULT_SEPARATOR).text : endLine(note)
    if (text.length > 0) yield text
  }
}
