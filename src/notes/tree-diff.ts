import { idLength, readAll, type ObjectStore, type Oid } from './objects.js'
import { EMPTY } from './text.js'
import { differingItems, isDirectory, isRegularFile } from './tree-format.js'

const HEX = /^[0-9a-f]+$/

/** The blob ids of an object's note before and after a change. */
export interface Outcome {
  object: Oid
  before: Oid | undefined
  after: Oid | undefined
}

/** Two versions of a notes tree; undefined where there is none. */
export interface TreePair {
  before: Oid | undefined
  after: Oid | undefined
}

interface DirectoryPair extends TreePair {
  /** The directory's path without slashes: `abcd` for `ab/cd/`. */
  prefix: string
  /** Collects the changed notes, by annotated object. Subdirectories share their parent's map. */
  changes: Map<Oid, Outcome>
}

/**
 * Returns the notes that differ in each pair of trees, whatever their fanouts. It takes one read
 * for each level of directories, however many pairs there are. `only` limits the result to these
 * objects' notes.
 */
export async function diffTrees(
  objects: ObjectStore,
  pairs: readonly TreePair[],
  only?: readonly Oid[],
): Promise<Outcome[][]> {
  const leadsToWanted = prefixTest(only)
  const roots = pairs.map((pair): DirectoryPair => ({ ...pair, prefix: '', changes: new Map() }))
  let level = roots.filter(({ before, after }) => before !== after)
  while (level.length > 0) {
    const contentOf = await readDirectories(objects, level)
    level = level.flatMap((pair) => compareDirectories(pair, contentOf, objects, leadsToWanted))
  }
  // Leave out notes that only moved, such as from `abcd...` to `ab/cd...`, and kept their blob.
  return roots.map(({ changes }) =>
    [...changes.values()].filter((note) => note.before !== note.after),
  )
}

/**
 * Counts, for each pair of trees, the items of the top directory that are new or changed. It costs
 * one read.
 */
export async function topLevelDifferences(
  objects: ObjectStore,
  pairs: readonly TreePair[],
): Promise<number[]> {
  const contentOf = await readDirectories(objects, pairs)
  return pairs.map(
    ({ before, after }) =>
      differingItems(contentOf(before), contentOf(after), objects.format).after.length,
  )
}

/** Reads the directories of all pairs at once. A directory that does not exist reads as empty. */
async function readDirectories(
  objects: ObjectStore,
  pairs: readonly TreePair[],
): Promise<(id: Oid | undefined) => Buffer> {
  const ids = pairs.flatMap(({ before, after }) => [before, after].filter((id) => id !== undefined))
  const contentOf = await readAll(objects, ids, { type: 'tree' })
  return (id) => (id === undefined ? EMPTY : contentOf(id))
}

/** Records the notes that differ, and returns the subdirectories that differ. */
function compareDirectories(
  pair: DirectoryPair,
  contentOf: (id: Oid | undefined) => Buffer,
  { format }: ObjectStore,
  leadsToWanted: (prefix: string) => boolean,
): DirectoryPair[] {
  const { changes } = pair
  const items = differingItems(contentOf(pair.before), contentOf(pair.after), format)
  const below = new Map<string, DirectoryPair>()
  for (const side of ['before', 'after'] as const) {
    for (const item of items[side]) {
      const digits = pair.prefix + item.name.toLowerCase()
      if (!HEX.test(digits) || !leadsToWanted(digits)) continue
      const absent = { before: undefined, after: undefined }
      if (digits.length === idLength(format) && isRegularFile(item)) {
        changes.set(digits, { object: digits, ...absent, ...changes.get(digits), [side]: item.id })
      } else if (item.name.length === 2 && isDirectory(item)) {
        below.set(digits, {
          prefix: digits,
          changes,
          ...absent,
          ...below.get(digits),
          [side]: item.id,
        })
      }
    }
  }
  return [...below.values()].filter(({ before, after }) => before !== after)
}

/**
 * Returns a function that tells whether any of these ids starts with a prefix. If `ids` is
 * undefined, every prefix passes.
 */
export function prefixTest(ids: readonly Oid[] | undefined): (prefix: string) => boolean {
  const byLength = new Map<number, Set<string>>()
  return (prefix) => {
    if (!ids) return true
    const prefixes =
      byLength.get(prefix.length) ?? new Set(ids.map((id) => id.slice(0, prefix.length)))
    byLength.set(prefix.length, prefixes)
    return prefixes.has(prefix)
  }
}
