import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { runHere, succeedHere } from '../rig/in-process.js'
import { openPull, store } from '../rig/metrics.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const bodies = (comments) => comments.map(({ body }) => body)

longTest(
  'a write shows on its commit: by a status that links to the run, and by one comment with the whole note',
  async () => {
    const { github, head } = world
    await succeedHere({ message: 'First', ref: 'ci', comment: 'commit' })
    const inputs = {
      message: `Passed 🎉\n${'on linux '.repeat(30)}`,
      ref: 'ci',
      key: 'linux',
      status: true,
      comment: 'commit',
    }
    expect((await world.succeed(inputs, { env: { GITHUB_RUN_ID: '5' } })).warnings).toBe('')
    expect(github.statuses).toEqual([
      {
        sha: head,
        state: 'success',
        context: 'notes/ci (linux)',
        description: expect.stringMatching(/^Passed . · on linux .*…$/),
        target_url: `${world.url}/actions/runs/5`,
      },
    ])
    expect(github.commitComments).toMatchObject([
      { commit_id: head, body: expect.stringMatching(/First\n\nPassed/) },
    ])
  },
)

test.each([
  ['TRUE', 'success'],
  ['success', 'success'],
  ['Failure', 'failure'],
  ['error', 'error'],
  ['pending', 'pending'],
  ['cancelled', 'error'],
])('a write with status: %s succeeds, and reports %s', async (status, state) => {
  await succeedHere({ message: '3 tests failed', status })
  expect(world.github.statuses).toMatchObject([{ state, description: '3 tests failed' }])
})

test.each([
  [{ data: 'Result: red' }, 'Result: red · Workflow: CI'],
  [{ message: 'Built', data: 'Result: red' }, 'Built · Result: red · Workflow: CI'],
  [{ strategy: 'json', data: 'result: red' }, 'result: red · event: push'],
  [{ strategy: 'json', key: 'mac', data: 'event: mine' }, 'mac.event: mine · mac.workflow: CI'],
])("the status's line of %j has build-info last", async (inputs, start) => {
  const env = { GITHUB_WORKFLOW: 'CI' }
  await succeedHere({ ...inputs, 'build-info': true, status: true }, { env })
  expect(world.github.statuses[0].description.slice(0, start.length)).toBe(start)
})

test("no ref or key gives a write the context of a gate's status", async () => {
  await succeedHere({ message: 'x', ref: 'notes-gate/qa', key: '\nnotes-gate/qa', status: true })
  expect(world.github.statuses[0].context).toBe('notes/notes-gate/qa (notes-gate/qa)')
})

test('a status or comment is made only on request and outside a dry run, and a refusal only warns', async () => {
  await succeedHere({ message: 'a' })
  await world.succeed({ message: 'b', status: true, comment: 'commit', 'dry-run': true })
  expect(world.server.exchanges.filter(({ url }) => url.startsWith('/api'))).toEqual([])
  world.github.mayWrite = false
  const run = await succeedHere({ message: 'c', status: true, comment: 'commit' })
  // The status and the comment do not wait for each other, so their warnings come in any order.
  expect(run.warnings.split('\n').sort()).toEqual([
    expect.stringMatching(/^No comment.*contents: write.*allow comments on commits/),
    expect.stringMatching(/^No status.*statuses: write/),
  ])
})

test('a write keeps one comment on the pull request, whose long note is cut', async () => {
  const { options } = openPull()
  for (const message of ['First', '<'.repeat(30_000)])
    await succeedHere({ message, comment: true }, options)
  expect(bodies(world.github.comments)).toEqual([
    expect.stringMatching(/First[^]*the rest does not fit/),
  ])
})

longTest(
  'the status and an on-failure comment follow the checks as they fail and pass again',
  async () => {
    const { head, options } = openPull()
    const { github } = world
    const check = (n: number, more = {}) =>
      runHere(
        {
          command: 'compare',
          data: `n: ${n}`,
          checks: 'n <= 5',
          status: true,
          comment: 'on-failure',
          ...more,
        },
        options,
      )
    await check(1)
    expect(github.comments).toEqual([])
    await check(9)
    await check(9, { 'on-failed-check': 'warn' })
    await check(1)
    expect(github.statuses.map(({ state }) => state)).toEqual([
      'success',
      'failure',
      'success',
      'success',
    ])
    expect(github.statuses[1]).toMatchObject({
      sha: head,
      context: 'notes/metrics',
      description: expect.stringMatching(/^1 of 1 check failed: n is 9/),
    })
    expect(bodies(github.comments)).toEqual([expect.stringContaining('1 check passed')])
  },
)

test("a commit's comment on metrics has those of every step", async () => {
  store(world.commits[1], { linux: { n: 1 }, mac: { n: 1 } })
  const track = (key: string) =>
    succeedHere({ command: 'track', key, data: 'n: 2', checks: 'n <= 5', comment: 'commit' })
  await track('linux')
  expect(bodies(world.github.commitComments)).toEqual([expect.stringContaining('1 check passed')])
  await track('mac')
  expect(bodies(world.github.commitComments)).toEqual([expect.stringMatching(/linux\.n[^]*mac\.n/)])
})

test.each([
  [{ message: 'x', comment: 'on-failure' }, '"comment: on-failure" means nothing to "append"'],
  [{ command: 'show', status: true }, '"status" means nothing to "show"'],
  [{ message: 'x', comment: 'yes' }, 'one of: false, true, on-failure, commit'],
])('%j is refused', async (inputs, cause) => {
  expect((await runHere(inputs)).errors).toContain(cause)
})

test("the README's first step shows its note by a status, and a re-run adds nothing", async () => {
  const [, workflow] = /```yaml\n([^]*?)```/.exec(readFileSync('README.md', 'utf8'))
  const { permissions, jobs } = parse(workflow)
  for (let runs = 0; runs < 2; runs++) await succeedHere(jobs.record.steps[0].with)
  expect([
    world.origin.note(world.head),
    world.github.statuses[0].description,
    permissions.statuses,
  ]).toEqual(['Tests passed\n', 'Tests passed', 'write'])
})
