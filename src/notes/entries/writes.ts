import type { Commit } from '../commit-format.js'
import type { ReadableStore } from '../history.js'
import { MAX_WRITES_READ } from '../limits.js'
import type { Oid } from '../objects.js'
import { diffTrees, type Outcome } from '../tree-diff.js'
import { kindOf, type WriteKind } from './write-kind.js'

const FIRST_BATCH_OF_COMMITS = 32
const BATCH_GROWTH = 8

/** A notes commit, and what it changed compared with its first parent. */
export interface Write {
  commit: Commit
  kind: WriteKind
  changes: Outcome[]
}

/**
 * The writes that led to these tips, newest first and up to the limit. The batches grow, so that
 * a reader who stops early fetches little, and one who goes on makes few requests.
 */
export async function* readWrites(
  store: ReadableStore,
  tips: readonly Oid[],
  only?: readonly Oid[],
): AsyncGenerator<Write[]> {
  let batch: Commit[] = []
  let batchSize = FIRST_BATCH_OF_COMMITS
  let count = 0
  for await (const commit of store.history.newestFirst(tips)) {
    batch.push(commit)
    if (++count === MAX_WRITES_READ) break
    if (batch.length < batchSize) continue
    yield await writesOf(store, batch, only)
    batch = []
    batchSize *= BATCH_GROWTH
  }
  if (batch.length > 0) yield await writesOf(store, batch, only)
}

/** A commit at the edge of a shallow history is left out, as nothing shows what it changed. */
export async function writesOf(
  { objects, history }: ReadableStore,
  commits: readonly Commit[],
  only?: readonly Oid[],
): Promise<Write[]> {
  const parents = await history.load(commits.flatMap((commit) => commit.parents.slice(0, 1)))
  const treeOf = new Map<Oid | undefined, Oid>(parents.map(({ id, tree }) => [id, tree]))
  const whole = commits.filter(({ parents }) => parents.length === 0 || treeOf.has(parents[0]))
  const pairs = whole.map(({ parents, tree }) => ({ before: treeOf.get(parents[0]), after: tree }))
  const changes = await diffTrees(objects, pairs, only)
  return whole.map((commit, index) => ({
    commit,
    kind: kindOf(commit),
    changes: changes[index] ?? [],
  }))
}
