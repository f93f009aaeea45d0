import { groupBy } from '../../base/group-by.js'
import type { Expectation, Misses, Oid } from '../../notes/objects.js'

/**
 * This is thrown to end an attempt. It is no NotesError, so that no caller takes it for a failure.
 */
class NotFetchedYet extends Error {}

/**
 * Collects the objects that attempts to read have lacked, so that one request fetches all of a
 * kind.
 */
export class MissedObjects implements Misses {
  private missed: { ids: readonly Oid[]; expected: Expectation }[] = []
  /**
   * The objects that were requested once. One that did not come ends no further attempt, so that
   * every attempt gets further than the last.
   */
  private readonly alreadyAsked = new Set<Oid>()
  private isAttempting = false

  constructor(private readonly obtain: (ids: Oid[], expected: Expectation) => Promise<void>) {}

  async attempt<Result>(work: () => Promise<Result>): Promise<{ result: Result } | undefined> {
    this.isAttempting = true
    try {
      return { result: await work() }
    } catch (error) {
      if (error instanceof NotFetchedYet) return undefined
      throw error
    } finally {
      this.isAttempting = false
    }
  }

  /**
   * Call this before fetching objects. During an attempt, it records them for a later, joint fetch,
   * and ends the attempt.
   */
  putOff(ids: readonly Oid[], expected: Expectation): void {
    if (!this.isAttempting || ids.every((id) => this.alreadyAsked.has(id))) return
    this.missed.push({ ids, expected })
    throw new NotFetchedYet()
  }

  async fetch(): Promise<void> {
    const byKind = groupBy(this.missed, ({ expected }) =>
      expected.type === 'tree' ? (expected.ahead ?? 'tree') : expected.type,
    )
    this.missed = []
    for (const reads of byKind.values()) {
      const wants = [...new Set(reads.flatMap(({ ids }) => ids))]
      for (const id of wants) this.alreadyAsked.add(id)
      await this.obtain(wants, reads.map(({ expected }) => expected).reduce(deeper))
    }
  }
}

function deeper(a: Expectation, b: Expectation): Expectation {
  return a.type === 'commit' && b.type === 'commit' && b.generations > a.generations ? b : a
}
