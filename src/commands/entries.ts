import type { Commit } from '../notes/commit-format.js'
import { NotesError } from '../notes/errors.js'
import { groupBy } from '../notes/group-by.js'
import type { Oid } from '../notes/objects.js'
import { changeIdOf } from '../store/authoring.js'
import type { NotesStore } from '../store/store.js'
import { changeIdFor } from './comment.js'
import { findNotesAt, withContents, type ShownNote } from './read.js'

const CREDIT_LINE = /^Noted-by: @\S+ (\S+)$/m
const PARAGRAPH_BREAK = /\n(?:\n|[-=*_]{3})/
const MOST_SOUGHT = 20
/** Of the notes history. */
const FIRST_STEP = 20
const MOST_COMMITS = 1000

/**
 * A note says where an entry of the bot ends, and only its history where it starts. That is looked up
 * where other paragraphs stand right above the last one. Without an answer, the notes stay as they are.
 */
export async function withEntries(
  store: NotesStore,
  notes: readonly ShownNote[],
): Promise<ShownNote[]> {
  const open = notes
    .filter(({ entries, content }) => !entries && unclearComments(content).length > 0)
    .slice(0, MOST_SOUGHT)
  const found = new Map<ShownNote, string[]>()
  for (const [ref, inRef] of groupBy(open, ({ ref }) => ref)) {
    const entries = await entriesIn(store, ref, inRef).catch(unlessNotesError)
    for (const note of inRef) found.set(note, entries)
  }
  return notes.map((note) => ({ ...note, entries: found.get(note) ?? note.entries }))
}

/** The addresses of those whose entry may have more than one paragraph. */
function unclearComments(note: Buffer): string[] {
  const parts = note.includes('\nNoted-by: ') ? note.toString().split(CREDIT_LINE) : []
  return parts.filter(
    (_, index) => index % 2 === 1 && PARAGRAPH_BREAK.test(parts[index - 1]?.trim() ?? ''),
  )
}

async function entriesIn(
  store: NotesStore,
  ref: string,
  notes: readonly ShownNote[],
): Promise<string[]> {
  const urls = notes.flatMap(({ content }) => unclearComments(content)).slice(-MOST_SOUGHT)
  const commits = await commitsOfComments(store, ref, urls)
  // Each version is read as a ref that is named by its commit, so that all come in one batch.
  const versions = new Map(
    commits.flatMap(({ id, parents }) => [id, ...parents]).map((id) => [id, id]),
  )
  const objects = notes.map(({ object }) => object)
  const read = await withContents(store, await findNotesAt(store, versions, objects))
  const textAt = (version: Oid | undefined, object: Oid): string =>
    read.find((note) => note.ref === version && note.object === object)?.content.toString() ?? ''
  return commits.flatMap(({ id, parents }) =>
    objects.flatMap((object) => {
      const [before, after] = [textAt(parents[0], object), textAt(id, object)]
      const added = after.startsWith(before) ? after.slice(before.length) : after
      // One comment may hold several commands.
      return added.match(/[^]*?^Noted-by: .*/gmy) ?? []
    }),
  )
}

async function commitsOfComments(
  store: NotesStore,
  ref: string,
  urls: readonly string[],
): Promise<Commit[]> {
  const tip = (await store.list([ref])).get(ref)
  if (tip === undefined) return []
  const sought = new Set<string | undefined>(urls.map(changeIdFor))
  const commits: Commit[] = []
  for await (const step of store.history.firstParentSteps(tip, MOST_COMMITS, FIRST_STEP)) {
    commits.push(...step.filter((commit) => sought.delete(changeIdOf(commit))))
    if (sought.size === 0) break
  }
  return commits
}

function unlessNotesError(error: unknown): string[] {
  if (!(error instanceof NotesError)) throw error
  return []
}
