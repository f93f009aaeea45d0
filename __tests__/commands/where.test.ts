import { expect, test } from '@jest/globals'
import { comment, openDiscussion } from '../rig/comments.js'
import { deploy } from '../rig/deployments.js'
import { succeedHere } from '../rig/in-process.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

longTest('"where" narrows show, list and log, in the Action and in gnotes', async () => {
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

test("a credit belongs to every record of its writer's entry, and to no other", async () => {
  openDiscussion()
  world.origin.setNote(world.head, 'Tests: passed')
  await comment('/note QA: passed\n\nOn staging.\n\nBrowser: Firefox')
  const found = async (command: string, where: string) =>
    (await succeedHere({ command, where: `Noted-by == @alice\n${where}` })).outputs.found
  for (const command of ['show', 'list', 'log'])
    expect([await found(command, 'QA == passed'), await found(command, 'Tests')]).toEqual([
      'true',
      'false',
    ])
})
