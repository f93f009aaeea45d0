import { expect, test } from '@jest/globals'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test("without a checkout, HEAD gets one warning if the run is not for the default branch's tip", async () => {
  const inputs = { message: 'x', object: 'HEAD\nHEAD~1' }
  const { warnings } = await world.succeed(inputs, { sha: world.commits[0] })
  expect(warnings.match(/"HEAD" is the default branch's tip, \w+/g)).toEqual([
    `"HEAD" is the default branch's tip, ${world.head}`,
  ])
})

test('HEAD gets no warning in a run for that tip, or with a checkout', async () => {
  const inputs = { message: 'x', object: 'HEAD' }
  const checkout = world.clone()
  checkout.git('checkout', '-q', '--detach', world.commits[0])
  const runs = [
    await world.succeed(inputs),
    await world.succeed(inputs, { sha: world.commits[0], workspace: checkout.path }),
  ]
  expect(runs.map(({ warnings }) => warnings)).toEqual(['', ''])
})
