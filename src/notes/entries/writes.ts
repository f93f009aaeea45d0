import type { Commit } from '../commit-format.js'
import { lookahead, parentsFirst, type ReadableStore } from '../history.js'
import { MAX_WRITES_READ } from '../limits.js'
import type { Oid } from '../objects.js'
import { diffTrees, topLevelDifferences, type Outcome, type TreePair } from '../tree-diff.js'
import { kindOf, type WriteKind } from './write-kind.js'

const FIRST_BATCH_OF_COMMITS = 32
const BATCH_GROWTH = 8
const LARGE_WRITE_DIRECTORIES = 16
/**
 * A search for the commits since some time also takes those dated up to this much earlier, in case
 * a committer's clock was behind the server's.
 */
const CLOCK_SLACK_SECONDS = 3600
/**
 * A commit's date may be far in the past by mistake. So a search for recent commits does not stop
 * at the first old one, but only after this many old commits in a row.
 */
const OLD_COMMITS_PASSED = 100

/** A notes commit, and what it changed compared with its first parent. */
export interface Write {
  commit: Commit
  kind: WriteKind
  changes: Outcome[]
}

/**
 * Yields the notes commits `tips` and their ancestors, each with the notes that it changed, newest
 * first and `MAX_WRITES_READ` at most. With `only`, just those objects' notes are compared.
 */
export async function* readWrites(
  store: ReadableStore,
  tips: readonly Oid[],
  only?: readonly Oid[],
): AsyncGenerator<Write[]> {
  for await (const commits of commitBatches(store, tips)) yield await writesOf(store, commits, only)
}

/**
 * Yields the commits that these tips reach, newest first. The batches grow, so that a reader who
 * stops early fetches little, and one who goes on makes few requests.
 */
export async function* commitBatches(
  { history }: ReadableStore,
  tips: readonly Oid[],
): AsyncGenerator<Commit[]> {
  let batch: Commit[] = []
  let batchSize = FIRST_BATCH_OF_COMMITS
  let count = 0
  for await (const commit of history.newestFirst(tips)) {
    batch.push(commit)
    if (++count === MAX_WRITES_READ) break
    if (batch.length < batchSize) continue
    yield batch
    batch = []
    batchSize *= BATCH_GROWTH
  }
  if (batch.length > 0) yield batch
}

/**
 * Splits a list of notes commits in two, before the first commit that changes very many notes. A
 * caller that finds what it seeks in the first part is then spared that commit's large diff.
 */
export async function splitBeforeLargeWrites(
  store: ReadableStore,
  commits: readonly Commit[],
): Promise<Commit[][]> {
  const known = await withParentTrees(store, commits)
  const counts = await topLevelDifferences(store.objects, known)
  const large = known.find(
    ({ commit }, index) =>
      kindOf(commit) !== 'merge' && (counts[index] ?? 0) > LARGE_WRITE_DIRECTORIES,
  )
  const at = large ? commits.indexOf(large.commit) : 0
  return [commits.slice(0, at), commits.slice(at)].filter((part) => part.length > 0)
}

export interface RecentCommits {
  /** The commits, oldest first. */
  commits: Commit[]
  /** Whether commits were left out because there are more than `MAX_WRITES_READ`. */
  isCut: boolean
}

interface Walk extends RecentCommits {
  /**
   * The commits to read next. Each maps to the number of too-old commits that the walk has passed
   * in a row to reach it. The walk gives up at `OLD_COMMITS_PASSED`.
   */
  next: Map<Oid, number>
  seen: Set<Oid>
}

/**
 * Returns each ref's commits since a time in seconds, up to `MAX_WRITES_READ`. The refs are walked
 * in step, so that many refs cost no more requests than one.
 */
export async function commitsSince(
  { history }: ReadableStore,
  tips: ReadonlyMap<string, Oid>,
  time: number,
): Promise<Map<string, RecentCommits>> {
  const since = Math.min(time, Date.now() / 1000) - CLOCK_SLACK_SECONDS
  const walks = new Map(
    [...tips].map(([ref, tip]): [string, Walk] => [
      ref,
      { commits: [], isCut: false, next: new Map([[tip, 0]]), seen: new Set([tip]) },
    ]),
  )
  let open = [...walks.values()]
  for (let depth = 0; open.length > 0; depth++) {
    const ids = open.flatMap(({ next }) => [...next.keys()])
    const generations = Math.min(lookahead(depth), MAX_WRITES_READ + 1)
    const level = new Map(
      (await history.load(ids, generations)).map((commit) => [commit.id, commit]),
    )
    for (const walk of open) stepDown(walk, level, since)
    open = open.filter(({ next, isCut }) => next.size > 0 && !isCut)
  }
  return new Map(
    [...walks].map(([ref, { commits, isCut }]) => [ref, { commits: parentsFirst(commits), isCut }]),
  )
}

function stepDown(walk: Walk, level: ReadonlyMap<Oid, Commit>, since: number): void {
  const current = walk.next
  walk.next = new Map()
  for (const [id, oldAbove] of current) {
    const commit = level.get(id)
    if (!commit) continue
    const isRecent = commit.committer.time >= since
    walk.isCut = isRecent && walk.commits.length === MAX_WRITES_READ
    if (walk.isCut) return
    if (isRecent) walk.commits.push(commit)
    else if (oldAbove === OLD_COMMITS_PASSED) continue
    for (const parent of commit.parents.filter((parentId) => !walk.seen.has(parentId))) {
      walk.seen.add(parent)
      walk.next.set(parent, isRecent ? 0 : oldAbove + 1)
    }
  }
}

export async function writesOf(
  store: ReadableStore,
  commits: readonly Commit[],
  only?: readonly Oid[],
): Promise<Write[]> {
  const known = await withParentTrees(store, commits)
  const changes = await diffTrees(store.objects, known, only)
  return known.map(({ commit }, index) => ({
    commit,
    kind: kindOf(commit),
    changes: changes[index] ?? [],
  }))
}

/**
 * Pairs each commit's tree with its first parent's tree. A commit whose parent is missing, as in a
 * shallow clone, is left out, since nothing shows what it changed.
 */
async function withParentTrees(
  { history }: ReadableStore,
  commits: readonly Commit[],
): Promise<(TreePair & { commit: Commit })[]> {
  const parents = await history.load(commits.flatMap((commit) => commit.parents.slice(0, 1)))
  const treeOf = new Map<Oid | undefined, Oid>(parents.map(({ id, tree }) => [id, tree]))
  return commits
    .filter((commit) => commit.parents.length === 0 || treeOf.has(commit.parents[0]))
    .map((commit) => ({ commit, before: treeOf.get(commit.parents[0]), after: commit.tree }))
}
