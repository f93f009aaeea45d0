import { expect, test } from '@jest/globals'
import { succeedHere } from '../../rig/in-process.js'
import {
  checkoutAt,
  commitOn,
  newTree,
  openPull,
  pullRun,
  rowsOf,
  store,
  stored,
} from '../../rig/metrics.js'
import { identity, Repo } from '../../rig/repo.js'
import { range, useWorld, world } from '../../rig/setup.js'

useWorld()

const track = (n: number) => ({ command: 'track', data: `n: ${n}` })

test.each(['before', 'after'])(
  'a release branch keeps its own numbers when a pull request from it runs %s its push',
  async (order) => {
    const release = world.origin.tip('topic/1')
    const runs = [
      () => world.succeed(track(61), pullRun(7, release)),
      () => world.succeed(track(90), { sha: release }),
    ]
    for (const run of order === 'before' ? runs : runs.reverse()) await run()
    const fix = pullRun(8, commitOn(newTree('fix'), release), { baseRef: 'topic/1' })
    const run = await world.action({ ...track(70), checks: 'n drop <= 1' }, fix)
    expect([run.code, rowsOf(run)[0].baseline]).toEqual([1, 90])
  },
)

test("a commit that the job makes on the head gets the numbers, and is judged with all of the pull request's changes", async () => {
  const { head, options } = openPull()
  store(head, { n: 9 })
  const checkout = new Repo(checkoutAt(head), world.env)
  const formatted = checkout.commit('Format', { 'file.txt': 'tidy\n' })
  const run = await world.succeed(track(8), { ...options, workspace: checkout.path })
  expect([run.outputs.baseline, stored(head), stored(formatted)]).toEqual([
    world.commits[0],
    { n: 9 },
    { n: 8 },
  ])
})

test("a pull request's job that checks out the base measures the base", async () => {
  const { head, options } = openPull()
  const run = await world.succeed(track(8), { ...options, workspace: checkoutAt(world.head) })
  expect([run.outputs.baseline, stored(head), stored()]).toEqual([world.commits[1], null, { n: 8 }])
})

test('a job that merges main into the head itself stores on that tree, and compares with that main', async () => {
  const { head, options } = openPull()
  const { work } = world
  work.git('fetch', '-q', 'origin', 'topic/1')
  work.git('checkout', '-q', head)
  work.later('merge', '-q', '--no-edit', world.commits[1])
  const run = await world.succeed(track(8), { ...options, workspace: work.path })
  expect([run.outputs.baseline, stored(head), stored(work.tip('HEAD^{tree}'))]).toEqual([
    world.commits[1],
    null,
    { n: 8 },
  ])
})

test.each(['pull_request', 'pull_request_review'])(
  'the report of a %s run stores nothing once its pull request has closed',
  async (event) => {
    const head_sha = world.origin.tip('topic/1')
    const workflow_run = { event, head_sha, pull_requests: [] }
    const run = await succeedHere(track(8), { eventName: 'workflow_run', event: { workflow_run } })
    expect([stored(head_sha), run.warnings]).toEqual([
      null,
      expect.stringContaining('Nothing is stored'),
    ])
  },
)

test("a fork's report keeps the baseline of its run, though main and the test merge have moved since", async () => {
  const { origin } = world
  const { head } = openPull('fork:topic/1')
  const started = 1_900_000_000
  const commitLater = (...parents: string[]) =>
    origin.run(
      ['commit-tree', '-m', 'Later', ...parents.flatMap((id) => ['-p', id]), newTree('later')],
      { env: identity(started + 60) },
    )
  const tip = commitLater(world.head)
  origin.git('update-ref', 'refs/heads/main', tip)
  origin.git('update-ref', 'refs/pull/7/merge', commitLater(tip, head))
  store(tip, { n: 50 })
  const workflow_run = {
    event: 'pull_request',
    created_at: new Date(started * 1000).toISOString(),
    head_sha: head,
    head_branch: 'topic/1',
    head_repository: { full_name: 'fork/app' },
  }
  const options = { eventName: 'workflow_run', event: { workflow_run }, sha: tip }
  const run = await world.succeed({ ...track(9), command: 'compare', comment: true }, options)
  expect(run.outputs.baseline).toBe(world.head)
  expect(world.github.comments[0].body).toMatch(
    new RegExp(`Baseline: .*${world.head}[^]*As of .*${head}`),
  )
})

test('a push of several commits is compared with what the branch held, and a forced one with its parent', async () => {
  const [first, middle, after] = world.commits
  const dropped = world.origin.tip('topic/1')
  for (const commit of [first, middle, dropped]) store(commit, { n: 1 })
  const baselineOf = async (event) =>
    (await succeedHere(track(9), { event: { ref: 'refs/heads/main', after, ...event } })).outputs
      .baseline
  expect([
    await baselineOf({ before: first }),
    await baselineOf({ before: dropped, forced: true }),
  ]).toEqual([first, middle])
})

test('gnotes finds the merge base for "main...", and warns of "main"', async () => {
  const { work } = world
  await world.gnotesOutput(['track', '--data', 'n=100', 'main~2'])
  await world.gnotesOutput(['track', '--data', 'n=150', 'main'])
  work.git('checkout', '-q', '-b', 'behind', 'main~2')
  work.commit('Slower', { 'new.txt': 'x' })
  const from = (baseline: string) =>
    world.gnotes(['compare', '--data', 'n=140', '--check', 'n rise <= 5%', '--baseline', baseline])
  expect(await from('main...')).toMatchObject({ code: 1, stderr: '' })
  expect(await from('main')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('not among the ancestors'),
  })
})

test('a checked Go benchmark that fails gets a warning', async () => {
  const report = new Repo(world.workspace, world.env)
  const inputs = { command: 'track', file: 'bench.txt', checks: 'bench.* rise <= 5%' }
  report.write('bench.txt', 'pkg: app\nBenchmarkA-8 10 5 ns/op\nBenchmarkB-8 10 7 ns/op\nPASS\n')
  await succeedHere(inputs, { sha: world.commits[1] })
  report.write(
    'bench.txt',
    'pkg: app\nBenchmarkA-8 10 5 ns/op\n--- FAIL: BenchmarkB-8\n    b_test.go:9: broken\nFAIL\n',
  )
  expect(await succeedHere(inputs)).toMatchObject({
    warnings: expect.stringContaining('"bench.app.B.ns/op"'),
    summary: expect.stringContaining('1 checked metric is gone'),
  })
})

test('two steps of one job each have their comment', async () => {
  const { options } = openPull()
  for (const step of ['__self', '__self_2', '__self'])
    await succeedHere({ ...track(9), comment: true }, { ...options, env: { GITHUB_ACTION: step } })
  expect(world.github.comments).toHaveLength(2)
})

test('when several runs post their first comment at once, only one comment remains', async () => {
  const { options } = openPull()
  const { github, server } = world
  const waiting = []
  // Hold back every answer until all three runs have looked for a comment and posted one.
  server.api = async (exchange) => {
    if (exchange.method === 'POST' && exchange.url.endsWith('/comments'))
      await new Promise((resume) => waiting.push(resume) === 3 && waiting.forEach((one) => one()))
    return github.handle(exchange)
  }
  const runs = await Promise.all(
    range(3).map(() => world.succeed({ command: 'compare', data: 'n: 9', comment: true }, options)),
  )
  expect([github.comments.length, runs.map(({ warnings }) => warnings).join('')]).toEqual([1, ''])
})
