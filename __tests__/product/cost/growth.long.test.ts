import { beforeAll, expect, test } from '@jest/globals'
import { DIMENSIONS, requestsAt, SMALL, tenTimesThe } from '../../rig/growth.js'

const TIMEOUT = 600_000
/** History is read in batches that grow eightfold, and one more batch takes up to this many requests. */
const ONE_MORE_BATCH = 4

let small: Record<string, number>
beforeAll(async () => {
  small = await requestsAt(SMALL)
}, TIMEOUT)

test.each(DIMENSIONS)(
  'ten times the %s cost a command only a few more requests',
  async (dimension) => {
    const large = Object.entries(await requestsAt(tenTimesThe(dimension)))
    expect(large.filter(([name, count]) => count > small[name] + ONE_MORE_BATCH)).toEqual([])
  },
  TIMEOUT,
)
