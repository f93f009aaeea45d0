import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { READ_TOKEN } from '../rig/git-server.js'
import { runHere, succeedHere } from '../rig/in-process.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

async function report(name: string, inputs = {}, sha = world.head, run = succeedHere) {
  await run({ command: 'report', 'output-file': name, ...inputs }, { sha, token: READ_TOKEN })
  return readFileSync(join(world.workspace, name), 'utf8')
}

function annotate() {
  const { origin, commits } = world
  origin.setNote(commits[0], '{"delta": -1.5, "t": {"value": 2, "unit": "s"}}', 'metrics')
  origin.setNote(commits[2], '{"=SUM(A1)": 3, "t": {"value": 1500, "unit": "ms"}}', 'metrics')
  origin.setNote(commits[1], '@cmd, "quoted"\nsecond line\n', 'ci/log')
  origin.setNote(commits[2], Buffer.from([0]), 'ci/log')
}

test('a .csv has a row for each commit, oldest first, in which no text starts a formula', async () => {
  annotate()
  const [first, second, third] = world.commits
  const facts = (id: string) =>
    `${id},${new Date(1000 * Number(world.origin.git('log', '-1', '--format=%ct', id))).toISOString().replace('.000', '')},Test`
  expect((await report('h.csv', { ref: 'metrics\nci/*' })).split('\r\n')).toEqual([
    "\ufeffobject,date,author,subject,'=SUM(A1),delta,t (ms),refs/notes/ci/log",
    `${facts(first)},First,,-1.5,2000,`,
    `${facts(second)},Second,,,,"'@cmd, ""quoted""\nsecond line"`,
    `${facts(third)},Third,3,,1500,"(binary, 1 bytes)"`,
    '',
  ])
})

test('a .json has every commit with its whole notes', async () => {
  annotate()
  const [first, , third] = JSON.parse(await report('h.json', { ref: '*' }))
  const ref = 'refs/notes/metrics'
  expect(first).toEqual({
    object: world.commits[0],
    date: expect.stringMatching(/^2023-.*Z$/),
    author: 'Test',
    subject: 'First',
    metrics: [
      { ref, name: 'delta', value: -1.5, unit: null },
      { ref, name: 't', value: 2, unit: 's' },
    ],
    notes: [{ ref, note: world.origin.note(world.commits[0], ref) }],
  })
  expect(third.notes[0]).toEqual({ ref: 'refs/notes/ci/log', note: null, base64: 'AA==' })
})

test.each([
  [{}, '"output-file" is unset'],
  [{ 'output-file': 'history.txt' }, '.html, .csv or .json'],
])('report refuses %j', async (inputs, cause) => {
  expect((await runHere({ command: 'report', ...inputs })).errors).toContain(cause)
})

test('"walk" and "range" choose commits along first parents', async () => {
  const { origin, commits } = world
  const sha = origin.later(
    'commit-tree',
    '-m',
    'Merge',
    '-p',
    'main',
    '-p',
    'topic/1',
    'main^{tree}',
  )
  origin.git('update-ref', 'refs/heads/main', sha)
  const objects = async (inputs) =>
    JSON.parse(await report('h.json', inputs, sha)).map(({ object }) => object)
  expect(await objects({ walk: 1 })).toEqual([commits[2], sha])
  expect(await objects({ range: `${commits[0]}..main` })).toEqual([commits[1], commits[2], sha])
})

longTest(
  'the same notes give the same page, from the Action and from gnotes, in few requests',
  async () => {
    const commits = world.origin.importCommits('main', 1500)
    world.origin.importNotes(
      'refs/notes/metrics',
      commits.map((id, n) => [id, `{"n": ${n}}`]),
    )
    const page = await report(
      'index.html',
      { walk: 2000 },
      commits.at(-1),
      world.succeed.bind(world),
    )
    expect(world.server.count()).toBeLessThanOrEqual(8)
    const output = join(world.folder, 'local.html')
    const run = await world.gnotes(
      ['report', '--walk=2000', '--url', `${world.url}.git`, '-o', output],
      { cwd: world.origin.path, env: { TZ: 'Asia/Tokyo' } },
    )
    expect([run.stdout, readFileSync(output, 'utf8') === page]).toEqual([
      expect.stringContaining('1,500 notes on 1,503 commits'),
      true,
    ])
    expect(page).toMatch(/default-src 'none'[^]*Copyright \(c\) \d+ Leon Sorokin/)
  },
)
