import { backOff, type Clock } from '../../base/clock.js'
import { isPermanent, type Failure } from '../../git/transport/failures.js'
import { MAX_UNKNOWN_FAILURES } from '../remote/failure-policy.js'

const SHORTEST_ROUND = 50
const MAX_DOUBLINGS = 4

/** What the failed pushes so far suggest about the next try. */
export type FailureTrend = 'passing' | 'stuck' | 'hopeless'

/**
 * Decides how long to wait between pushes, how many refs to put in one, and when to stop trying.
 */
export class PushRetries {
  /** How long the last round of listing, planning and pushing took. All waits scale with it. */
  round = SHORTEST_ROUND
  mostRefs = Infinity
  pushes = 0
  lastFailure: Failure | undefined
  private losses = 0
  /** How many pushes in a row have failed while nobody else moved the refs. */
  private stalls = 0

  constructor(private readonly clock: Clock) {}

  count(answer: Failure | undefined): void {
    this.pushes++
    this.lastFailure = answer
  }

  /**
   * Waits after a failed push. A writer that lost a race and may queue its change does not wait,
   * because the push to the queue competes with nobody.
   */
  async afterFailure(
    failure: Failure,
    roundStart: number,
    mayEnqueue: () => boolean,
  ): Promise<void> {
    const { clock } = this
    this.round = Math.max(clock.now() - roundStart, SHORTEST_ROUND)
    if (isPermanent(failure)) return
    if (failure.kind !== 'race' || this.stalls > 0) return backOff(clock, this.stalls)
    if (mayEnqueue()) return
    const window = this.round * 2 ** Math.min(this.losses, MAX_DOUBLINGS)
    await clock.sleep(Math.min(window, clock.remaining() / 4) * clock.random())
  }

  /** Counts a failure, once the remote has shown whether it was a lost race. */
  trend(failure: Failure, lostRace: boolean): FailureTrend {
    this.losses += lostRace ? 1 : 0
    this.stalls = lostRace ? 0 : this.stalls + 1
    const isStuck = failure.kind !== 'race' && this.stalls >= MAX_UNKNOWN_FAILURES
    if (isPermanent(failure) || (isStuck && failure.kind === 'unknown')) return 'hopeless'
    return isStuck ? 'stuck' : 'passing'
  }

  /**
   * Tells whether to try again after a hook's refusal, since a hook may word a lost race as one.
   * The tries are few, because on a busy ref every true refusal looks like a lost race too.
   */
  deservesSecondChance({ kind }: Failure, lostRace: boolean): boolean {
    return kind === 'rule' && lostRace && this.losses <= 2
  }

  /** Makes the next pushes smaller than `size` refs. Returns false if `size` is down to `least`. */
  shrink(failure: Failure, size: number, least: number): boolean {
    if (size <= least) return false
    // A permanent refusal for another reason is seldom about the size. One try with the smallest
    // push will tell.
    const isGradual = failure.kind === 'too-many-refs' || !isPermanent(failure)
    this.mostRefs = isGradual ? Math.max(Math.floor(size / 2), least) : least
    this.stalls = 0
    return true
  }
}
