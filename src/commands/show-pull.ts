import { groupBy } from '../base/group-by.js'
import { structureOf } from '../notes/documents.js'
import { joinPieces } from '../notes/entries/joining.js'
import type { PullEntry } from '../notes/entries/pull-entries.js'
import { withoutTexts } from '../notes/entries/rewriting.js'
import type { Oid } from '../notes/objects.js'
import type { NotesStore } from '../store/store.js'
import { searchFor, type CommentContext } from './comment.js'
import { findPullEntries, noteOn } from './pull-entries.js'
import type { ShownNote } from './read.js'

interface PullNotes {
  /**
   * The notes to list: first those on commits that a force-push has dropped, then those on the pull
   * request's current commits. A `/note` comment's text that was copied from one commit to another
   * is listed only under the commit that got it last.
   */
  notes: ShownNote[]
  /** The ref and commit of each note in which the text of a `/note` comment is shown. */
  places: { ref: string; object: Oid }[]
  /** Every commit whose note has ever held text from a `/note` comment on this pull request. */
  reached: Oid[]
  warnings: string[]
}

/**
 * Returns the notes of a pull request's commits. It adds the texts that `/note` comments left on
 * commits which a force-push has dropped, because the `carry` command will copy those texts to the
 * base branch when the pull request is merged.
 */
export async function showPull(
  store: NotesStore,
  refs: readonly string[],
  context: CommentContext,
): Promise<PullNotes> {
  const { pullCommits, separator } = context
  const { entries, notes, warnings } = await findPullEntries(
    store,
    await store.list(refs),
    searchFor(context),
  )
  const isInPull = new Set(pullCommits)
  const placesOf = new Map(entries.map((entry) => [entry, placesToShow(entry, isInPull)]))
  const textsOf = (some: readonly PullEntry[]): Buffer[] => some.map(({ text }) => text)

  const onOwnCommits = notes
    .filter(({ object }) => isInPull.has(object))
    .flatMap((note): ShownNote[] => {
      const held = entries.filter(
        ({ ref, holders }) => ref === note.ref && holders.has(note.object),
      )
      const hidden = held.filter((entry) => !placesOf.get(entry)?.includes(note.object))
      const content = withoutTexts(note.content, textsOf(hidden), separator)
      return content.length === 0 && note.content.length > 0 ? [] : [{ ...note, content }]
    })

  const placed = entries.flatMap((entry) =>
    (placesOf.get(entry) ?? []).map((object) => ({ entry, object })),
  )
  const byNote = [...groupBy(placed, ({ entry, object }) => `${object} ${entry.ref}`).values()]
  const places = byNote.flatMap(([first]) =>
    first ? [{ ref: first.entry.ref, object: first.object }] : [],
  )
  const onDroppedCommits = places.flatMap(({ ref, object }, index): ShownNote[] => {
    if (isInPull.has(object)) return []
    const texts = textsOf(byNote[index]?.map(({ entry }) => entry) ?? [])
    const whole = noteOn(notes, ref, object)
    const joined = joinPieces(texts.map((text) => ({ gap: separator, text })))
    return [{ ref, object, content: whole && structureOf(whole) ? whole : joined }]
  })

  const writtenByCommenters = entries.filter(
    ({ credit, write }) => write.commit.author.name === credit.login,
  )
  return {
    notes: [...onDroppedCommits, ...onOwnCommits].map((note) => ({
      ...note,
      entries: textsOf(writtenByCommenters),
    })),
    places,
    reached: [...new Set(entries.flatMap(({ reached }) => [...reached]))],
    warnings,
  }
}

/**
 * Returns the commit under which the text of a `/note` comment is shown: the one that got the text
 * last. There are several if one notes commit added the text to all of them.
 */
function placesToShow({ fate, holders, reached }: PullEntry, isInPull: ReadonlySet<Oid>): Oid[] {
  if (fate !== 'stands') return []
  const inPull = [...holders].filter(([object]) => isInPull.has(object))
  const candidates = inPull.length > 0 ? inPull : [...holders]
  const newest = candidates.at(-1)
  if (!newest) return [...reached].slice(-1)
  return candidates.filter(([, write]) => write === newest[1]).map(([object]) => object)
}
