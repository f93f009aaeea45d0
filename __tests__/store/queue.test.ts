import { expect, test } from '@jest/globals'
import { enqueue } from '../rig/queued-changes.js'
import { queueRefs, loseFirstRace, paragraphs } from '../rig/races.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test('a change queued in format 1 lands before the next write, with its own author and message', async () => {
  enqueue(world, '0001')
  const run = await world.succeed({ message: 'own' })
  expect(paragraphs()).toEqual(['parked', 'own'])
  expect(world.origin.lines('log', '--format=%an|%s', 'refs/notes/commits')).toEqual([
    "github-actions[bot]|Notes added by 'git notes append'",
    'Parked Job|Its own message',
  ])
  expect([run.outputs.attempts, world.server.count('push'), queueRefs()]).toEqual(['1', 1, []])
})

test('a queued change that has landed already is not applied again', async () => {
  enqueue(world, '0001')
  await world.succeed({ message: 'one' })
  enqueue(world, '0002')
  await world.succeed({ message: 'two' })
  expect([paragraphs(), queueRefs()]).toEqual([['parked', 'one', 'two'], []])
})

test('a writer whose queued change is applied by another reports as if it had pushed it itself', async () => {
  loseFirstRace()
  let other
  world.server.on('ls-refs', async () => void (other = await world.succeed({ message: 'drainer' })))
  const run = await world.succeed({
    message: 'loser',
    author: 'Loser <l@example.com>',
    'commit-message': 'Mine',
  })
  expect(paragraphs()).toEqual(['rival', 'loser', 'drainer'])
  expect(run.outputs).toMatchObject({
    changed: 'true',
    note: 'rival\n\nloser\n',
    commit: world.origin.tip(`${other.outputs.commit}^`),
  })
  expect(world.origin.git('log', '-1', '--format=%an|%s', run.outputs.commit)).toBe('Loser|Mine')
  expect(queueRefs()).toEqual([])
})

test('a writer whose queued change cannot be applied takes it back and reports the real error', async () => {
  loseFirstRace()
  const run = await world.action({ strategy: 'json', data: 'a: 1' })
  expect(run).toMatchObject({ code: 1, errors: expect.stringContaining('is not JSON') })
  expect(run.stdout).toContain('in the queue')
  expect([paragraphs(), queueRefs()]).toEqual([['rival'], []])
})
