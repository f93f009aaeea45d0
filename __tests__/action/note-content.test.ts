import { expect, test } from '@jest/globals'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runHere, succeedHere } from '../rig/in-process.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const RUN = {
  GITHUB_WORKFLOW: 'CI',
  GITHUB_JOB: 'test',
  GITHUB_RUN_ID: '42',
  GITHUB_RUN_ATTEMPT: '2',
  GITHUB_REF: 'refs/heads/main',
  GITHUB_ACTOR: 'octocat',
  RUNNER_OS: 'Linux',
  RUNNER_ARCH: 'X64',
  SOME_SECRET: 'hunter2',
}

test('data and build-info become trailers that git reads, whatever the separator', async () => {
  await world.succeed(
    { message: 'Built', separator: '---', data: 'digest=sha256:ab\r\n', 'build-info': true },
    { env: RUN },
  )
  expect(
    world.origin
      .run(['interpret-trailers', '--parse'], { input: world.origin.note(world.head) })
      .split('\n'),
  ).toEqual([
    'Workflow: CI',
    'Job: test',
    `Run-URL: ${world.url}/actions/runs/42`,
    'Run-Attempt: 2',
    'Event: push',
    'Ref: refs/heads/main',
    'Actor: octocat',
    'Runner-OS: Linux',
    'Runner-Arch: X64',
    'digest: sha256:ab',
  ])
})

test('under json, the message, files, data and build-info make one object', async () => {
  writeFileSync(
    join(world.workspace, 'a.json'),
    Buffer.from('\uFEFF{"tests": {"failed": 0}}', 'utf16le'),
  )
  await succeedHere(
    {
      strategy: 'json',
      message: '{"tests": {"passed": 9}}',
      file: 'a.json',
      data: 'job: mine',
      'build-info': true,
    },
    { env: RUN },
  )
  const note = world.origin.note(world.head)
  expect(JSON.parse(note)).toMatchObject({
    tests: { passed: 9, failed: 0 },
    job: 'mine',
    'runner-os': 'Linux',
  })
  expect(note).not.toContain('hunter2')
})

test.each([
  [{ data: 'a: 1\noops' }, 'line 2: "oops"'],
  [{ strategy: 'json', message: '{\n"a": }' }, 'not JSON: line 2'],
  [{ strategy: 'json', data: 'a: 1' }, 'The existing note'],
  [{ key: 'linux', data: 'a: 1' }, 'needs the "json" strategy'],
])('%j is refused, changing nothing', async (inputs, message) => {
  world.origin.setNote(world.head, 'plain text\n')
  expect(await runHere(inputs)).toMatchObject({
    code: 1,
    errors: expect.stringContaining(message),
  })
  expect(world.origin.lines('rev-list', 'refs/notes/commits')).toHaveLength(1)
})
