import { groupBy } from '../base/group-by.js'
import type { Credit } from '../notes/entries/credit.js'
import { parentsFirst } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { textOf } from '../notes/text.js'
import type { NotesStore } from '../store/store.js'
import { ownText } from './entry-text.js'
import { log, type LogRequest } from './log.js'
import { entriesIn, type NoteEntry } from './note-entries.js'

export interface ReleaseItem {
  text: string
  commit: Oid
  credit: Credit | undefined
}

export interface ReleaseNotes {
  /** The items of the release notes, oldest first. */
  items: ReleaseItem[]
  /** The commits that have a binary entry, which is left out of the release notes. */
  withBinary: Oid[]
}

/**
 * Builds release notes from the notes of these commits, with one item for each text that was added
 * to a note and meets `where`. A text that has only generated lines (`Noted-by` and the fields from
 * the input `build-info`) gives no item.
 */
export async function releaseNotes(
  store: NotesStore,
  { refs, commits, where }: LogRequest,
): Promise<ReleaseNotes> {
  const oldestFirst = parentsFirst(commits)
  const entries = await entriesIn(store, await log(store, { refs, commits: oldestFirst, where }))
  const wanted = entries.filter(
    ({ text, credit }) => where?.matches({ content: text, entries: credit ? [text] : [] }) ?? true,
  )
  const withBinary = new Set<Oid>()
  const worded = wanted.flatMap((entry) => {
    const text = textOf(entry.text)
    if (text === undefined) withBinary.add(entry.object)
    const itemText = ownText(text ?? '')
    return itemText === '' ? [] : [{ ...entry, itemText }]
  })
  const firsts = new Set(
    [...groupBy(worded, ({ itemText }) => itemText).values()].flatMap(withoutRepeats),
  )
  return {
    items: worded
      .filter((entry) => firsts.has(entry))
      .map(({ itemText, object, credit }) => ({ text: itemText, commit: object, credit })),
    withBinary: [...withBinary],
  }
}

/**
 * Removes duplicates from entries that all have the same text. Two entries are duplicates if they
 * come from comments on one pull request, are on one commit, or were written by one notes commit.
 */
function withoutRepeats<Worded extends NoteEntry>(entries: readonly Worded[]): Worded[] {
  // If one of these equal texts was copied from another note, keep only one of those that have no
  // `Noted-by` line. The copy's origin is unknown, so it could be a repeat of any of them.
  const hasCopy = entries.some(({ credit, writtenIn }) => !credit && writtenIn === undefined)
  const originsOf = ({ object, credit, writtenIn }: NoteEntry): unknown[] => {
    if (credit) return [credit.comment?.pull ?? credit.url]
    return hasCopy ? ['any write'] : [object, writtenIn]
  }
  const seen = new Set<unknown>()
  return entries.filter((entry) => {
    const isNew = !originsOf(entry).some((origin) => seen.has(origin))
    for (const origin of originsOf(entry)) seen.add(origin)
    return isNew
  })
}
