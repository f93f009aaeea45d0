import { backOff, type Clock } from '../../base/clock.js'
import { isPermanent, type Failure } from '../../git/transport/failures.js'
import { MAX_UNKNOWN_FAILURES } from '../remote/failure-policy.js'

const SHORTEST_ROUND = 50
const MAX_DOUBLINGS = 4

/** What the failures so far suggest of the next try. */
export type FailureTrend = 'passing' | 'stuck' | 'hopeless'

/** How long to wait between pushes, how many refs to put in one, and when to stop trying. */
export class PushRetries {
  /** How long the last look, plan and push took. All waits scale with it. */
  round = SHORTEST_ROUND
  mostRefs = Infinity
  pushes = 0
  lastFailure: Failure | undefined
  private losses = 0
  /** Failures in a row while nobody else moved the refs. */
  private stalls = 0

  constructor(private readonly clock: Clock) {}

  count(answer: Failure | undefined): void {
    this.pushes++
    this.lastFailure = answer
  }

  /** Waits after a failed push. A loser that may park has no need to get out of the way. */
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

  /** A hook may word a lost race as a refusal. On a busy ref, so would every true refusal. */
  deservesSecondChance({ kind }: Failure, lostRace: boolean): boolean {
    return kind === 'rule' && lostRace && this.losses <= 2
  }

  /** Makes the next pushes smaller than one of `size` refs. False if that is the `least`. */
  shrink(failure: Failure, size: number, least: number): boolean {
    if (size <= least) return false
    // Any other refusal is seldom about the size, and one more try will tell.
    const isGradual = failure.kind === 'too-many-refs' || !isPermanent(failure)
    this.mostRefs = isGradual ? Math.max(Math.floor(size / 2), least) : least
    this.stalls = 0
    return true
  }
}
