import type { Refs } from '../../git/transport/transport.js'
import type { Oid } from '../../notes/objects.js'
import { refMatcher } from '../../notes/ref-names.js'
import type { FailurePolicy } from '../remote/failure-policy.js'
import type { PublishTarget } from './target.js'

/** Fetches the remote's refs that match `patterns`. Repeated calls fetch only the new commits. */
export class TipFetcher {
  private readonly isOurs: (ref: string) => boolean
  private fetchedTips: Oid[] = []

  constructor(
    private readonly remote: PublishTarget,
    private readonly policy: FailurePolicy,
    patterns: readonly string[],
  ) {
    this.isOurs = refMatcher(patterns)
  }

  tipsIn(refs: Refs): Refs {
    return new Map([...refs].filter(([ref]) => this.isOurs(ref)))
  }

  hasMoved(before: Refs, now: Refs): boolean {
    const names = [...before.keys(), ...now.keys()].filter(this.isOurs)
    return names.some((ref) => before.get(ref) !== now.get(ref))
  }

  /**
   * Fetches the tips of those `refs` that match the constructor's `patterns`, and the commits in
   * `others`. Returns the ids of all of these that the remote had.
   */
  async fetch(refs: Refs, others: readonly Oid[] = []): Promise<Set<Oid>> {
    const tips = [...this.tipsIn(refs).values()]
    let fetched = new Set<Oid>()
    await this.policy.untilServed(async () => {
      fetched = await this.remote.fetchCommits([...tips, ...others], this.fetchedTips)
      return tips.find((id) => !fetched.has(id))
    })
    this.fetchedTips = tips
    return fetched
  }
}
