import { describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkoutAt, openPull, rowsOf, store, stored } from '../rig/metrics.js'
import { releaseTest } from '../rig/programs.js'
import { writeRelease } from '../rig/releases.js'
import { identity } from '../rig/repo.js'
import { execute } from '../rig/runner.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

test('each metric is compared with its nearest earlier value, past text notes and the end of a shallow clone', async () => {
  const commits = world.origin.importCommits('main', 60)
  const head = commits.at(-1)
  store(commits[0], { rare: 1, often: 1 })
  store(commits[56], { often: '2' })
  world.origin.setNote(commits[58], 'often: 3\n', 'metrics')
  const options = { sha: head, workspace: world.clone('--depth=1').path }
  const inputs = { command: 'compare', data: 'often: 5\nrare: 5' }
  const run = await world.succeed(inputs, options)
  expect(rowsOf(run).map(({ baseline, baselineObject }) => [baseline, baselineObject])).toEqual([
    [2, commits[56]],
    [1, commits[0]],
  ])
  expect([run.outputs.baseline, world.server.count('advertise')]).toEqual([commits[56], 0])
  expect(run.stdout).toMatch(/3 commits back[^]*\(59 back\)/)
  expect(rowsOf(await world.succeed({ ...inputs, walk: 58 }, options))[1].baseline).toBeNull()
  store(head, { often: 9 })
  expect((await world.succeed({ ...inputs, baseline: head }, options)).outputs.baseline).toBe(
    commits[56],
  )
})

test('one compare checks the numbers that the racing jobs of a matrix have stored', async () => {
  store(world.commits[1], { linux: { ms: 10 }, mac: { ms: 10 }, bsd: { ms: 10 } })
  world.server.on('push', () => store(world.commits[0], {}))
  const cell = (key: string, ms: number) =>
    world.succeed({ command: 'track', key, data: `ms: ${ms}`, checks: 'ms <= 99' })
  const cells = await Promise.all([cell('linux', 10), cell('mac', 20), cell('win', 30)])
  expect(
    cells.map((run) => rowsOf(run).map(({ name, status }) => `${name} ${status}`)).flat(),
  ).toEqual(['linux.ms passed', 'mac.ms passed', 'win.ms passed'])
  expect(cells.map(({ stdout }) => stdout).join('')).toContain('in the queue')
  const all = await world.action({ command: 'compare', checks: '*.ms rise <= 5' })
  expect(rowsOf(all).map(({ status }) => status)).toEqual([
    'gone',
    'passed',
    'failed',
    'no-baseline',
  ])
})

test('50 metrics among 20,000 notes take at most 14 requests', async () => {
  const commits = world.origin.importCommits('main', 150)
  const note = JSON.stringify(Object.fromEntries(range(50).map((n) => [`m${n}`, n])))
  const objects = [...range(20_000).map((n) => fakeId(n)), ...commits.slice(0, -1)]
  world.origin.importNotes(
    'refs/notes/metrics',
    objects.map((id) => [id, note]),
  )
  await world.succeed(
    { command: 'track', message: note, checks: '* rise <= noise' },
    { sha: commits.at(-1) },
  )
  expect(world.server.count()).toBeLessThanOrEqual(14)
  expect(world.server.bytesRead).toBeLessThan(150_000)

  // The number of requests is also limited for a pull request that is behind, whose base has no
  // numbers yet.
  const [base] = world.origin.importCommits('main', 1)
  const { head, options } = openPull()
  const sha = world.origin.git('commit-tree', '-m', 'Merge', '-p', base, '-p', head, 'main^{tree}')
  world.origin.git('update-ref', 'refs/pull/7/merge', sha)
  world.server.reset()
  await world.succeed(
    { command: 'track', message: note, checks: '* rise <= noise' },
    { ...options, sha },
  )
  expect(world.server.count()).toBeLessThanOrEqual(14)
})

releaseTest()(
  'what the release before stored stays a baseline, and it reads on beside a note on a tree',
  async () => {
    const { gnotes } = writeRelease('second', world.folder)
    const old = (...args: string[]) =>
      execute([process.execPath, gnotes, '--remote', world.url, ...args], {
        cwd: world.work.path,
        env: { ...world.env, ...identity(), ...world.credentials },
      })
    const { options } = openPull()
    await old('track', '--data', 'old=4', world.head)
    const run = await world.succeed({ command: 'track', data: 'old: 5' }, options)
    expect(rowsOf(run)).toMatchObject([{ baseline: 4, baselineObject: world.head }])
    expect(JSON.parse((await old('compare', '--json', '--data', 'n=9')).stdout)).toMatchObject([
      { baseline: 1 },
    ])
  },
)

test('another branch that is checked out gets the numbers, unless "object" says otherwise', async () => {
  const other = world.origin.tip('topic/1')
  store(world.head, { n: 100 })
  const options = { eventName: 'workflow_dispatch', workspace: checkoutAt(other) }
  const run = await world.succeed({ command: 'track', data: 'n: 900' }, options)
  expect([stored(), stored(other), run.outputs.object]).toEqual([{ n: 100 }, { n: 900 }, other])
  expect(run.stdout).toMatch(new RegExp(`::notice::.*${other}.*${world.head}.*"object"`))
  expect(
    JSON.parse((await world.succeed({ command: 'show', ref: 'metrics' }, options)).outputs.note),
  ).toEqual({ n: 900 })
  await world.succeed({ command: 'track', data: 'n: 7', object: world.head }, options)
  expect(stored()).toEqual({ n: 7 })
})

