import { NotesError } from '../base/errors.js'
import { parseCommit, type Commit } from './commit-format.js'
import type { ObjectStore, Oid } from './objects.js'

export const FIRST_LOOKAHEAD = 128
const LOOKAHEAD_GROWTH = 16
const STEP_GROWTH = 8

const LEFT = 1
const RIGHT = 2
const SHARED = LEFT | RIGHT

export interface ReadableStore {
  readonly objects: ObjectStore
  readonly history: History
}

export interface Divergence {
  /**
   * The commits that `left` reaches and `right` does not, newest first. `rightOnly` is the reverse.
   */
  leftOnly: Commit[]
  rightOnly: Commit[]
  /** The merge bases: the latest commits that both sides reach, newest first. */
  bases: Oid[]
}

/**
 * Walks commit history, reading as few commits as it can. A missing parent is no error: the walk
 * ends there, as it does in a shallow clone.
 */
export class History {
  private readonly commits = new Map<Oid, Commit>()

  constructor(private readonly objects: Pick<ObjectStore, 'read'>) {}

  /** Returns the commits in the order asked for, without any that do not exist. */
  async load(ids: readonly Oid[], generations = 1): Promise<Commit[]> {
    const unread = [...new Set(ids)].filter((id) => !this.commits.has(id))
    if (unread.length > 0) {
      const contents = await this.objects.read(unread, { type: 'commit', generations })
      unread.forEach((id, index) => {
        const content = contents[index]
        if (content) this.commits.set(id, parseCommit(id, content))
      })
    }
    return ids.flatMap((id) => this.commits.get(id) ?? [])
  }

  async get(id: Oid, generations = 1): Promise<Commit> {
    const [commit] = await this.load([id], generations)
    if (commit) return commit
    throw new NotesError('unknown-object', `${id} is not a commit of this repository.`)
  }

  /** Returns the commits read so far that have a parent which has not been read. */
  boundary(): Commit[] {
    return [...this.commits.values()].filter(({ parents }) =>
      parents.some((parent) => !this.commits.has(parent)),
    )
  }

  /** Returns a commit and up to `count` of its first-parent ancestors, nearest first. */
  async firstParents(id: Oid, count: number): Promise<Commit[]> {
    const line = [await this.get(id, count + 1)]
    while (line.length <= count) {
      const firstParent = line.at(-1)?.parents.slice(0, 1) ?? []
      const [parent] = await this.load(firstParent, count + 1 - line.length)
      if (!parent) break
      line.push(parent)
    }
    return line
  }

  /**
   * Yields up to `count` commits, from `id` down its first parents. The batches grow, so that a
   * caller who stops early has read little.
   */
  async *firstParentSteps(id: Oid, count: number, firstStep: number): AsyncGenerator<Commit[]> {
    let next: Oid | undefined = id
    for (let left = count, step = firstStep; next !== undefined && left > 0; step *= STEP_GROWTH) {
      const size = Math.min(step, left)
      if ((await this.load([next], size)).length === 0) return
      const line: Commit[] = await this.firstParents(next, size - 1)
      yield line
      left -= line.length
      next = line.length < size ? undefined : line.at(-1)?.parents[0]
    }
  }

  /**
   * Returns git's `base..tip`, newest first. Where commit dates are wrong, the result may include
   * ancestors of `base` too. It never misses a commit.
   */
  async range(base: Oid | undefined, tip: Oid, most = Infinity): Promise<Commit[]> {
    // With a `base`, the walk cannot stop after `most` commits: a commit that it has passed may
    // still turn out to be an ancestor of `base`.
    const { leftOnly } = await this.divergence(tip, base, base === undefined ? most : Infinity)
    return leftOnly.slice(0, most)
  }

  /**
   * Returns the commits that a ref has gained by moving forward from `base`, newest first. Unlike
   * `range`, it reads nothing below `base`.
   */
  async addedSince(base: Oid | undefined, tip: Oid): Promise<Commit[]> {
    const line: Commit[] = []
    for (let id: Oid | undefined = tip; id !== undefined && id !== base;) {
      const commit: Commit = await this.get(id, lookahead(line.length))
      if (commit.parents.length > 1) return this.range(base, tip)
      line.push(commit)
      id = commit.parents[0]
    }
    return line
  }

  /**
   * Yields `tips` and their ancestors, newest first. Even if dates are wrong, a parent never comes
   * before the child through which the walk found it.
   */
  async *newestFirst(tips: readonly Oid[]): AsyncGenerator<Commit> {
    const seen = new Set<Oid>()
    const queue: Commit[] = []
    let reached = tips
    for (;;) {
      const unseen = [...new Set(reached)].filter((id) => !seen.has(id))
      for (const commit of await this.load(unseen, lookahead(seen.size)))
        insertByDate(queue, commit)
      for (const id of unseen) seen.add(id)
      const newest = queue.shift()
      if (!newest) return
      yield newest
      reached = newest.parents
    }
  }

