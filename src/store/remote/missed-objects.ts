import { groupBy } from '../../base/group-by.js'
import type { Expectation, Misses, Oid } from '../../notes/objects.js'

/**
 * Aborts a callback that reads an object which is not fetched yet, so that it can be run again
 * after the fetch. This is not a `NotesError`, so that code which handles real failures rethrows
 * it.
 */
class NotFetchedYet extends Error {}

/**
 * Combines many small fetches into few. The method `attempt` runs a callback, and aborts it if it
 * reads an object that is not fetched yet. After several aborted callbacks, `fetch` gets all that
 * they lacked, in one request for each kind of object. The caller then runs the callbacks again.
 */
export class MissedObjects implements Misses {
  private missed: { ids: readonly Oid[]; expected: Expectation }[] = []
  /**
   * The objects that `fetch` has already asked the server for. Reading one of them no longer aborts
   * a callback. Otherwise an object that the server lacks would abort the same callback for ever.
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
   * Postpones a fetch, so that it can be combined with others. While the method `attempt` is
   * running a callback, this saves the ids for `fetch` and throws to abort the callback. At other
   * times it does nothing, and the caller fetches the objects itself.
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
