import { expect, test } from '@jest/globals'
import { problem } from '../rig/github-api.js'
import { commitOn, openPull } from '../rig/metrics.js'
import { useWorld, world } from '../rig/setup.js'
import { onRequest } from '../rig/slow-api.js'

// These tests run dist/ and really wait. The other tests of rate limits run in process, with a
// simulated clock.

useWorld()

const SHORT_LIMIT = problem(403, 'You have exceeded a secondary rate limit', { 'retry-after': '1' })
const compare = (n: number) => ({
  command: 'compare',
  data: `n: ${n}`,
  checks: 'n <= 5',
  comment: true,
})

test("a run that has waited out a rate limit leaves a newer head's comment alone", async () => {
  const { options, head } = openPull()
  onRequest(/POST .*comments/, async () => {
    const [pull] = world.github.pulls
    pull.head = commitOn(`${head}^{tree}`, head)
    const event = { pull_request: world.github.describe(pull) }
    await world.action(compare(9), { ...options, sha: pull.head, event })
    return SHORT_LIMIT
  })
  await world.succeed(compare(1), options)
  expect(world.github.comments.map(({ body }) => body)).toEqual([
    expect.stringContaining('check failed'),
  ])
})

test("a person's token keeps one comment through a rate limit on /user", async () => {
  world.github.self = { login: 'ann', type: 'User' }
  await world.succeed({ message: 'First', comment: 'commit' })
  onRequest(/GET .*\/user/, () => SHORT_LIMIT)
  await world.succeed({ message: 'Second', comment: 'commit' })
  expect(world.github.commitComments.map(({ body }) => body)).toEqual([
    expect.stringContaining('Second'),
  ])
})
