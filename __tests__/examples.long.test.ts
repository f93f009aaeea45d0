import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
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

test('last-deployed finds what deployments has recorded for production', async () => {
  const [first, second] = world.commits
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
