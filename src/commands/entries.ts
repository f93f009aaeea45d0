import type { Commit } from '../notes/commit-format.js'
import { entriesAdded } from '../notes/entries/comment-entries.js'
import { CREDIT_KEY, creditLines } from '../notes/entries/credit.js'
import { splitGap } from '../notes/entries/joining.js'
import { keyOf } from '../notes/entries/locate.js'
import { writesOf } from '../notes/entries/writes.js'
import { NotesError } from '../notes/errors.js'
import { readNotes } from '../notes/objects.js'
import { DEFAULT_SEPARATOR, EMPTY } from '../notes/text.js'
import { changeIdOf } from '../store/authoring.js'
import type { NotesStore } from '../store/store.js'
import { changeIdFor } from './comment.js'
import type { ShownNote } from './read.js'

const MOST_COMMENTS_SOUGHT = 100
const MOST_COMMITS_SEARCHED = 1000

/**
 * A note says where an entry of the bot ends, and only its history where it starts. That is looked up
 * where more than one line stands above a credit. Without an answer, the notes stay as they are.
 */
export async function withEntries(
  store: NotesStore,
  notes: readonly ShownNote[],
): Promise<ShownNote[]> {
  const unclear = notes.filter(
    ({ entries, content }) => !entries && unclearComments(content).length > 0,
  )
  if (unclear.length === 0) return [...notes]
  const urls = new Set(unclear.flatMap(({ content }) => unclearComments(content)))
  const refs = [...new Set(unclear.map(({ ref }) => ref))]
  const entries = await entriesOf(store, refs, [...urls].slice(0, MOST_COMMENTS_SOUGHT)).catch(
    unlessNotesError,
  )
  const isUnclear = new Set(unclear)
  return notes.map((note) => (isUnclear.has(note) ? { ...note, entries } : note))
}

/** The addresses of the comments whose entry may have more than one line. */
function unclearComments(note: Buffer): string[] {
  const credits = note.includes(CREDIT_KEY) ? creditLines(keyOf(note)) : []
  return credits.flatMap(({ credit, end }, index) => {
    const { text } = splitGap(note.subarray(credits[index - 1]?.end ?? 0, end), DEFAULT_SEPARATOR)
    // One line of text, a blank one and the credit.
    return keyOf(text).trimEnd().split('\n').length > 3 ? [credit.url] : []
  })
}

/** The comment's own write shows the entry, also where the note has a copy of it. */
async function entriesOf(
  store: NotesStore,
  refs: readonly string[],
  urls: readonly string[],
): Promise<Buffer[]> {
  const sought = new Set<string | undefined>(urls.map(changeIdFor))
  const commits: Commit[] = []
  for (const tip of (await store.list(refs)).values()) {
    const missing = new Set(sought)
    let searched = 0
    for await (const commit of store.history.newestFirst([tip])) {
      if (missing.delete(changeIdOf(commit))) commits.push(commit)
      if (missing.size === 0 || ++searched === MOST_COMMITS_SEARCHED) break
    }
  }
  const changes = (await writesOf(store, commits)).flatMap((write) => write.changes)
  const textOf = await readNotes(
    store.objects,
    changes.flatMap(({ before, after }) => [before, after]),
  )
  return changes
    .map(({ before, after }) => ({
      before: textOf(before) ?? EMPTY,
      after: textOf(after) ?? EMPTY,
    }))
    .flatMap((edit) => entriesAdded(edit, DEFAULT_SEPARATOR).map(({ text }) => text))
}

function unlessNotesError(error: unknown): Buffer[] {
  if (!(error instanceof NotesError)) throw error
  return []
}
