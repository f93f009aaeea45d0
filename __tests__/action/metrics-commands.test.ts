import { describe, expect, test } from '@jest/globals'
import { copyFileSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { READ_TOKEN } from '../rig/git-server.js'
import { runHere, succeedHere } from '../rig/in-process.js'
import { openPull, rowsOf, store, stored } from '../rig/metrics.js'
import { Repo } from '../rig/repo.js'
import { longRows, longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const REPORTS = resolve('__tests__/fixtures/reports')
const workspace = () => new Repo(world.workspace, world.env)

test('one step stores coverage and sizes, compares them with the parent, and checks them', async () => {
  const script = 'export const answer = 42\n'.repeat(40)
  for (const path of ['dist/a.js', 'dist/lazy/.b.js', 'dist/a.css']) workspace().write(path, script)
  copyFileSync(join(REPORTS, 'jest-lcov.info'), join(world.workspace, 'lcov.info'))
  store(world.commits[1], {
    coverage: { lines: { value: 63, unit: '%' } },
    size: { old: 1 },
    others: 1,
  })
  const checks = '# Gates\ncoverage.lines >= 60\ncoverage.lines drop <= 0.5\nsize.* rise <= 2%'
  const inputs = {
    command: 'track',
    file: 'lcov.info\n*.info',
    size: 'app: dist/**/*.js',
    checks,
    'output-file': 'out.json',
  }
  const run = await world.succeed(inputs)

  const sizes = { bytes: 2 * script.length, gzip: 2 * gzipSync(script).length }
  const absent = { baseline: null, baselineObject: null }
  expect(rowsOf(run)).toEqual([
    { name: 'coverage.branches', value: 50, unit: '%', ...absent, status: 'unchecked' },
    { name: 'coverage.functions', value: 60, unit: '%', ...absent, status: 'unchecked' },
    {
      name: 'coverage.lines',
      value: 62.5,
      unit: '%',
      baseline: 63,
      baselineObject: world.commits[1],
      status: 'passed',
    },
    { name: 'size.app.bytes', value: sizes.bytes, unit: 'B', ...absent, status: 'no-baseline' },
    { name: 'size.app.gzip', value: sizes.gzip, unit: 'B', ...absent, status: 'no-baseline' },
    {
      name: 'size.old',
      value: null,
      unit: null,
      baseline: 1,
      baselineObject: world.commits[1],
      status: 'gone',
    },
  ])
  expect(run.outputs).toMatchObject({
    passed: 'true',
    baseline: world.commits[1],
    changed: 'true',
    ref: 'refs/notes/metrics',
  })
  expect(readFileSync(join(world.workspace, 'out.json'), 'utf8')).toBe(run.outputs.metrics)
  expect(stored().size.app.gzip).toEqual({ value: sizes.gzip, unit: 'B' })
  expect(run.summary).toMatch(/^<p>⚠️.*1 checked metric is gone/)
})

test('track stores its numbers in the format of the fixture', async () => {
  workspace().write('bench.txt', 'pkg: example.com/text\nBenchmarkJoin-8 10 98.81 ns/op\n')
  workspace().write('lcov.info', 'SF:a\nLF:8\nLH:5\nend_of_record\n')
  const message = '{"legacy": "7", "actor": "2024"}'
  await succeedHere({
    command: 'track',
    key: 'linux',
    file: 'bench.txt\nlcov.info',
    data: 'warnings: 3\nstatus: passed',
    message,
  })
  expect(world.origin.note(world.head, 'metrics')).toBe(
    readFileSync('__tests__/fixtures/metrics-covered-v1.json', 'utf8'),
  )
})

longTest(
  'a check on a raw JSON path keeps working in a report whose format is recognised',
  async () => {
    store(world.commits[1], { py: { totals: { percent_covered: 70 } } })
    const inputs = { command: 'track', key: 'py', file: join(REPORTS, 'coverage-py-0.json') }
    const checks = 'totals.percent_covered drop <= 5\nfiles.sign.py.summary.missing_lines <= 2'
    expect((await world.action({ ...inputs, checks })).errors).toMatch(
      /^py.totals.percent_covered is 60 [^\n]*$/,
    )
    expect(stored().py.coverage.lines.value).toBe(66.67)
  },
)

longTest(
  'a failed check still stores its values, and a re-run gives the same verdict',
  async () => {
    store(world.commits[0], { warnings: 1 })
    const inputs = { command: 'track', data: 'warnings: 5', checks: 'warnings rise <= 0' }
    const options = { sha: world.commits[1] }
    const [first, again] = [await world.action(inputs, options), await runHere(inputs, options)]
    expect(first).toMatchObject({
      code: 1,
      errors: 'warnings is 5 (+400%) and fails rise <= 0.',
      outputs: { passed: 'false', changed: 'true' },
    })
    expect(again).toMatchObject({
      code: 1,
      outputs: { metrics: first.outputs.metrics, changed: 'false' },
    })
    const warned = await succeedHere({ ...inputs, 'on-failed-check': 'warn' }, options)
    expect([warned.warnings, warned.outputs.passed]).toEqual([first.errors, 'false'])
    expect((await succeedHere(inputs)).outputs.baseline).toBe(world.commits[1])
  },
)

test.each([
  [{ data: 'a: 1', checks: 'b >= 1' }, 'matches no metric'],
  [{ data: 'a: 1', baseline: 'no-such-branch' }, 'no-such-branch'],
  [{ data: 'a: 1', file: 'reports/*.xml' }, 'No file matches "reports/*.xml"'],
  [{ data: 'a: 1', size: 'dist' }, 'No file matches "dist"'],
  [{ data: 'a: 1\na: 2' }, 'has two values'],
  [{ data: 'a: 12 ms' }, 'no number'],
  [{ data: 'a: 1', strategy: 'union' }, 'contradicts'],
  [{ data: 'a: 1', command: 'append', checks: 'a > 1' }, 'means nothing to "append"'],
  [{}, 'nothing to track'],
])('%j is refused, and nothing is written', async (inputs, cause) => {
  expect(await runHere({ command: 'track', ...inputs })).toMatchObject({
    code: 1,
    errors: expect.stringContaining(cause),
  })
  expect(world.origin.refs('refs/notes')).toEqual([])
})

describe('on a pull request', () => {
  const TRACK = { command: 'track', data: 'n: 9', comment: true }

  test.each([
    { login: 'github-actions[bot]', type: 'Bot' },
    { login: 'ann', type: 'User' },
    ...longRows({ login: 'my-app[bot]', type: 'Bot' }),
  ])(
    'as $login, a step keeps one comment for each key, and never edits an imitation of it',
    async (self) => {
      const { options } = openPull()
      const { github } = world
      github.self = self
      await succeedHere(TRACK, options)
      const imitation = {
        id: 1,
        body: github.comments[0].body,
        user: { login: 'eve[bot]', type: 'Bot' },
      }
      github.comments.unshift({ ...imitation })
      const run = await succeedHere({ ...TRACK, data: 'n: 77' }, options)
      await succeedHere({ ...TRACK, key: 'mac' }, options)
      expect(github.comments).toEqual([
        imitation,
        expect.objectContaining({ body: expect.stringContaining(run.summary) }),
        expect.objectContaining({ body: expect.stringContaining('mac.n') }),
      ])
    },
  )

  test('neither a run for an old head nor a push changes the comments', async () => {
    const { options } = openPull()
    world.github.pulls[0].head = world.origin.tip('topic/2')
    expect((await succeedHere(TRACK, options)).stdout).toContain('has moved on')
    await succeedHere(TRACK)
    expect(world.github.comments).toEqual([])
  })

  longTest(
    "a fork's run compares and checks without writing, and workflow_run stores and comments",
    async () => {
      const { head, options } = openPull('fork:topic/1')
      options.event.pull_request.head.repo = { full_name: 'fork/app' }
      world.github.mayWrite = false
      const run = await world.action(
        { ...TRACK, checks: 'n <= 1' },
        { ...options, token: READ_TOKEN },
      )
      expect(run).toMatchObject({
        code: 1,
        outputs: { passed: 'false', changed: 'false', baseline: world.head },
      })
      expect(run.warnings).toMatch(/Nothing was written[^]*No comment was made/)
      expect([run.summary.startsWith('<p>❌'), stored(head)]).toEqual([true, null])

      world.github.mayWrite = true
      const workflow_run = {
        event: 'pull_request',
        head_sha: head,
        head_branch: 'topic/1',
        head_repository: { full_name: 'fork/app' },
        pull_requests: [],
      }
      await world.succeed(TRACK, { eventName: 'workflow_run', event: { workflow_run } })
      expect([stored(head), stored('main^{tree}'), world.github.comments.length]).toEqual([
        null,
        { n: 9 },
        1,
      ])
    },
  )

  test('log keeps its notes in a comment', async () => {
    const { head, options } = openPull()
    world.origin.setNote(head, '{"linux": {"status": "ok"}}\n')
    for (let runs = 0; runs < 2; runs++)
      await succeedHere({ command: 'log', comment: true }, options)
    expect(world.github.comments.map(({ body }) => body)).toEqual([
      expect.stringContaining('<code>linux.status</code>'),
    ])
  })
})

test('gnotes exits with 1 if a tracked number fails its check', async () => {
  await world.gnotesOutput(['track', '--data', 'n=1', 'HEAD~1'])
  expect(await world.gnotes(['compare', '--data', 'n=3', '--check', 'n rise <= 1'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^1 of 1 check failed: n is 3/),
  })
})
