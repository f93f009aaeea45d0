import { describe, expect, test } from '@jest/globals'
import { problem } from '../../rig/github-api.js'
import { runHere, succeedHere } from '../../rig/in-process.js'
import { commitOn, newTree, openPull, pullRun, rowsOf, store, stored } from '../../rig/metrics.js'
import { longTest } from '../../rig/sets.js'
import { useWorld, world } from '../../rig/setup.js'
import { onRequest } from '../../rig/slow-api.js'

useWorld()

const track = (n: number) => ({ command: 'track', data: `n: ${n}`, checks: 'n rise <= 5' })
const moveMain = (commit: string) => world.origin.git('update-ref', 'refs/heads/main', commit)

describe('a pull request that is up to date and lowers a metric from 100 to 60', () => {
  async function measureFirst() {
    store(world.head, { n: 100 })
    const tree = newTree('smaller')
    const head = commitOn(tree, world.head)
    const options = pullRun(7, head, { tree })
    const run = await succeedHere(track(60), options)
    return { tree, head, run, testMerge: options.sha }
  }

  test('keeps its numbers on its head, which the outputs name', async () => {
    const { head, run } = await measureFirst()
    expect([stored(head), run.outputs.object, run.warnings]).toEqual([{ n: 60 }, head, ''])
    expect(JSON.parse(run.outputs.notes)).toHaveLength(1)
  })

  test('is the baseline of the next pull request as soon as it is squashed', async () => {
    const squash = commitOn((await measureFirst()).tree, world.head)
    moveMain(squash)
    const run = await runHere(track(95), pullRun(8, commitOn(newTree('larger'), squash)))
    expect([run.code, rowsOf(run)[0].baseline, run.warnings]).toEqual([1, 60, ''])
  })

  test('is the baseline of the pull request that is stacked on it', async () => {
    const { head, testMerge } = await measureFirst()
    const upper = commitOn(newTree('larger'), head)
    const run = await runHere(track(95), pullRun(8, upper, { base: testMerge }))
    expect([run.code, rowsOf(run)[0].baseline, run.warnings]).toEqual([1, 60, ''])
  })

  test("gives way to the squash's own numbers, one metric at a time", async () => {
    const { tree } = await measureFirst()
    store(tree, { n: 60, other: 1 })
    const squash = commitOn(tree, world.head)
    store(squash, { n: 61 })
    const next = { command: 'compare', data: 'n: 62\nother: 2' }
    const run = await succeedHere(next, { sha: commitOn(newTree('next'), squash) })
    expect(rowsOf(run).map(({ baseline }) => baseline)).toEqual([61, 1])
  })
})

test('a branch that is measured only on its pushes gives its numbers to its squash', async () => {
  const tree = newTree('smaller')
  const after = commitOn(tree, world.head)
  const event = { ref: 'refs/heads/topic', after, repository: { default_branch: 'main' } }
  await succeedHere(track(60), { event, sha: after })
  const next = commitOn(newTree('larger'), commitOn(tree, world.commits[1]))
  expect(rowsOf(await runHere(track(95), { sha: next }))[0].baseline).toBe(60)
})

longTest('a re-run on an empty commit is not compared with its first run', async () => {
  store(world.commits[1], { n: 50 })
  const options = pullRun(7, commitOn('main^{tree}', world.head), { tree: 'main^{tree}' })
  const runs = [await runHere(track(90), options), await runHere(track(90), options)]
  expect(runs.map((run) => [run.code, rowsOf(run)[0].baseline])).toEqual([
    [1, 50],
    [1, 50],
  ])
})

describe('a base commit that has no numbers', () => {
  test('in a merge queue gets a warning that names the commit ahead in the queue', async () => {
    store(world.head, { n: 50 })
    const base_sha = commitOn(newTree('first'), world.head)
    const head_sha = commitOn(newTree('second'), base_sha)
    const event = { merge_group: { head_sha, base_sha } }
    const run = await runHere(track(90), { eventName: 'merge_group', event, sha: head_sha })
    expect(run.warnings).toMatch(new RegExp(`may be wrong: ${base_sha.slice(0, 12)}.*merge queue`))
  })

  test('gets a warning only if a check depends on it', async () => {
    store(world.commits[0], { n: 50 })
    const warningsWith = async (checks: string) =>
      (await succeedHere({ command: 'compare', data: 'n: 50', checks })).warnings
    expect(await warningsWith('n rise <= 5')).toMatch(/may be wrong.*has not ended/)
    expect(await warningsWith('n <= 60')).toBe('')
  })

  test('gets no warning if an earlier commit has the same files', async () => {
    store(world.head, { n: 50 })
    const sha = commitOn(newTree('next'), commitOn('main^{tree}', world.head))
    expect((await succeedHere(track(50), { sha })).warnings).toBe('')
  })
})

