import { expect, test } from '@jest/globals'
import { deploy } from '../rig/deployments.js'
import { succeedHere } from '../rig/in-process.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test('where narrows show, list and log, in the Action and in gnotes', async () => {
  const commits = deploy()
  const options = { sha: commits.at(-1) }
  const objects = async (inputs) =>
    JSON.parse((await succeedHere(inputs, options)).outputs.notes).map(({ object }) => object)
  expect(
    await objects({ command: 'show', walk: 1000, where: 'env == production\nstatus != ok' }),
  ).toEqual([commits[5]])
  expect(
    await objects({ command: 'show', object: commits[298], where: 'env == production' }),
  ).toEqual([])
  expect(await objects({ command: 'list', where: 'env == staging' })).toEqual([commits[298]])
  expect(await objects({ command: 'log', range: 'main', where: 'status == ok' })).toEqual([
    commits[298],
    commits[296],
  ])

  const gnotes = async (...args: string[]) =>
    (await world.gnotes(args, { cwd: world.origin.path })).stdout
  expect(await gnotes('show', '--walk', '9', '--where', 'env == production')).toBe(
    'Env: production\nStatus: ok\n',
  )
  expect(
    await gnotes('list', '--where', 'env == production', '--where', 'status == failed'),
  ).toMatch(new RegExp(`^\\w+ ${commits[5]}\n$`))
  expect((await gnotes('log', '--where', 'env == staging')).match(/^commit .*/gm)).toEqual([
    `commit ${commits[298]}`,
  ])
})
