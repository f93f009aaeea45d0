import { describe, expect, test } from '@jest/globals'
import { READ_TOKEN } from '../../rig/git-server.js'
import { rival } from '../../rig/races.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

describe('a failure is judged by its cause, not by other words in the output of git', () => {
  test('an email address that holds "date" is not taken for a bad date', async () => {
    const nameless = { GIT_AUTHOR_NAME: '', GIT_AUTHOR_EMAIL: 'updates@example.com' }
    expect(await world.gnotes(['add', '-m', 'x'], { env: nameless })).toMatchObject({ code: 0 })
    expect(
      await world.gnotes(['append', '-m', 'y'], { env: { GIT_AUTHOR_DATE: 'whenever' } }),
    ).toMatchObject({ code: 128, stderr: expect.stringContaining('whenever') })
  })
})

describe('a token that was made a moment ago', () => {
  test('is not waited for in a run of Dependabot, which is told how to get write permission', async () => {
    const run = await world.succeed(
      { message: 'x' },
      { token: READ_TOKEN, env: { GITHUB_ACTOR: 'dependabot[bot]' } },
    )
    expect(world.server.count('advertise')).toBeLessThanOrEqual(2)
    expect(run.warnings).toMatch(/Dependabot.*permissions: contents: write/)
    expect(run.warnings).not.toContain('workflow_run')
  })
})

test('a maintenance page is not taken for a repository without notes', async () => {
  rival()
  const page = { status: 200, headers: { 'content-type': 'text/html' }, body: '<p>Back soon</p>' }
  world.server.on('any', () => page, 6)
  expect((await world.succeed({ command: 'show' })).outputs.note).toBe('rival\n')
})
