import { describe, expect, test } from '@jest/globals'
import { READ_TOKEN } from '../rig/git-server.js'
import { succeedHere } from '../rig/in-process.js'
import { fork, pullRequest } from '../rig/pull-events.js'
import { examplePayload, fakeId, useWorld, world } from '../rig/setup.js'

useWorld()

describe('the note goes on the commit that the user means', () => {
  const wanted = () => world.commits[0]
  test.each([
    ['pull_request', () => pullRequest()],
    ['pull_request_target', () => pullRequest()],
    [
      'pull_request',
      () => ({
        action: 'closed',
        pull_request: { head: { sha: fakeId(1) }, merged: true, merge_commit_sha: wanted() },
      }),
    ],
    [
      'workflow_run',
      () => ({
        ...examplePayload('workflow_run', 'completed'),
        workflow_run: { head_sha: wanted() },
      }),
    ],
    ['merge_group', () => ({ action: 'checks_requested', merge_group: { head_sha: wanted() } })],
    ['issue_comment', () => ({ action: 'created', issue: { number: 7, pull_request: {} } })],
  ])('on a %s event', async (eventName, event) => {
    world.github.pulls = [{ number: 7, head: wanted(), base: world.head }]
    await succeedHere({ message: 'x' }, { eventName, event: event() })
    expect(world.origin.git('notes', 'list').slice(41)).toBe(wanted())
  })

  test('on the push of an annotated tag', async () => {
    world.origin.git('tag', '-a', 'v1', '-m', 'v1', wanted())
    const event = {
      ref: 'refs/tags/v1',
      after: world.origin.tip('v1'),
      head_commit: { id: wanted() },
    }
    await world.succeed({ message: 'x' }, { event, sha: wanted() })
    expect(world.origin.git('notes', 'list').slice(41)).toBe(wanted())
  })
})

test('a branch deletion has no commit, and the run says so', async () => {
  const run = await world.succeed(
    { message: 'x' },
    { event: { ref: 'refs/heads/gone', deleted: true, after: '0'.repeat(40) } },
  )
  expect(run.notices).toContain('refs/heads/gone was deleted')
  expect(run.outputs.changed).toBe('false')
  expect(world.server.count()).toBe(0)
})

describe('a read-only token', () => {
  test('is a warning on a pull request from a fork', async () => {
    const run = await world.succeed({ message: 'x' }, fork())
    expect(run.warnings).toContain('read-only for pull requests from forks')
    expect(run.outputs.changed).toBe('false')
  })

  test('is enough to read, and for a write that changes nothing', async () => {
    world.origin.setNote(world.head, 'x\n')
    expect((await world.succeed({ command: 'show' }, { token: READ_TOKEN })).outputs.note).toBe(
      'x\n',
    )
    expect(
      (await world.succeed({ message: 'x', strategy: 'combine' }, { token: READ_TOKEN })).warnings,
    ).toBe('')
  })
})
