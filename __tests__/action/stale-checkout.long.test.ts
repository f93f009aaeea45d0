import { beforeEach, expect, test } from '@jest/globals'
import { annotated } from '../rig/moving-pull.js'
import type { Repo } from '../rig/repo.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

let leftOver: Repo
let pushed: string[]

beforeEach(() => {
  world.origin.git('branch', 'release', 'main')
  leftOver = world.clone()
  pushed = world.origin.importCommits('main', 2)
})

const onPush = (inputs: object, workspace = leftOver.path, after = pushed[1]) =>
  world.succeed(inputs, {
    workspace,
    sha: after,
    event: { ref: 'refs/heads/main', before: world.head, after },
  })

test.each([
  ['main', 1],
  ['origin/main', 1],
  ['HEAD', 1],
  ['main~1', 0],
])("%s goes by the run's commit, and not by an earlier job's checkout", async (object, index) => {
  const run = await onPush({ message: 'x', object })
  expect(annotated()).toEqual([pushed[index]])
  expect(run.warnings).toContain('left from an earlier job')
})

test("a scheduled track stores on the run's commit, and not on an earlier job's checkout", async () => {
  const env = { GITHUB_REF: 'refs/heads/main' }
  const options = { eventName: 'schedule', workspace: leftOver.path, sha: pushed[1], env }
  const run = await world.succeed({ command: 'track', data: 'n: 1' }, options)
  expect(run.outputs.object).toBe(pushed[1])
})

test('another branch that has moved gets a warning', async () => {
  const [moved] = world.origin.importCommits('release', 1)
  const run = await onPush({ message: 'x', object: 'origin/release' })
  expect(run.warnings).toContain(`at ${world.head}, and the remote at ${moved}`)
})

test('a branch that the job has added to or amended is not taken for outdated', async () => {
  const checkout = world.clone()
  for (const options of [[], ['--amend']]) {
    checkout.git('reset', '-q', '--hard', pushed[1])
    checkout.later('commit', '-q', '--allow-empty', '-m', 'Release', ...options)
    const run = await onPush({ message: 'x', object: 'main' }, checkout.path)
    expect([run.outputs.object, run.warnings]).toEqual([checkout.tip('main'), ''])
  }
})

test('a shallow checkout of a later commit is not taken for outdated', async () => {
  const run = await onPush(
    { message: 'x', object: 'HEAD' },
    world.clone('--depth=1').path,
    pushed[0],
  )
  expect([annotated(), run.warnings]).toEqual([[pushed[1]], ''])
})

test("the range of a branch's first push needs no checkout", async () => {
  const before = '0'.repeat(40)
  const event = {
    ref: 'refs/heads/new',
    before,
    after: pushed[1],
    commits: pushed.map((id) => ({ id })),
  }
  await world.succeed(
    { message: 'x', object: `${before}..${pushed[1]}` },
    { sha: pushed[1], event },
  )
  expect(annotated()).toEqual(pushed.toSorted())
})
