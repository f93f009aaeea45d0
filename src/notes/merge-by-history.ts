import { combineEntries, onlyGrew, type Sides } from './combine.js'
import type { Commit } from './commit-format.js'
import { divideIntoEntries, NO_NOTE } from './entries/entries.js'
import { NoteHistory } from './entries/note-history.js'
import { kindOf } from './entries/write-kind.js'
import { writesOf, type Write } from './entries/writes.js'
import type { ReadableStore } from './history.js'
import { MAX_WRITES_READ } from './limits.js'
import { mergesAsText } from './merge-notes.js'
import { NotesTree } from './notes-tree.js'
import { readNotes, type Oid } from './objects.js'

export interface Fork {
  tips: Sides<Commit>
  /** The commits that each side has and the other lacks. */
  news: { first: readonly Commit[]; second: readonly Commit[] }
  /** The objects whose note differs from the base on both sides. */
  contested: readonly Oid[]
}

/**
 * Merges, with the `combine` strategy, those notes that cannot be merged correctly without their
 * history: both sides wrote to the note, and not only by appending. Returns the merged note for
 * each annotated object, where undefined means that the note is to be removed.
 */
export async function mergeByHistory(
  store: ReadableStore,
  fork: Fork,
  separator: Buffer,
): Promise<Map<Oid, Buffer | undefined>> {
  const objects = await notesInDoubt(store, fork)
  if (objects.length === 0) return new Map()
  const { tips } = fork
  const history = await NoteHistory.read(
    store,
    [tips.base.id, tips.first.id, tips.second.id],
    objects,
  )
  const divided = await history.fold(divideIntoEntries(separator))
  return new Map(
    [...divided].map(([object, [base = NO_NOTE, first = NO_NOTE, second = NO_NOTE]]) => [
      object,
      combineEntries({ base, first, second }, separator),
    ]),
  )
}

/**
 * Returns the objects whose notes cannot be merged without their history. A note can equal the
 * merge base's and still have been written to, as when two people write the same words and one of
 * them undoes that. So the diffs of each side's commits are read too, starting with the side
 * `second`, which has fewer commits.
 */
async function notesInDoubt(store: ReadableStore, { tips, news, contested }: Fork): Promise<Oid[]> {
  const plainWrites = (commits: readonly Commit[]): Commit[] =>
    commits.filter((commit) => kindOf(commit) !== 'merge').slice(0, MAX_WRITES_READ)
  const [ofFirst, ofSecond] = [plainWrites(news.first), plainWrites(news.second)]
  const mayRemove = [...ofFirst, ...ofSecond].some((commit) => kindOf(commit) !== 'append')
  const bySecond = mayRemove ? await writesOf(store, ofSecond) : []

  const objectsOf = (writes: readonly Write[]): Oid[] =>
    writes.flatMap(({ changes }) => changes.map(({ object }) => object))
  const candidates = [...new Set([...contested, ...objectsOf(bySecond)])]

  // A note that starts with the merge base's text normally counts as appended to. But if the side
  // `second` has merged or rewritten the note, its first lines may match only by chance. Such a
  // note is merged by its history, so that its new text is not split at that point.
  const hasMerged = news.second.some((commit) => kindOf(commit) === 'merge')
  const rewritten = new Set(objectsOf(bySecond.filter(({ kind }) => kind !== 'append')))
  const byBoth = new Set(contested)
  const mayBeCutWrongly = (object: Oid): boolean =>
    byBoth.has(object) && (hasMerged || rewritten.has(object))
  const inDoubt = (await differingNotes(store, tips, candidates))
    .filter(
      ({ object, texts }) => mergesAsText(texts) && (!onlyGrew(texts) || mayBeCutWrongly(object)),
    )
    .map(({ object }) => object)

  const changedByOne = inDoubt.filter((object) => !byBoth.has(object))
  if (changedByOne.length > 0)
    for (const object of objectsOf(await writesOf(store, ofFirst, changedByOne))) byBoth.add(object)
  return inDoubt.filter((object) => byBoth.has(object))
}

/**
 * Returns the note at the merge base and on both sides, for each object in `candidates` that has a
 * note at the merge base and different notes on the two sides.
 */
async function differingNotes(
  { objects }: ReadableStore,
  tips: Sides<Commit>,
  candidates: readonly Oid[],
): Promise<{ object: Oid; texts: Sides<Buffer | undefined> }[]> {
  const base = new NotesTree(objects, tips.base.tree)
  const first = new NotesTree(objects, tips.first.tree)
  const second = new NotesTree(objects, tips.second.tree)
  await NotesTree.openPaths([base, first, second], candidates)
  const differing = candidates.filter((id) => base.get(id) && first.get(id) !== second.get(id))
  const blobs = differing.flatMap((id) => [base.get(id), first.get(id), second.get(id)])
  const textOf = await readNotes(objects, blobs)
  return differing.map((object) => ({
    object,
    texts: {
      base: textOf(base.get(object)),
      first: textOf(first.get(object)),
      second: textOf(second.get(object)),
    },
  }))
}
