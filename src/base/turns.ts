import { within, type TimerClock } from './clock.js'

const LONGEST_TURN = 2000

/**
 * Runs tasks in order, such as posting reactions, statuses and comments, but lets no task wait long
 * for the one before it.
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
