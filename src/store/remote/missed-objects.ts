import { groupBy } from '../../base/group-by.js'
import type { Expectation, Misses, Oid } from '../../notes/objects.js'

/**
 * Thrown by `putOff` to abort the callback of `MissedObjects.attempt` at an object that is not
 * fetched yet. It does not extend `NotesError`, so code that handles real failures lets it pass.
 */
class NotFetchedYet extends Error {}

/**
 * Batches fetches. `attempt` runs a callback and aborts it when it reads an object that is not
 * fetched yet. After several such callbacks, `fetch` gets all the objects that they lacked, in one
 * request for each kind of object, and the caller runs them again.
 */
export class MissedObjects implements Misses {
  private missed: { ids: readonly Oid[]; expected: Expectation }[] = []
  /**
   * The objects that `fetch` has already asked the server for. They never abort a callback of
   * `attempt` again, even if they did not arrive, so each rerun of the callback gets further.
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
   * Call this before fetching objects. Inside a callback of `attempt`, it saves the ids for the
   * next `fetch` and throws `NotFetchedYet` to abort the callback. Elsewhere it does nothing.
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
