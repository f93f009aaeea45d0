import { SECONDS_AFTER_WRITE } from '../../src/base/clock.js'

/** A small seeded generator (xorshift), so that every schedule can be run again. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1
  return () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) / 2 ** 32
  }
}

/** Runs timers in order without waiting for them. */
export class VirtualTime {
  now = 0
  private readonly timers: { at: number; fire: () => void }[] = []

  after(milliseconds: number, fire: () => void): void {
    const at = this.now + Math.max(milliseconds, 0)
    const later = this.timers.findLastIndex((timer) => timer.at > at)
    this.timers.splice(later + 1, 0, { at, fire })
  }

  async runToEnd(): Promise<void> {
    for (let timer = this.timers.pop(); timer; timer = this.timers.pop()) {
      this.now = timer.at
      timer.fire()
      // All that the timer set off has run when the event loop turns.
      await new Promise((resolve) => setImmediate(resolve))
    }
  }
}

/** A clock on which every wait is over at once, and still counts. */
export class InstantClock {
  readonly startedAt = Date.now()
  private waited = 0
  private readonly timers = new Set<{ left: number; fire: () => void }>()
  readonly random = seededRandom(1)

  constructor(private timeout: number) {}

  now = () => this.startedAt + this.waited
  remaining = () => this.timeout - this.waited
  sleep = async (milliseconds: number) => void (this.waited += milliseconds)
  windDown = () =>
    void (this.timeout = Math.min(this.timeout, this.waited + SECONDS_AFTER_WRITE * 1000))

  after = (milliseconds: number, fire: () => void) => {
    const timer = { left: milliseconds, fire }
    this.timers.add(timer)
    return () => void this.timers.delete(timer)
  }

  /** Timers fire only here, so a slow machine never ends a request. */
  pass(milliseconds: number): void {
    this.waited += milliseconds
    for (const timer of [...this.timers]) {
      timer.left -= milliseconds
      if (timer.left <= 0 && this.timers.delete(timer)) timer.fire()
    }
  }
}
