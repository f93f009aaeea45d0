import type { Refs } from '../git/transport/transport.js'
import type { Oid } from '../notes/objects.js'
import { refMatcher } from '../notes/ref-names.js'
import type { Remote } from './remote.js'

/** Follows the refs of one job on a remote, fetching only what is new since the last look. */
export class Lookout {
  private readonly isOurs: (ref: string) => boolean
  private fetchedTips: Oid[] = []

  constructor(
    private readonly remote: Remote,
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

  /** Fetches the tips and these other commits, and returns those that were to be had. */
  async fetch(refs: Refs, others: readonly Oid[]): Promise<Set<Oid>> {
    const tips = [...this.tipsIn(refs).values()]
    const fetched = await this.remote.gather([...tips, ...others], this.fetchedTips)
    this.fetchedTips = tips.filter((id) => fetched.has(id))
    return fetched
  }
}
