import type { Refs } from '../../git/transport/transport.js'
import type { Commit } from '../../notes/commit-format.js'
import type { ReadableStore } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'
import { changeIdOf } from '../authoring.js'

/** Finds a run's change on the remote, whichever push or writer put it there. */
export class ChangeFinder<Outcome> {
  private readonly sent = new Map<Oid, Outcome>()
  /** For each ref that the change may have reached, this holds a tip that is known to lack it. */
  private readonly tipsWithoutChange = new Map<string, Oid | undefined>()

  constructor(
    private readonly remote: ReadableStore,
    private readonly id: string,
    /** Works out the outcome of a commit that another writer made for us. */
    private readonly replay: (commit: Commit, ref: string) => Promise<Outcome>,
  ) {}

  /**
   * Remembers what a push sends. Call it before each push, with the tips that the push builds on.
   */
  record(tips: Refs, updates: Refs, outcome: Outcome): void {
    for (const [ref, commit] of updates) {
      this.sent.set(commit, outcome)
      this.tipsWithoutChange.set(ref, tips.get(ref))
    }
  }

  /**
   * Forgets all pushes so far. This is for a change that has to be split over several pushes, as
   * finding one part of it proves nothing about the others.
   */
  forget(): void {
    this.sent.clear()
    this.tipsWithoutChange.clear()
  }

  async find(tips: Refs): Promise<Outcome | undefined> {
    for (const [ref, base] of this.tipsWithoutChange) {
      const tip = tips.get(ref)
      if (tip === undefined || tip === base) continue
      for (const commit of await this.remote.history.addedSince(base, tip)) {
        if (this.sent.has(commit.id)) return this.sent.get(commit.id)
        if (changeIdOf(commit) === this.id) return this.replay(commit, ref)
      }
      this.tipsWithoutChange.set(ref, tip)
    }
    return undefined
  }
}
