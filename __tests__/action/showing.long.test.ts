import { expect, test } from '@jest/globals'
import { range, useWorld, world } from '../rig/setup.js'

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
