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
  /** The commits that one side alone reaches, newest first. */
  leftOnly: Commit[]
  rightOnly: Commit[]
  /** The last commits that both sides reach, newest first. */
  bases: Oid[]
}

/**
 * Walks commits, reading as little as it can. A parent that the store lacks ends the walk there,
 * as the edge of a shallow clone does.
 */
export class History {
  private readonly commits = new Map<Oid, Commit>()

  constructor(private readonly objects: Pick<ObjectStore, 'read'>) {}

  /** Those of the commits that exist, in the order asked for. */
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

  /** The commits read so far whose parents were not. */
  boundary(): Commit[] {
    return [...this.commits.values()].filter(({ parents }) =>
      parents.some((parent) => !this.commits.has(parent)),
    )
  }

  /** A commit and up to `count` of its first-parent ancestors, nearest first. */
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

  /** The first `count` commits of that line in ever larger steps, for a walk that may stop early. */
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
   * Git's `base..tip`, newest first. Where clocks were wrong it may hold ancestors of `base` too;
   * it never misses a commit.
   */
  async range(base: Oid | undefined, tip: Oid, most = Infinity): Promise<Commit[]> {
    // With a base, a commit is known to be in the range only at the end of the walk.
    const { leftOnly } = await this.divergence(tip, base, base === undefined ? most : Infinity)
    return leftOnly.slice(0, most)
  }

  /** As `range`, for a ref that has moved forward from `base`. It reads nothing below `base`. */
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

  /** The commits that these tips reach, by date, but none before the child that led to it. */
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

  /** Walks down from both sides, newest first, until only shared history is left. */
  divergence(left: Oid, right: Oid | undefined, most = Infinity): Promise<Divergence> {
    return this.walkDown(left, right, (visited) => visited >= most)
  }

  /** As `divergence`, but it ends once one side proves to contain the other. Then only `bases` is complete. */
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
        // News of the other side catches up at once with what has been walked already.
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
    // A shared commit that is the parent of another is not the best base, whatever its date says.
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

/** Orders commits that come newest first. Dates cannot do that, as many are made in one second. */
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

/** Grows with the walk, so that a long one costs a remote store few requests. */
export function lookahead(walked: number): number {
  return Math.max(FIRST_LOOKAHEAD, walked * LOOKAHEAD_GROWTH)
}