longTest(
  'the advice to raise "walk" is given only if the search stopped at its limit',
  async () => {
    expect((await succeedHere(track(1), { sha: world.commits[1] })).stdout).toMatch(
      /No baseline yet\.\n/,
    )
    const sha = commitOn(newTree('next'), world.head)
    expect((await succeedHere({ ...track(1), walk: 1 }, { sha })).stdout).toMatch(
      /No baseline in the 1 commit from .*raise "walk"/,
    )
  },
)

describe('under workflow_run', () => {
  const reportOn = (head_sha: string) => {
    const head_repository = { full_name: 'fork/app' }
    const workflow_run = {
      event: 'pull_request',
      head_sha,
      head_branch: 'topic/1',
      head_repository,
    }
    return { eventName: 'workflow_run', event: { workflow_run } }
  }

  test('a test merge that is gone makes the baseline a guess, and says so', async () => {
    const { head } = openPull('fork:topic/1')
    world.origin.git('update-ref', '-d', 'refs/pull/7/merge')
    const run = await succeedHere({ ...track(3), command: 'compare' }, reportOn(head))
    expect(run.warnings).toMatch(/may be wrong.*guessed.*"baseline"/)
    expect(run.summary).toContain('(a guess)')
  })

  test('a token that may not list pull requests gets a warning that names the permission', async () => {
    const { head } = openPull('fork:topic/1')
    onRequest(/pulls/, () => problem(403, 'Resource not accessible by integration'), Infinity)
    const run = await succeedHere(track(3), reportOn(head))
    expect([run.warnings, stored(head)]).toEqual([
      expect.stringContaining('pull-requests: read'),
      null,
    ])
  })
})

test('pull_request_target with the base checked out warns, and leaves the head its numbers', async () => {
  const { head, options } = openPull()
  store(head, { n: 90 })
  const run = await world.succeed(
    { command: 'track', data: 'n: 60' },
    { ...options, eventName: 'pull_request_target', sha: world.head, workspace: world.work.path },
  )
  expect([stored(head), run.warnings]).toEqual([{ n: 90 }, expect.stringContaining('"object"')])
})

test.each([
  ['its own commits', 'perf'],
  ['a merge', 'perf-linux'],
])('a ref that got numbers by %s carries none to other files', async (_, trackedIn) => {
  const { head } = openPull()
  world.origin.setNote(world.commits[0], '{"text": "none"}\n', 'perf')
  const custom = { 'commit-message': 'Record the timings' }
  await succeedHere({ ...track(9), ...custom, ref: trackedIn }, { sha: head })
  if (trackedIn !== 'perf')
    await succeedHere({ command: 'merge', from: trackedIn, ref: 'perf', ...custom })
  const squash = commitOn(newTree('other files'), world.head)
  moveMain(squash)
  world.github.pulls[0].landed = [squash]
  const event = { ref: 'refs/heads/main', before: world.head, after: squash }
  const run = await succeedHere({ command: 'carry', ref: 'perf' }, { event, sha: squash })
  expect([run.stdout, world.origin.note(squash, 'perf')]).toEqual([
    expect.stringContaining('its successor has other files'),
    undefined,
  ])
})

longTest(
  'two steps of one composite action each keep a comment, also once a check is edited',
  async () => {
    const { options } = openPull()
    const marksAfter = async (run: number, size: number, limit: number) => {
      const env = { GITHUB_ACTION: '__self', GITHUB_RUN_ID: `${run}` }
      const steps = [
        { data: `size: ${size}`, checks: `size <= ${limit}` },
        { data: 'time: 1', checks: 'time <= 5' },
      ]
      for (const step of steps)
        await runHere({ command: 'compare', comment: true, ...step }, { ...options, env })
      return world.github.comments.map(({ body }) => /❌|✅/.exec(body)[0])
    }
    expect(await marksAfter(1, 9, 5)).toEqual(['❌', '✅'])
    expect(await marksAfter(2, 8, 5)).toEqual(['❌', '✅'])
    expect(await marksAfter(3, 8, 10)).toEqual(['✅', '✅'])
  },
)
