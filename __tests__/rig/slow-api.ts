import type { Exchange, Fault } from './git-server.js'
import { problem } from './github-api.js'
import { world } from './setup.js'
import { InstantClock } from './virtual-time.js'

export const RATE_LIMIT = problem(403, 'You have exceeded a secondary rate limit', {
  'retry-after': '30',
})

/** Answers the next requests whose method and address match with what `fault` returns. */
export function onRequest(
  pattern: RegExp,
  fault: (exchange: Exchange) => Fault | void | Promise<Fault | void>,
  times = 1,
) {
  let left = times
  const matches = ({ method, url }: Exchange) => pattern.test(`${method} ${url}`) && left-- > 0
  world.server.on('api', (exchange) => (matches(exchange) ? fault(exchange) : undefined), Infinity)
}

export const newClock = () => new InstantClock(300_000)

/** Never answers, and lets the request's time run out. */
export function stall(clock: InstantClock): Fault {
  clock.pass(15_000)
  return 'hang'
}

/** A clock during whose first wait `meanwhile` happens. */
export function clockWith(meanwhile: () => unknown): InstantClock {
  const clock = newClock()
  const { sleep } = clock
  clock.sleep = async (milliseconds) => {
    clock.sleep = sleep
    await meanwhile()
    await sleep(Math.max(milliseconds, Date.now() - clock.now()))
  }
  return clock
}
