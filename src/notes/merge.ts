import { CONFLICT } from './json-merge.js'
import { fitsOnceJoined, type SizeCheck } from './limits.js'
import { mergeNotes, type ThreeNotes } from './merge-notes.js'
import { NotesTree } from './notes-tree.js'
import { readNotes, type ObjectStore, type Oid } from './objects.js'
import type { MergeRule } from './strategies.js'

/**
 * The ids of three trees, or of one object's note in those trees. An id is undefined where the tree
 * or note does not exist.
 */
export interface ThreeIds {
  base: Oid | undefined
  ours: Oid | undefined
  theirs: Oid | undefined
}

/** A note that `theirs`, the side being merged in, has changed since the merge base. */
export interface Incoming extends ThreeIds {
  object: Oid
}

export interface Conflict extends ThreeNotes {
  object: Oid
}

export interface TreeMerge {
  /** The merged tree, without the notes that conflict. */
  tree: Oid
  incoming: Incoming[]
  conflicts: Conflict[]
}

export function changedOnBothSides({ base, ours, theirs }: ThreeIds): boolean {
  return ours !== base && ours !== theirs
}

/**
 * A callback that gets the objects whose note both sides changed. It returns merged notes, by
 * object, which are used in place of what the merge strategy would give.
 */
type Settle = (contested: Oid[]) => Promise<ReadonlyMap<Oid, Buffer | undefined>>

/**
 * Merges three notes trees, whatever their fanouts. As in git, the files in our tree that are not
 * notes are kept.
 */
export async function mergeTrees(
  objects: ObjectStore,
  roots: ThreeIds,
  rule: MergeRule,
  settle?: Settle,
): Promise<TreeMerge> {
  const { strategy } = rule
  const ours = new NotesTree(objects, roots.ours)
  const incoming = await findIncoming(objects, roots, ours)
  const contested = incoming.filter(changedOnBothSides)
  const picksSide = strategy === 'ours' || strategy === 'theirs'
  const blobs = picksSide ? [] : contested.flatMap((note) => [note.base, note.ours, note.theirs])
  const textOf = await readNotes(objects, blobs)

  const sizeCheck = (object: Oid): SizeCheck => fitsOnceJoined(`The merged note for ${object}`)
  const store = (object: Oid, note: Buffer | undefined): void => {
    if (note) sizeCheck(object)(note.length)
    ours.set(object, note && objects.write('blob', note))
  }
  const settled = (await settle?.(contested.map(({ object }) => object))) ?? new Map<Oid, Buffer>()
  await ours.open(settled.keys())
  for (const [object, note] of settled) store(object, note)

  const conflicts: Conflict[] = []
  for (const note of incoming.filter(({ object }) => !settled.has(object))) {
    const { object } = note
    if (!changedOnBothSides(note)) {
      ours.set(object, note.theirs)
    } else if (picksSide) {
      ours.set(object, note[strategy])
    } else {
      const texts = {
        base: textOf(note.base),
        ours: textOf(note.ours),
        theirs: textOf(note.theirs),
      }
      const merged = mergeNotes(texts, { object, ...rule }, sizeCheck(object))
      if (merged === CONFLICT) conflicts.push({ object, ...texts })
      store(object, merged === CONFLICT ? undefined : merged)
    }
  }
  return { tree: await ours.write(), incoming, conflicts }
}

export interface Difference {
  written: number
  removed: number
}

/** Counts the notes that were added or changed, and those that were removed, between two trees. */
export async function difference(
  objects: ObjectStore,
  before: Oid | undefined,
  after: Oid | undefined,
): Promise<Difference> {
  const changed = await changedNotes(objects, before, after)
  const removed = changed.filter(({ theirs }) => theirs === undefined).length
  return { written: changed.length - removed, removed }
}

/**
 * Returns the notes that differ between two trees, with the old blob as `base` and the new one as
 * `theirs`.
 */
function changedNotes(
  objects: ObjectStore,
  before: Oid | undefined,
  after: Oid | undefined,
): Promise<Incoming[]> {
  return findIncoming(
    objects,
    { base: before, ours: undefined, theirs: after },
    new NotesTree(objects, undefined),
  )
}

/**
 * Returns the notes that differ between the trees `base` and `theirs`. A directory of `theirs` with
 * the same id as in `base` or `ours` has nothing to merge in, so it is not read.
 */
async function findIncoming(
  objects: ObjectStore,
  roots: ThreeIds,
  ours: NotesTree,
): Promise<Incoming[]> {
  const base = new NotesTree(objects, roots.base)
  const theirs = new NotesTree(objects, roots.theirs)
  const trees = [base, ours, theirs]
  await NotesTree.openTogether(trees, (prefix, tree) => {
    const id = theirs.unopenedId(prefix)
    const isShared =
      id !== undefined && [base, ours].some((other) => other.unopenedId(prefix) === id)
    const isOnlyOurs = tree === ours && id === undefined && base.unopenedId(prefix) === undefined
    return !isShared && !isOnlyOurs
  })
  const candidates = [...new Set([...base.annotated(), ...theirs.annotated()])]
    .filter((object) => base.get(object) !== theirs.get(object))
    .sort()
  // The trees may be split into directories differently. A note found as `abcd...` in one tree may
  // lie in `ab/` in another, and that directory may not have been read yet.
  await NotesTree.openPaths(trees, candidates)
  return candidates
    .map((object) => ({
      object,
      base: base.get(object),
      ours: ours.get(object),
      theirs: theirs.get(object),
    }))
    .filter((note) => note.base !== note.theirs)
}