describe('on a pull request', () => {
  test('a run reads back what it stored on the tree, with and without a checkout', async () => {
    const { head, merge, options } = openPull()
    const tracked = await world.succeed({ command: 'track', data: 'n: 9' }, options)
    expect([stored(head), stored(`${merge}^{tree}`)]).toEqual([null, { n: 9 }])
    for (const given of [options, { ...options, workspace: checkoutAt(merge) }]) {
      for (const named of [{}, { object: tracked.outputs.object }, { object: head }]) {
        const compared = await world.succeed({ command: 'compare', ...named }, given)
        expect(compared.outputs.metrics).toBe(tracked.outputs.metrics)
        const shown = await world.succeed({ command: 'show', ref: 'metrics', ...named }, given)
        expect(JSON.parse(shown.outputs.note)).toEqual({ n: 9 })
      }
    }
  })

  test('prune keeps the note on a test merge for as long as the server has its tree', async () => {
    const { origin } = world
    const { head, options } = openPull()
    const tree = origin.run(['mktree'], { input: `100644 blob ${origin.blob('merged')}\tfile\n` })
    const sha = origin.git('commit-tree', '-m', 'Merge', '-p', 'main', '-p', head, tree)
    origin.git('update-ref', 'refs/pull/7/merge', sha)
    await world.succeed({ command: 'track', data: 'n: 9' }, { ...options, sha })
    await world.succeed({ command: 'prune', ref: 'metrics' })
    expect(stored(tree)).toEqual({ n: 9 })
    origin.git('update-ref', '-d', 'refs/pull/7/merge')
    origin.git('gc', '-q', '--prune=now')
    await world.succeed({ command: 'prune', ref: 'metrics' })
    expect([stored(tree), stored()]).toEqual([null, { n: 2 }])
  })

  test('the baseline is the commit that the measured files were based on', async () => {
    const { head, merge, pull, options } = openPull('fork:topic/1')
    const [forkPoint, , tip] = world.commits
    const run = {
      event: 'pull_request',
      head_sha: head,
      head_branch: 'topic/1',
      head_repository: { full_name: 'fork/app' },
    }
    const cases = [
      [options, tip],
      [{ ...options, workspace: checkoutAt(merge) }, tip],
      [{ ...options, workspace: checkoutAt(head) }, forkPoint],
      [{ eventName: 'pull_request_target', event: { pull_request: pull } }, forkPoint],
      [
        { eventName: 'issue_comment', event: { issue: { number: 7, pull_request: {} } } },
        forkPoint,
      ],
      [{ eventName: 'workflow_run', event: { workflow_run: { ...run, pull_requests: [] } } }, tip],
    ]
    for (const [given, baseline] of cases) {
      const { outputs } = await world.succeed({ command: 'compare', data: 'n: 9' }, given)
      expect([given.eventName, outputs.object, outputs.baseline]).toEqual([
        given.eventName,
        head,
        baseline,
      ])
    }
  })

  test('the baseline is the merge base, or the base of a merge group, and not simply the parent', async () => {
    const { origin, commits } = world
    const { head: first, options } = openPull()
    store(first, { n: 5 })
    const head = origin.git('commit-tree', '-m', 'More', '-p', first, 'main^{tree}')
    origin.git('update-ref', 'refs/heads/topic/1', head)
    options.event.pull_request.head.sha = head
    const inputs = { command: 'compare', data: 'n: 9' }
    expect(
      (await world.succeed(inputs, { ...options, workspace: checkoutAt(head) })).outputs.baseline,
    ).toBe(commits[0])
    const event = { merge_group: { head_sha: head, base_sha: commits[1] } }
    expect(
      (await world.succeed(inputs, { eventName: 'merge_group', event })).outputs.baseline,
    ).toBe(commits[1])
  })
})

test('gnotes tracks and compares both in a clone and on a remote', async () => {
  const { work } = world
  for (const where of [[], ['--remote', world.url]]) {
    const gnotes = (args: string[], input?: string) => world.gnotes([...where, ...args], { input })
    expect(await gnotes(['track', '-F', '-', '--key', 'k', 'HEAD~2'], '{"n": 1}')).toMatchObject({
      code: 0,
    })
    const failed = await gnotes([
      'track',
      '--data',
      'n=3',
      '--size',
      'file.txt',
      '--key',
      'k',
      '--check',
      'n rise <= 1',
      '-o',
      'out.json',
    ])
    expect(failed).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^1 of 1 check failed: k\.n is 3.*2 commits back/),
    })
    const json = await gnotes(['compare', '--json', '--check', 'k.n rise <= 1'])
    expect(json).toMatchObject({
      code: 1,
      stdout: `${readFileSync(join(work.path, 'out.json'), 'utf8')}\n`,
    })
    expect(await gnotes(['compare', '--walk', '1', '--check', 'k.n rise <= 1'])).toMatchObject({
      code: 0,
    })
    const started = await gnotes(['compare', '--walk', '1', '--baseline', 'HEAD~2', '--json'])
    expect(JSON.parse(started.stdout)[0]).toMatchObject({
      baseline: 1,
      baselineObject: world.commits[0],
    })
  }
  expect(work.note('HEAD', 'metrics')).toBe(world.origin.note(world.head, 'metrics'))
})