  async mergeBase(left: Oid, right: Oid): Promise<Oid | undefined> {
    return (await this.divergenceUnlessContained(left, right)).bases[0]
  }

  /** Whether `tip` is `commit` or descends from it. */
  async contains(tip: Oid | undefined, commit: Oid): Promise<boolean> {
    return tip !== undefined && (await this.mergeBase(tip, commit)) === commit
  }

  /** Finds the merge bases of two commits, and the commits that only one of them reaches. */
  divergence(left: Oid, right: Oid | undefined, most = Infinity): Promise<Divergence> {
    return this.walkDown(left, right, (visited) => visited >= most)
  }

  /**
   * Walks like `divergence`, but stops once one side proves to contain the other. In that case only
   * `bases` is complete.
   */
  divergenceUnlessContained(left: Oid, right: Oid): Promise<Divergence> {
    return this.walkDown(left, right, (_, sides) =>
      [left, right].some((tip) => sides.get(tip) === SHARED),
    )
  }

  private async walkDown(
    left: Oid,
    right: Oid | undefined,
    isFarEnough: (visited: number, sides: ReadonlyMap<Oid, number>) => boolean,
  ): Promise<Divergence> {
    const sides = new Map<Oid, number>()
    const queue: Commit[] = []
    const visited = new Set<Commit>()
    const reach = async (ids: readonly Oid[], side: number): Promise<void> => {
      const reached = await this.load(ids, lookahead(visited.size))
      for (const commit of reached) {
        const before = sides.get(commit.id) ?? 0
        if ((before | side) === before) continue
        sides.set(commit.id, before | side)
        // The walk has already passed this commit, coming from only one of `left` and `right`. Now
        // both reach it, so its ancestors have to be marked as shared too.
        if (visited.has(commit)) reached.push(...(await this.load(commit.parents)))
        if (before === 0) insertByDate(queue, commit)
      }
    }
    const rights = right === undefined ? [] : [right]
    await this.load([left, ...rights], FIRST_LOOKAHEAD)
    await reach([left], LEFT)
    await reach(rights, RIGHT)

    while (!isFarEnough(visited.size, sides) && queue.some(({ id }) => sides.get(id) !== SHARED)) {
      const commit = queue.shift() as Commit
      visited.add(commit)
      await reach(commit.parents, sides.get(commit.id) ?? 0)
    }
    // Of the commits that both sides reach, one that is the parent of another such commit is not a
    // merge base, even if its date is newer.
    const shared = [...visited, ...queue].filter(({ id }) => sides.get(id) === SHARED)
    const below = new Set(shared.flatMap(({ parents }) => parents))
    const tips = shared.filter(({ id }) => id === left || id === right)
    const bases = tips.length > 0 ? tips : shared.filter(({ id }) => !below.has(id))
    return {
      leftOnly: [...visited].filter(({ id }) => sides.get(id) === LEFT),
      rightOnly: [...visited].filter(({ id }) => sides.get(id) === RIGHT),
      bases: bases.map(({ id }) => id),
    }
  }
}

/**
 * Reorders commits that come newest first, so that each follows its parents. Sorting by date would
 * not do, as many commits are made in one second.
 */
export function parentsFirst(commits: readonly Commit[]): Commit[] {
  const waiting = new Map(commits.map((commit) => [commit.id, commit]))
  const ordered: Commit[] = []
  const stack = [...commits]
  for (let commit = stack.at(-1); commit; commit = stack.at(-1)) {
    const parents = commit.parents.flatMap((parent) => waiting.get(parent) ?? [])
    if (parents.length > 0) {
      stack.push(...parents)
      continue
    }
    stack.pop()
    if (waiting.delete(commit.id)) ordered.push(commit)
  }
  return ordered
}

function insertByDate(newestFirst: Commit[], commit: Commit): void {
  const older = newestFirst.findIndex((other) => other.committer.time < commit.committer.time)
  newestFirst.splice(older < 0 ? newestFirst.length : older, 0, commit)
}

/**
 * Returns how many generations of ancestors to fetch along with a commit, after `walked` commits
 * have been visited. The number grows, so that a long walk needs few requests to the server.
 */
export function lookahead(walked: number): number {
  return Math.max(FIRST_LOOKAHEAD, walked * LOOKAHEAD_GROWTH)
}
