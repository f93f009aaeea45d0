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
  private readonly start = Date.now()
  private waited = 0
  readonly random = seededRandom(1)

  constructor(private readonly timeout: number) {}

  now = () => this.start + this.waited
  remaining = () => this.timeout - this.waited
  sleep = async (milliseconds: number) => void (this.waited += milliseconds)
}
