import { test } from '@jest/globals'
import { find, locate } from './locate.js'
import { hasReleases } from './releases.js'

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

/** As `testWith`, for one that also runs earlier releases, which a shallow clone lacks. */
export function releaseTest(programs: readonly string[] = []) {
  if (hasReleases || process.env.REQUIRE_PROGRAMS === '1') return testWith(programs)
  return (name: string, body: () => Promise<void>) =>
    test.skip(`${name} (needs the project's history)`, body)
}
