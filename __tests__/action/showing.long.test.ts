import { expect, test } from '@jest/globals'
import { commentFromDist, openDiscussion } from '../rig/comments.js'
import { succeedHere } from '../rig/in-process.js'
import { openPull, store } from '../rig/metrics.js'
import { lagsBehind } from '../rig/quirks.js'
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

test('a comment ends with the newest note even if an earlier job edits it last', async () => {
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

test("a commit's table has the value that was stored last, also of the step's own metric", async () => {
  world.server.api = (exchange) => {
    if (exchange.method === 'POST' && exchange.url.endsWith('/comments'))
      store(world.head, { n: 4321 })
    return world.github.handle(exchange)
  }
  await world.succeed({ command: 'track', data: 'n: 1', comment: 'commit' })
  expect(world.github.commitComments).toMatchObject([{ body: expect.stringContaining('4,321') }])
})

test('the racing cells of a matrix leave one table on the commit, and a status each', async () => {
  const keys = ['bsd', 'linux', 'mac', 'win']
  await Promise.all(
    keys.map((key) =>
      world.succeed({ command: 'track', key, data: 'n: 1', comment: 'commit', status: true }),
    ),
  )
  const { commitComments, statuses } = world.github
  expect(commitComments).toMatchObject([{ body: expect.stringMatching(keys.join('\\.n[^]*')) }])
  expect(statuses.map(({ context }) => context).sort()).toEqual(
    keys.map((key) => `notes/metrics (${key})`),
  )
})

test('add shows the note that replaced another, on the commit and on the pull request', async () => {
  const { options } = openPull()
  for (const comment of ['commit', true])
    for (const message of ['Old', 'New'])
      await succeedHere({ command: 'add', force: true, message, comment, status: true }, options)
  const { commitComments, comments, statuses } = world.github
  const body = expect.stringMatching(/<pre>New<\/pre>/)
  expect([commitComments, comments, statuses.at(-1)]).toMatchObject([
    [{ body }],
    [{ body }],
    { description: 'New' },
  ])
})

test('an entry of the bot is whole in the summary and on the commit, also after many other writes', async () => {
  openDiscussion()
  await commentFromDist('/note One\n\nTwo')
  for (const n of range(25)) world.origin.appendNote(world.commits[0], `Other ${n}`)
  const run = await world.succeed({ message: 'Built', comment: 'commit' })
  for (const shown of [run.summary, world.github.commitComments[0].body])
    expect(shown).toMatch(/alice.*<pre>One\n\nTwo<\/pre>\s*<\/blockquote>\s*<pre>Built/s)
})

test('a server that lags behind the push does not make the comment stale', async () => {
  world.origin.setNote(world.head, 'Old\n')
  lagsBehind(world, ['ls-refs'], { times: Infinity })
  await world.succeed({ message: 'New', comment: 'commit' })
  expect(world.github.commitComments).toMatchObject([
    { body: expect.stringContaining('Old\n\nNew') },
  ])
})
