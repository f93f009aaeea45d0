import { test } from '@jest/globals'
import { find, locate } from './locate.js'

/**
 * `test`, for one that needs these programs, libraries or absolute paths. Without them it is
 * skipped, or fails under REQUIRE_PROGRAMS=1, so that CI cannot pass by running less.
 */
export function testWith(programs: readonly string[]) {
  const missing = programs.filter((program) => find(program) === undefined)
  return (name: string, body: () => void | Promise<void>): void => {
    if (missing.length === 0) test(name, async () => body())
    else if (process.env.REQUIRE_PROGRAMS === '1') test(name, () => missing.forEach(locate))
    else test.skip(`${name} (needs ${missing.join(', ')})`, async () => body())
  }
}
