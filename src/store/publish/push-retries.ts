import { backOff, type Clock } from '../../base/clock.js'
import { isPermanent, type Failure } from '../../git/transport/failures.js'
import { MAX_UNKNOWN_FAILURES } from '../remote/failure-policy.js'

const SHORTEST_ROUND = 50
const MAX_DOUBLINGS = 4

/**
 * Whether retrying a push is likely to help (`passing`), has failed several times in a row
 * (`stuck`), or cannot help (`hopeless`).
 */
export type FailureTrend = 'passing' | 'stuck' | 'hopeless'

/**
 * Decides how long to wait between pushes, how many refs to put in one, and when to stop trying.
 */
export class PushRetries {
  /**
   * How many milliseconds the last try took to list the refs, make the commits and push. When
   * another writer pushes first, our wait before the next try is proportional to this time.
   */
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
   * Waits after a failed push. The wait is skipped if another writer merely pushed first and we can
   * queue our change. Queuing pushes a new ref under `refs/notes-queue/`, which cannot conflict.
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

  /**
   * Counts a failed push, and judges whether more tries can help. `lostRace` is true if someone
   * else has moved one of our refs in the meantime.
   */
  trend(failure: Failure, lostRace: boolean): FailureTrend {
    this.losses += lostRace ? 1 : 0
    this.stalls = lostRace ? 0 : this.stalls + 1
    const isStuck = failure.kind !== 'race' && this.stalls >= MAX_UNKNOWN_FAILURES
    if (isPermanent(failure) || (isStuck && failure.kind === 'unknown')) return 'hopeless'
    return isStuck ? 'stuck' : 'passing'
  }

  /**
   * Tells whether to retry a push that a server's hook or rule refused. If someone else moved the
   * ref meanwhile, that may be the hook's only objection, so we retry. We do so at most twice,
   * because on a busy ref someone else has nearly always pushed, whatever the hook objects to.
   */
  deservesSecondChance({ kind }: Failure, lostRace: boolean): boolean {
    return kind === 'rule' && lostRace && this.losses <= 2
  }

  /**
   * Lowers `mostRefs` after a push of `size` refs has failed. Returns false if that push already
   * had no more than `least` refs.
   */
  shrink(failure: Failure, size: number, least: number): boolean {
    if (size <= least) return false
    // Usually, halve the number of refs. After a permanent refusal other than "too many refs", go
    // straight down to `least`: the number is seldom the cause, and one small push will show that.
    const isGradual = failure.kind === 'too-many-refs' || !isPermanent(failure)
    this.mostRefs = isGradual ? Math.max(Math.floor(size / 2), least) : least
    this.stalls = 0
    return true
  }
}
