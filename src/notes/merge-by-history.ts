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
 * Returns, by object, the `combine` result for each note that a merge of the texts alone would get
 * wrong: both sides wrote to the note, and more happened than appending. A result of undefined
 * removes the note.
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
 * Returns the objects whose notes need a merge by history. Unchanged text does not prove that a
 * side left a note alone: two people may write the same words, and one of them take them back. So
 * the writes are read too, the second side's first, as they are fewer.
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

  // A merge of the texts takes whatever follows the base's text as the second side's addition.
  // After a merge or a rewrite, that cut may fall inside a new entry that merely starts with the
  // same lines as the base.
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
 * Returns the three versions of each candidate's note that exists in the base and differs between
 * the sides.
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
