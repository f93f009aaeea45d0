import { expect, test } from '@jest/globals'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { annotateAllKinds, annotated } from '../rig/many-notes.js'
import { acknowledgesOnly, answersAsJGit6, servesOnly } from '../rig/quirks.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test('prune finds the missing objects with plain git commands too', async () => {
  const { kept } = annotateAllKinds(3)
  await world.succeed(
    { command: 'prune' },
    { env: { GITHUB_SERVER_URL: pathToFileURL(join(world.folder, 'server')).href } },
  )
  expect(annotated()).toEqual(kept)
})

test.each([
  ['acknowledges only commits', () => acknowledgesOnly(world, 'commits')],
  ['acknowledges only reachable objects', () => acknowledgesOnly(world, 'reachable objects')],
  ['answers as JGit 6 does', () => answersAsJGit6(world)],
])('prune removes no note by mistake on a server that %s', async (_, configure) => {
  const { kept, gone } = annotateAllKinds(2)
  configure()
  const dry = await world.succeed({ command: 'prune', 'dry-run': true })
  expect(dry.outputs.object).toBe(gone.join('\n'))
  await world.succeed({ command: 'prune' })
  expect([annotated(), world.origin.refs('refs/notes-queue')]).toEqual([kept, []])
})

test.each(['commits', 'reachable objects'])(
  'prune keeps everything where the server admits only to %s',
  async (admits) => {
    const { kept, gone } = annotateAllKinds(2)
    acknowledgesOnly(world, admits)
    servesOnly(world, admits)
    expect((await world.succeed({ command: 'prune' })).warnings).toContain('Kept the notes')
    expect(annotated()).toEqual([...kept, ...gone].sort())
  },
)

test('a tip with the empty tree does not pass for proof that an old server answers by id', async () => {
  const { origin } = world
  const { kept, gone } = annotateAllKinds(2)
  const empty = origin.git('commit-tree', '-m', 'Empty', origin.run(['mktree'], { input: '' }))
  for (const ref of ['refs/notes/a-emptied', 'refs/heads/main'])
    origin.git('update-ref', ref, empty)
  world.server.speaksVersion2 = false
  expect((await world.succeed({ command: 'prune', 'dry-run': true })).outputs.object).toBe('')
  await world.succeed({ command: 'prune' })
  expect(annotated()).toEqual([...kept, ...gone].sort())
})
