import { expect, test } from '@jest/globals'
import { range, useWorld, world } from '../rig/setup.js'
import { succeedHere } from '../rig/in-process.js'

useWorld()

test('after racing jobs there is one comment on the commit, with the final note', async () => {
  const runs = await Promise.all(
    range(8).map((n) => world.succeed({ message: `Job ${n}`, comment: 'commit' })),
  )
  expect(runs.map(({ warnings }) => warnings).join('')).toBe('')
  expect(world.github.commitComments).toMatchObject([
    { body: expect.stringContaining(world.origin.note(world.head).trim()) },
  ])
})

test('a job whose edit lands after a later note looks again', async () => {
  world.server.api = (exchange) => {
    if (exchange.method === 'POST' && exchange.url.endsWith('/comments'))
      world.origin.appendNote(world.head, 'Later')
    return world.github.handle(exchange)
  }
  await world.succeed({ message: 'First', comment: 'commit' })
  expect(world.github.commitComments).toMatchObject([
    { body: expect.stringContaining('First\n\nLater') },
  ])
})

test('a run on many objects shows twenty commits, and says what it left out', async () => {
  const object = [world.origin.blob('file'), ...world.origin.importCommits('main', 24)].join('\n')
  const run = await succeedHere({ message: 'x', object, status: true })
  expect(world.github.statuses).toHaveLength(19)
  expect(run.warnings).toMatch(/Only a commit can[^]*Left out: 5/)
})
