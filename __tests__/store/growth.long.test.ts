import { beforeAll, expect, test } from '@jest/globals'
import { DIMENSIONS, requestsAt, SCENARIOS, SMALL, tenTimesThe } from '../rig/growth.js'

const TIMEOUT = 600_000
/** History is read in batches that grow eightfold, and one more batch takes up to this many requests. */
const ONE_MORE_BATCH = 4
/** Release notes read the history of each ref by itself. */
const GROWS_WITH_REFS = ['log as Markdown']

let small: Record<string, number>
beforeAll(async () => {
  small = await requestsAt(SMALL)
}, TIMEOUT)

test.each(DIMENSIONS)(
  'ten times the %s cost a command only a few more requests',
  async (dimension) => {
    const names = Object.keys(SCENARIOS).filter(
      (name) => dimension !== 'refs' || !GROWS_WITH_REFS.includes(name),
    )
    const large = Object.entries(await requestsAt(tenTimesThe(dimension), names))
    expect(large.filter(([name, count]) => count > small[name] + ONE_MORE_BATCH)).toEqual([])
  },
  TIMEOUT,
)
