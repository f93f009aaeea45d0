import { isPermanent, type Failure } from '../git/transport/failures.js'
import { backOff, type Clock } from './clock.js'
import { MAX_UNKNOWN_FAILURES } from './endpoint.js'

const SHORTEST_ROUND = 50
const MAX_DOUBLINGS = 4

/** How long to wait between pushes, and when to stop trying. */
export class Pace {
  /** How long the last look, plan and push took. All waits scale with it. */
  round = SHORTEST_ROUND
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
  async afterFailure(failure: Failure, roundStart: number, mayPark: () => boolean): Promise<void> {
    const { clock } = this
    this.round = Math.max(clock.now() - roundStart, SHORTEST_ROUND)
    if (isPermanent(failure)) return
    if (failure.kind !== 'race' || this.stalls > 0) return backOff(clock, this.stalls)
    if (mayPark()) return
    const window = this.round * 2 ** Math.min(this.losses, MAX_DOUBLINGS)
    await clock.sleep(Math.min(window, clock.remaining() / 4) * clock.random())
  }

  /** Counts a failure, once the remote has shown whether it was a lost race. */
  isHopeless(failure: Failure, lostRace: boolean): boolean {
    this.losses += lostRace ? 1 : 0
    this.stalls = lostRace ? 0 : this.stalls + 1
    return (
      isPermanent(failure) || (failure.kind === 'unknown' && this.stalls >= MAX_UNKNOWN_FAILURES)
    )
  }
}
