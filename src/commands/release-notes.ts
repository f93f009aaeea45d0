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
 * Returns an item for each entry on these commits that meets `where` and holds more than `Noted-by`
 * and `build-info`.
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
 * Takes entries that all have the same text, and drops each that repeats an earlier one: it has the
 * same pull request, commit or write.
 */
function withoutRepeats<Worded extends NoteEntry>(entries: readonly Worded[]): Worded[] {
  // A copy does not show which write it came from. So if there is a copy, all entries without a
  // `Noted-by` count as repeats of one another.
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
