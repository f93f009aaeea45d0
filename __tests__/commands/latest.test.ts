import { expect, test } from '@jest/globals'
import { succeedHere } from '../rig/in-process.js'
import { longRows, longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const deploy = (object: string, digest: string, inputs = {}, environment = 'production') =>
  succeedHere({ object, data: `Environment: ${environment}\nDigest: ${digest}`, ...inputs })

async function inProduction(run = succeedHere) {
  const inputs = {
    command: 'show',
    latest: true,
    where: 'Environment == production',
    field: 'Digest',
    'ignore-missing': true,
  }
  const { outputs } = await run(inputs)
  return [outputs.object, outputs.value]
}

test.each([
  {},
  ...longRows({ force: true }, { strategy: 'json' }, { 'commit-message': 'Deployed' }),
])('after a rollback, "latest" finds the commit that was rolled back to (%j)', async (inputs) => {
  const [first, second] = world.commits
  await deploy(first, 'a', inputs)
  await deploy(second, 'b', inputs)
  await deploy(first, 'c', inputs)
  await deploy(world.head, 'd', inputs, 'staging')
  expect(await inProduction()).toEqual([first, 'c'])
})

longTest('"field" reads from the newest matching entry, in the Action and in gnotes', async () => {
  await deploy(world.commits[1], 'a')
  await deploy(world.commits[1], 'b', {}, 'staging')
  expect(await inProduction((inputs) => world.succeed(inputs))).toEqual([world.commits[1], 'a'])
  const args = ['show', '--latest', '--where', 'Environment == production', '--field', 'Digest']
  expect(await world.gnotesOutput(args, { cwd: world.origin.path })).toBe('a\n')
})

test.each([{}, { strategy: 'json' }])(
  'a later write of something else on an old commit does not count (%j)',
  async (inputs) => {
    const [first, second] = world.commits
    await deploy(first, 'a', inputs)
    await deploy(second, 'b', inputs)
    await succeedHere({ object: first, data: 'Scanned: yes', ...inputs })
    expect(await inProduction()).toEqual([second, 'b'])
  },
)

test('"latest" skips copies and writes that were removed', async () => {
  const [first, second, third] = world.commits
  await deploy(first, 'a')
  await deploy(second, 'b')
  await succeedHere({ command: 'copy', from: second, object: third, 'commit-message': 'Keep' })
  expect(await inProduction()).toEqual([second, 'b'])
  await succeedHere({ command: 'remove', object: second })
  expect(await inProduction()).toEqual([first, 'a'])
  await succeedHere({ command: 'remove', object: first })
  expect(await inProduction()).toEqual(['', ''])
})

test('a write that a merge has brought in counts by its own date', async () => {
  const [first, second] = world.commits
  const record = (ref: string, object: string, digest: string) =>
    world.origin.later(
      'notes',
      '--ref',
      ref,
      'append',
      '-m',
      `Environment: production\nDigest: ${digest}`,
      object,
    )
  record('eu', first, 'a')
  record('commits', second, 'b')
  world.origin.later('notes', 'merge', '-q', 'eu')
  expect(await inProduction()).toEqual([second, 'b'])
})

test('after a write to a range, "latest" finds the newest commit of the range', async () => {
  await deploy(`${world.commits[0]}..${world.head}`, 'a')
  expect(await inProduction()).toEqual([world.head, 'a'])
})
