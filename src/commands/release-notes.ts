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
  /** Oldest first. */
  items: ReleaseItem[]
  /** The commits with an entry that is left out, as it is not text. */
  withBinary: Oid[]
}

/** An item for each entry on these commits that meets `where` and says something of its own. */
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
    const own = ownText(text ?? '')
    return own === '' ? [] : [{ ...entry, own }]
  })
  const firsts = new Set([...groupBy(worded, ({ own }) => own).values()].flatMap(eachOnce))
  return {
    items: worded
      .filter((entry) => firsts.has(entry))
      .map(({ own, object, credit }) => ({ text: own, commit: object, credit })),
    withBinary: [...withBinary],
  }
}

/** Of entries with the same words, those that do not repeat an earlier one. */
function eachOnce<Worded extends NoteEntry>(entries: readonly Worded[]): Worded[] {
  // A copy does not say which write it is of, so it counts as any entry with its words.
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
