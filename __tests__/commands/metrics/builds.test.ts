import { describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { succeedHere } from '../../rig/in-process.js'
import { commitOn, newTree, openPull, rowsOf, store, stored } from '../../rig/metrics.js'
import { longTest } from '../../rig/sets.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

const TRACK = { command: 'track', data: 'n: 9' }

describe('a pull request that is behind its base', () => {
  function openBehind() {
    const opened = openPull()
    const tree = newTree('merged')
    return {
      ...opened,
      tree,
      options: { ...opened.options, sha: commitOn(tree, world.head, opened.head) },
    }
  }

  function land(squash: string) {
    world.origin.git('update-ref', 'refs/heads/main', squash)
    world.github.pulls[0].landed = [squash]
    const event = { ref: 'refs/heads/main', before: world.head, after: squash }
    return () => succeedHere({ command: 'carry', ref: 'metrics' }, { event, sha: squash })
  }

  test("stores its numbers on the test merge's tree, in the format of the fixture", async () => {
    const { head, options } = openBehind()
    store(head, { n: 90 })
    await succeedHere(TRACK, options)
    const pinned = JSON.parse(readFileSync('__tests__/fixtures/metrics-on-tree-v1.json', 'utf8'))
    expect([world.origin.note(pinned.tree, 'metrics'), stored(head)]).toEqual([
      pinned.note,
      { n: 90 },
    ])
  })

  longTest('gives its numbers to a squash with the same files, without carry', async () => {
    const { tree, options } = openBehind()
    await succeedHere({ ...TRACK, data: 'n: 4321' }, options)
    const squash = commitOn(tree, world.head)
    const carry = land(squash)
    const next = await succeedHere(
      { command: 'compare', data: 'n: 1' },
      { sha: commitOn(tree, squash) },
    )
    expect(rowsOf(next)).toMatchObject([{ baseline: 4321, baselineObject: squash }])
    await world.succeed({ command: 'report', 'output-file': 'page.html' }, { sha: squash })
    expect(readFileSync(join(world.workspace, 'page.html'), 'utf8')).toContain('4321')
    await carry()
    expect(stored(squash)).toEqual({ n: 4321 })
  })

  test('carries no numbers to a commit with other files, and says so', async () => {
    const { head, options } = openBehind()
    store(head, { n: 100 })
    await succeedHere(TRACK, options)
    const squash = commitOn(newTree('moved on'), world.head)
    expect((await land(squash)()).stdout).toContain('its successor has other files')
    expect(stored(squash)).toBeNull()
  })

  test('stores its numbers on its head if "object" names it', async () => {
    const { head, options } = openBehind()
    const run = await succeedHere({ ...TRACK, object: head }, options)
    expect([stored(head), run.outputs.baseline]).toEqual([{ n: 9 }, world.head])
  })
})

test('"main..." is the merge base, and a baseline that is no ancestor gets a warning', async () => {
  const { head } = openPull()
  const from = (baseline: string) => succeedHere({ ...TRACK, baseline }, { sha: head })
  expect(await from('main...')).toMatchObject({
    outputs: { baseline: world.commits[0] },
    warnings: '',
  })
  expect(await from('main')).toMatchObject({
    outputs: { baseline: world.head },
    warnings: expect.stringContaining('Write "main..."'),
  })
})

test('after git pull has made a merge, the baseline is the previous tip of the branch', async () => {
  const { head } = openPull()
  store(head, { n: 80 })
  const after = commitOn(newTree('pulled'), head, world.head)
  const run = await succeedHere(TRACK, {
    sha: after,
    event: { ref: 'refs/heads/main', before: world.head, after },
  })
  expect(run.outputs.baseline).toBe(world.head)
})

test('a push to the branch of a pull request is judged and commented as its head', async () => {
  const { head: before } = openPull()
  store(before, { n: 9 })
  const after = (world.github.pulls[0].head = commitOn(newTree('second'), before))
  const event = { ref: 'refs/heads/topic/1', before, after, repository: { default_branch: 'main' } }
  const run = await succeedHere({ ...TRACK, comment: true }, { sha: after, event })
  expect([run.outputs.baseline, stored(after), world.github.comments.length]).toEqual([
    world.commits[0],
    { n: 9 },
    1,
  ])
})

test('the verdict names the base commit if that has no numbers yet', async () => {
  store(world.commits[0], { n: 1 })
  const [first, second] = world.commits.map((id) => id.slice(0, 7))
  expect((await succeedHere(TRACK)).stdout).toMatch(
    new RegExp(`Baseline: ${first}.*as ${second}.* lacks these numbers so far`),
  )
})

test('a change of unit is not taken for a base without numbers', async () => {
  store(world.commits[1], { n: { value: 1, unit: 'kB' } })
  expect((await succeedHere(TRACK)).stdout).toContain('the earlier values have another unit')
})

test("a checked metric that has disappeared is reported, but another workflow's metrics are not", async () => {
  store(world.commits[1], { bench: { a: 1, b: 1 }, coverage: { lines: 80 } })
  const run = await succeedHere({
    command: 'compare',
    data: 'bench.a: 1',
    checks: 'bench.* rise <= 1',
  })
  expect(rowsOf(run).map(({ name, status }) => `${name} ${status}`)).toEqual([
    'bench.a passed',
    'bench.b gone',
  ])
  expect(run.warnings).toContain('"bench.b"')
  expect(run.summary).toContain('1 checked metric is gone')
})

longTest('each step without a key keeps exactly one comment, even after a duplicate', async () => {
  const { options } = openPull()
  const { comments } = world.github
  const step = (workflow: string) =>
    succeedHere({ ...TRACK, comment: true }, { ...options, env: { GITHUB_WORKFLOW: workflow } })
  await step('Coverage')
  comments.push({ ...comments[0], id: 9999 })
  await step('Coverage')
  expect(comments).toHaveLength(1)
  await step('Benchmarks')
  expect(comments).toHaveLength(2)
})
