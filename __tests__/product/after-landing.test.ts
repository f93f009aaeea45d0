import { expect, test } from '@jest/globals'
import { useWorld, world } from '../rig/setup.js'

// People run a failed step again, which would write its text twice. So once a note is pushed, no
// later failure may change the exit code.

useWorld()

test('outputs that cannot be written fail a read, and only warn after a write', async () => {
  const env = { GITHUB_OUTPUT: world.workspace }
  const written = await world.succeed({ message: 'x' }, { env })
  expect(written.warnings).toContain('GITHUB_OUTPUT')
  const read = await world.action({ command: 'show' }, { env })
  expect(read).toMatchObject({
    code: 1,
    errors: expect.stringContaining('GITHUB_OUTPUT'),
    stderr: '',
  })
})

test('a summary that cannot be written, and an API that fails the comment, only warn', async () => {
  const pull = { number: 1, head: world.head, base: world.commits[1] }
  world.server.on('api', () => ({ status: 422 }), Infinity)
  const run = await world.succeed(
    { command: 'track', data: 'n: 1', comment: true },
    {
      eventName: 'pull_request',
      event: { pull_request: world.github.describe(pull) },
      env: { GITHUB_STEP_SUMMARY: world.workspace },
    },
  )
  expect(run.warnings).toMatch(/No comment was made[^]*job summary/)
})
