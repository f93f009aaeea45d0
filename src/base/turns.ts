import { within, type TimerClock } from './clock.js'

const LONGEST_TURN = 2000

/**
 * Runs tasks one after another, such as posting reactions, statuses and comments. If a task is
 * still running after `LONGEST_TURN` milliseconds of waiting for it, the next starts anyway.
 */
export class Turns {
  private last: Promise<unknown> = Promise.resolve()

  constructor(private readonly clock: TimerClock) {}

  take<T>(task: () => Promise<T>): Promise<T> {
    const result = within(this.clock, LONGEST_TURN, this.last).then(task)
    this.last = result.catch(() => undefined)
    return result
  }
}
