import { describe, expect, test } from '@jest/globals'
import { READ_TOKEN } from '../rig/git-server.js'
import { fork, pullRequest } from '../rig/pull-events.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

describe('a read-only token', () => {
  test("fails outside a fork's pull request, with an error that names the missing permission", async () => {
    const run = await world.action({ message: 'x' }, { ...fork(), event: pullRequest() })
    expect(run).toMatchObject({
      code: 1,
      errors: expect.stringContaining('"permissions: contents: write"'),
    })
    expect(world.server.count('advertise')).toBeLessThanOrEqual(20)
  })

  test('fails or warns as on-denied says', async () => {
    expect((await world.action({ message: 'x', 'on-denied': 'fail' }, fork())).code).toBe(1)
    expect(
      (await world.succeed({ message: 'x', 'on-denied': 'warn' }, { token: READ_TOKEN })).warnings,
    ).toContain('Nothing was written')
  })
})

test('a wrong token fails, and is never a warning', async () => {
  const run = await world.action({ message: 'x', 'on-denied': 'warn' }, { token: 'not-the-token' })
  expect(run).toMatchObject({
    code: 1,
    errors: expect.stringContaining('the token may not read octo/app'),
  })
})
