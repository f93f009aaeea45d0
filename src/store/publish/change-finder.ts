import type { Refs } from '../../git/transport/transport.js'
import type { Commit } from '../../notes/commit-format.js'
import type { ReadableStore } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'
import { changeIdOf } from '../authoring.js'

/** Finds a run's change on the remote, whichever push or writer put it there. */
export class ChangeFinder<Outcome> {
  private readonly sent = new Map<Oid, Outcome>()
  /** For each ref that the change may have reached, a tip known to be without it. */
  private readonly cleared = new Map<string, Oid | undefined>()

  constructor(
    private readonly remote: ReadableStore,
    private readonly id: string,
    /** Works out the outcome of a commit that another writer made for us. */
    private readonly replay: (commit: Commit, ref: string) => Promise<Outcome>,
  ) {}

  /** Call it before each push, with the tips that the push builds on. */
  record(tips: Refs, updates: Refs, outcome: Outcome): void {
    for (const [ref, commit] of updates) {
      this.sent.set(commit, outcome)
      this.cleared.set(ref, tips.get(ref))
    }
  }

  /** For a change that goes in parts after all: finding one of those proves nothing of the rest. */
  forget(): void {
    this.sent.clear()
    this.cleared.clear()
  }

  async find(tips: Refs): Promise<Outcome | undefined> {
    for (const [ref, base] of this.cleared) {
      const tip = tips.get(ref)
      if (tip === undefined || tip === base) continue
      for (const commit of await this.remote.history.addedSince(base, tip)) {
        if (this.sent.has(commit.id)) return this.sent.get(commit.id)
        if (changeIdOf(commit) === this.id) return this.replay(commit, ref)
      }
      this.cleared.set(ref, tip)
    }
    return undefined
  }
}
