import { expect, test } from '@jest/globals'
import { range } from '../../rig/setup.js'
import { Simulation } from '../../rig/simulation.js'

test('64 jobs need at most 2.5 pushes each with the queue, and far more without', async () => {
  const pushesPerJob = async (queue: boolean) => {
    const starts = range(64).map((n) => n * 10)
    const { pushes, jobs } = await new Simulation({
      seed: 1,
      starts,
      objects: 1,
      queue,
      request: 150,
      push: [150, 250],
      timeout: 600_000,
    }).run()
    expect(jobs.filter(({ outcome }) => outcome && 'commit' in outcome)).toHaveLength(64)
    return pushes / 64
  }
  expect(await pushesPerJob(true)).toBeLessThanOrEqual(2.5)
  expect(await pushesPerJob(false)).toBeGreaterThan(4)
})
