import type { Refs } from '../../git/transport/transport.js'
import type { Commit } from '../../notes/commit-format.js'
import type { ReadableStore } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'
import { changeIdOf } from '../authoring.js'

/**
 * Finds out whether our change to the notes is already on the remote. A push that seemed to fail
 * may have put it there, or another writer may have applied it from the queue.
 */
export class ChangeFinder<Outcome> {
  private readonly sent = new Map<Oid, Outcome>()
  /**
   * For each notes ref that we tried to push, the newest commit known not to contain our change.
   * Only later commits need to be searched.
   */
  private readonly tipsWithoutChange = new Map<string, Oid | undefined>()

  constructor(
    private readonly remote: ReadableStore,
    private readonly id: string,
    /** Computes the result to report when another writer has committed our queued change. */
    private readonly replay: (commit: Commit, ref: string) => Promise<Outcome>,
  ) {}

  /**
   * Remembers the commits that a push is about to send, so that `find` recognizes them. Call it
   * before each push. `tips` is where the refs are now, and `updates` is where they will move.
   */
  record(tips: Refs, updates: Refs, outcome: Outcome): void {
    for (const [ref, commit] of updates) {
      this.sent.set(commit, outcome)
      this.tipsWithoutChange.set(ref, tips.get(ref))
    }
  }

  /**
   * Forgets the commits that `record` was given. Call it when our refs have to be split over
   * several pushes: finding our commit on one ref then does not prove that the others were pushed.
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
