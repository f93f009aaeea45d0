import { expect, test } from '@jest/globals'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { succeedHere } from '../rig/in-process.js'
import { longTest } from '../rig/sets.js'
import { fakeId, useWorld, world } from '../rig/setup.js'

useWorld()

test('a missing note sets "found" to false, and does not fail the step', async () => {
  const run = await world.succeed({ command: 'show', 'output-file': 'note.txt' })
  expect(run.outputs).toMatchObject({ found: 'false', note: '', notes: '[]', object: world.head })
  expect(existsSync(join(world.workspace, 'note.txt'))).toBe(false)
})

longTest(
  'a walk goes past the edge of a shallow checkout, and follows first parents only',
  async () => {
    const { work, origin, commits } = world
    work.git('checkout', '-q', '-b', 'side')
    const side = work.commit('Side')
    work.git('checkout', '-q', 'main')
    work.later('merge', '-q', '--no-ff', '-m', 'Merge', 'side')
    work.git('push', '-q', 'origin', 'main')
    origin.setNote(side, 'side\n')
    origin.setNote(commits[0], 'baseline\n')
    const run = await world.succeed(
      { command: 'show', object: 'HEAD', walk: 50 },
      { workspace: world.clone('--depth=1').path },
    )
    expect(run.outputs.object).toBe(commits[0])
  },
)

longTest("log keeps each ref's note apart, for a glob and notes.displayRef", async () => {
  const { origin, commits } = world
  origin.setNote(commits[2], '{"coverage": 91.50, "ok": true}', 'ci/test')
  origin.setNote(commits[2], 'Deployed\n\nStage: <b>eu</b>\n', 'deploy')
  origin.setNote(commits[1], Buffer.from([0, 1, 2]), 'ci/build')
  origin.setNote(commits[0], 'outside the range\n', 'ci/build')
  const checkout = world.clone()
  checkout.git('config', 'notes.displayRef', 'refs/notes/deploy')
  const run = await world.succeed(
    { command: 'log', ref: 'ci/*', range: 'main~2..main' },
    { workspace: checkout.path },
  )
  expect(JSON.parse(run.outputs.notes).map(({ object, ref }) => [object, ref])).toEqual([
    [commits[2], 'refs/notes/ci/test'],
    [commits[2], 'refs/notes/deploy'],
    [commits[1], 'refs/notes/ci/build'],
  ])
  expect(run.summary).toContain('<code>Third</code>')
  expect(run.summary).toContain(
    '<tr><td><code>coverage</code></td><td><code>91.50</code></td></tr>',
  )
  expect(run.summary).toContain(
    '<tr><td><code>Stage</code></td><td><code>&lt;b&gt;eu&lt;/b&gt;</code></td></tr>',
  )
  expect(run.summary).toContain('Binary note, 3 bytes')
})

test.each([
  ['push', () => ({ before: world.commits[0], after: world.head }), [2, 1]],
  [
    'pull_request',
    () => ({ pull_request: { base: { sha: world.commits[0] }, head: { sha: world.commits[1] } } }),
    [1],
  ],
  [
    'push',
    () => ({ before: '0'.repeat(40), after: world.head, commits: [{ id: world.head }] }),
    [2],
  ],
  [
    'push',
    () => ({
      before: fakeId('lost'),
      after: world.head,
      commits: [{ id: world.commits[1] }, { id: world.head }],
    }),
    [2, 1],
  ],
  ['schedule', () => ({}), [2]],
])('log without a range takes the commits of the %s', async (eventName, event, expected) => {
  for (const commit of world.commits) world.origin.setNote(commit, 'x\n')
  const run = await succeedHere({ command: 'log' }, { eventName, event: event() })
  expect(JSON.parse(run.outputs.notes).map(({ object }) => world.commits.indexOf(object))).toEqual(
    expected,
  )
})

test('log warns that it ignores "object" when the event has commits', async () => {
  const event = { ref: 'refs/heads/main', before: world.commits[1], after: world.head }
  const run = await succeedHere({ command: 'log', object: world.commits[0] }, { event })
  expect(run.warnings).toContain('"object" is ignored')
})
