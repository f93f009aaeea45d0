import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { commentEvent } from './rig/comments.js'
import { PullBranch } from './rig/pull-branch.js'
import { useWorld, world } from './rig/setup.js'

useWorld()

/** The inputs of an example's steps that use this Action, with one value for every expression. */
function stepsOf(example: string, expression = '') {
  const text = readFileSync(`examples/${example}.yml`, 'utf8').replace(/\$\{\{.*?\}\}/g, expression)
  return Object.values(parse(text).jobs)
    .flatMap(({ steps }) => steps)
    .filter(({ uses }) => uses?.includes('git-notes-action'))
    .map((step) => step.with)
}

test('last-deployed finds what deployments has recorded for production, after a rollback', async () => {
  const [first, second] = world.commits
  await world.succeed({ ...stepsOf('deployments', 'production')[0], object: second })
  await world.succeed({ ...stepsOf('deployments', 'production')[0], object: first })
  await world.succeed({ ...stepsOf('deployments', 'staging')[0], object: `${first}\n${second}` })
  expect((await world.succeed(stepsOf('last-deployed')[0])).outputs.object).toBe(first)
})

test('skip-tested-tree knows the same files in another commit, and no others', async () => {
  const { work } = world
  const [look] = stepsOf('skip-tested-tree')
  const before = async () => (await world.succeed(look, { workspace: work.path })).outputs
  work.commit('A test merge, which the server has no ref for', { 'new.txt': 'x' })
  const [, record] = stepsOf('skip-tested-tree', (await before()).object)
  await world.succeed(record, { workspace: work.path })
  work.later('commit', '-q', '--amend', '-m', 'Squashed')
  expect((await before()).found).toBe('true')
  work.commit('Changed', { 'new.txt': 'y' })
  expect((await before()).found).toBe('false')
})

test('an image is deployed by the digest of its build, and then known to be in production', async () => {
  const [first, second] = world.commits
  world.origin.git('tag', '-a', '-m', 'Release', 'shipped', first)
  const deploy = async (commit: string) => {
    const { outputs } = await world.succeed(stepsOf('deploy-by-digest', commit)[1])
    await world.succeed({
      ...stepsOf('deploy-by-digest', outputs.value)[2],
      object: outputs.object,
    })
  }
  await world.succeed(stepsOf('deploy-by-digest', 'sha256:1')[0], { sha: first })
  await world.succeed(stepsOf('deploy-by-digest', 'sha256:2')[0], { sha: second })
  for (const commit of [first, second, 'shipped']) await deploy(commit)
  await expect(deploy('main')).rejects.toThrow('no field "Image-Digest"')
  const { outputs } = await world.succeed(stepsOf('in-production')[0])
  expect(outputs).toMatchObject({ object: first, value: 'sha256:1' })
})

test("another's sign-off opens the gate, and a push closes it", async () => {
  const branch = new PullBranch()
  const [bot, gate] = stepsOf('sign-off', 'alice')
  const states = () => world.github.statuses.map(({ state }) => state)
  for (const [id, login] of [
    [1, 'alice'],
    [2, 'bob'],
  ] as const) {
    const event = commentEvent('/sign QA: passed', { id, login })
    for (const step of [bot, gate]) await world.succeed(step, event)
  }
  branch.push()
  const event = { action: 'synchronize', pull_request: world.github.describe(branch.pull) }
  await world.succeed(gate, { eventName: 'pull_request', event })
  expect(states()).toEqual(['pending', 'success', 'pending'])
  expect(world.github.statuses.at(-1)).toMatchObject({
    sha: branch.head,
    context: 'notes-gate/sign-offs (QA)',
  })
})
