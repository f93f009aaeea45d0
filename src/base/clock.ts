import { setMaxListeners } from 'node:events'
import { setTimeout as delay } from 'node:timers/promises'
import { NotesError } from './errors.js'

/** The source of time, in milliseconds, and of random numbers. Simulated tests supply their own. */
export interface Clock {
  now(): number
  remaining(): number
  /** Waits this long, and throws if the run's time is up. */
  sleep(milliseconds: number): Promise<void>
  random(): number
}

/** A clock that can also set timers, to limit how long other work is waited for. */
export interface TimerClock extends Clock {
  /** Calls `fire` after this time, and returns a function that cancels the timer. */
  after(milliseconds: number, fire: () => void): () => void
  /**
   * Cuts the remaining timeout to at most `SECONDS_AFTER_WRITE`. Call it once the notes are stored
   * and only the result is left to report.
   */
  windDown(): void
}

/**
 * Once the notes are stored, this much time is left for reporting the result. That is enough to
 * wait out one of GitHub's secondary rate limits, which takes a minute.
 */
export const SECONDS_AFTER_WRITE = 120
export const DEFAULT_TIMEOUT_SECONDS = 300
const LONGEST_TIMER = 2 ** 31 - 1
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Enforces the `timeout` option. Its abort `signal` fires when the time is up, and also when the
 * process is asked to stop, as by Ctrl-C.
 */
export class Deadline implements TimerClock {
  private readonly controller = new AbortController()
  readonly signal = this.controller.signal
  readonly startedAt = Date.now()
  /** The signal that asked the process to stop. */
  stoppedBy: NodeJS.Signals | undefined
  private end = 0
  private timer: NodeJS.Timeout | undefined

  constructor(private readonly seconds: number) {
    setMaxListeners(0, this.signal)
    this.start()
    for (const name of STOP_SIGNALS) process.once(name, this.interrupt)
  }

  /**
   * Runs the callback `person`, which waits for input from the user, with the timeout suspended.
   * Afterwards the countdown starts again from the whole `timeout`, not from where it stopped.
   */
  async suspendedFor<T>(person: () => Promise<T>): Promise<T> {
    clearTimeout(this.timer)
    try {
      return await person()
    } finally {
      this.start()
    }
  }

  now(): number {
    return Date.now()
  }

  remaining(): number {
    return this.signal.aborted ? 0 : this.end - Date.now()
  }

  async sleep(milliseconds: number): Promise<void> {
    await delay(milliseconds, undefined, { signal: this.signal }).catch(() => undefined)
    this.signal.throwIfAborted()
  }

  random(): number {
    return Math.random()
  }

  after(milliseconds: number, fire: () => void): () => void {
    const timer = setTimeout(fire, milliseconds).unref()
    return () => {
      clearTimeout(timer)
    }
  }

  windDown(): void {
    if (this.remaining() <= SECONDS_AFTER_WRITE * 1000) return
    clearTimeout(this.timer)
    this.endIn(SECONDS_AFTER_WRITE, `Gave up ${SECONDS_AFTER_WRITE} s after the write.`)
  }

  /**
   * Stops the timer and fires the abort `signal`, which cancels any work that still listens to it.
   */
  dispose(): void {
    clearTimeout(this.timer)
    for (const name of STOP_SIGNALS) process.off(name, this.interrupt)
    this.controller.abort(new NotesError('interrupted', 'The run has ended.'))
  }

  private start(): void {
    const advice = 'Raise "timeout" if the server is only slow or busy.'
    this.endIn(this.seconds, `Timed out after ${this.seconds} s. ${advice}`)
  }

  private endIn(seconds: number, message: string): void {
    const milliseconds = Math.min(seconds * 1000, LONGEST_TIMER)
    this.end = Date.now() + milliseconds
    this.timer = setTimeout(() => {
      this.controller.abort(new NotesError('timeout', message))
    }, milliseconds)
  }

  private readonly interrupt = (name: NodeJS.Signals): void => {
    this.stoppedBy = name
    this.controller.abort(new NotesError('interrupted', `Stopped by ${name}.`))
  }
}

/**
 * Returns the result of `work`, or undefined if it takes longer than `milliseconds`. The work is
 * not cancelled then, and may go on in the background.
 */
export function within<T>(
  clock: TimerClock,
  milliseconds: number,
  work: Promise<T>,
): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const cancel = clock.after(milliseconds, () => {
      resolve(undefined)
    })
    void work.then(resolve, reject).finally(cancel)
  })
}

/** Waits before a retry, longer after each failure in a row. */
export function backOff(clock: Clock, failures: number): Promise<void> {
  const ceiling = Math.min(200 * 2 ** failures, 15_000, Math.max(clock.remaining() / 3, 200))
  return clock.sleep(ceiling * (0.5 + clock.random() / 2))
}

/**
 * Gives a new token time to become valid. A token that was made a moment ago may be refused for
 * some seconds, and GitHub advises waiting ten.
 */
export class NewTokenGrace {
  private end: number | undefined
  private waits = 0

  constructor(private readonly clock: Clock) {}

  static covers(httpStatus: number | undefined): boolean {
    return httpStatus === 401 || httpStatus === 403 || httpStatus === 404
  }

  /**
   * Waits before a refused request is sent again. Returns false, without waiting, once ten seconds
   * have passed since the first call. It also returns false if the timeout is so near that the user
   * would see a timeout error in place of the server's refusal.
   */
  async wait(): Promise<boolean> {
    const { clock } = this
    this.end ??= clock.now() + 10_000
    if (clock.now() >= this.end || clock.remaining() < 1500) return false
    await backOff(clock, Math.min(++this.waits, 4))
    return true
  }
}
