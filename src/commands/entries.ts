import { NotesError } from '../base/errors.js'
import { groupBy } from '../base/group-by.js'
import type { Commit } from '../notes/commit-format.js'
import { entriesAdded, type CommentEntry } from '../notes/entries/comment-entries.js'
import { CREDIT_KEY, creditLines } from '../notes/entries/credit.js'
import { splitGap } from '../notes/entries/joining.js'
import { keyOf } from '../notes/entries/locate.js'
import { writesOf } from '../notes/entries/writes.js'
import { mapFetchingTogether } from '../notes/fetch-together.js'
import { readNotes, type Oid } from '../notes/objects.js'
import { DEFAULT_SEPARATOR, EMPTY } from '../notes/text.js'
import { changeIdFor, changeIdOf } from '../store/authoring.js'
import type { NotesStore } from '../store/store.js'
import type { ShownNote } from './read.js'

/**
 * A note does not mark where a `/note` comment's text starts, so that is looked up in the history
 * of the notes ref. To merely display a note, at most this many notes commits are read.
 */
const COMMITS_SEARCHED_TO_SHOW = 1000

/**
 * Fills in each note's `entries`: the texts that `/note` comments have added to it. Such a text
 * ends with a `Noted-by` line, but nothing in the note marks its start. So if several lines stand
 * above a `Noted-by`, the history of the notes ref is searched for what the comment added. If the
 * search fails, the notes are returned unchanged.
 */
export async function withEntries<Note extends ShownNote>(
  store: NotesStore,
  notes: readonly Note[],
  mostCommits = COMMITS_SEARCHED_TO_SHOW,
): Promise<(Note & ShownNote)[]> {
  const unclear = new Set(
    notes.filter(({ entries, content }) => !entries && hasUnclearEntry(content)),
  )
  if (unclear.size === 0) return [...notes]
  const search = {
    refs: [...new Set([...unclear].map(({ ref }) => ref))],
    urls: [...unclear].flatMap(({ content }) => unclearComments(content)),
    mostCommits,
  }
  const byUrl = groupBy(
    await entriesOf(store, search).catch(unlessNotesError),
    ({ credit }) => credit.url,
  )
  const textsIn = (note: Buffer): Buffer[] =>
    [...new Set(unclearComments(note))]
      .flatMap((url) => byUrl.get(url) ?? [])
      .map(({ text }) => text)
  return notes.map((note) =>
    unclear.has(note) ? { ...note, entries: textsIn(note.content) } : note,
  )
}

export function hasUnclearEntry(note: Buffer): boolean {
  return unclearComments(note).length > 0
}

/**
 * Returns the URLs of the `/note` comments whose text has no clear start in this note, because more
 * than one line of text stands above their `Noted-by` line.
 */
function unclearComments(note: Buffer): string[] {
  const credits = note.includes(CREDIT_KEY) ? creditLines(keyOf(note)) : []
  return credits.flatMap(({ credit, end }, index) => {
    const { text } = splitGap(note.subarray(credits[index - 1]?.end ?? 0, end), DEFAULT_SEPARATOR)
    // The shortest entry has three lines: the text, a blank line and `Noted-by`.
    return keyOf(text).trimEnd().split('\n').length > 3 ? [credit.url] : []
  })
}

/**
 * Returns the text that each `/note` comment in `urls` has added, from the notes commit that
 * applied the comment. This also finds text that has since been copied to another commit's note.
 */
async function entriesOf(
  store: NotesStore,
  {
    refs,
    urls,
    mostCommits,
  }: { refs: readonly string[]; urls: readonly string[]; mostCommits: number },
): Promise<CommentEntry[]> {
  const sought = new Set<string | undefined>(urls.map(changeIdFor))
  const commitsBelow = async (tip: Oid): Promise<Commit[]> => {
    const commits: Commit[] = []
    const missing = new Set(sought)
    let searched = 0
    for await (const commit of store.history.newestFirst([tip])) {
      if (missing.delete(changeIdOf(commit))) commits.push(commit)
      if (missing.size === 0 || ++searched === mostCommits) break
    }
    return commits
  }
  const tips = [...(await store.list(refs)).values()]
  const commits = (await mapFetchingTogether(store.objects, tips, commitsBelow)).flat()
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
    .flatMap((edit) => entriesAdded(edit, DEFAULT_SEPARATOR))
}

function unlessNotesError(error: unknown): CommentEntry[] {
  if (!(error instanceof NotesError)) throw error
  return []
}
