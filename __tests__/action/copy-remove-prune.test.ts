import { expect, test } from '@jest/globals'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { acknowledgesOnly, answersAsJGit6, servesOnly } from '../rig/quirks.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

test('copy gives many objects the note in one push, and refuses to overwrite unless told', async () => {
  const { origin, commits } = world
  origin.importNotes('refs/notes/commits', [
    ...range(2000).map((n) => [fakeId(n), `${n}\n`]),
    [commits[0], 'source\n'],
  ])
  const inputs = { command: 'copy', from: commits[0], object: 'main\nmain^' }
  await world.succeed(inputs)
  expect([origin.note(commits[1]), origin.note(commits[2]), world.server.count('push')]).toEqual([
    'source\n',
    'source\n',
    1,
  ])
  expect((await world.action(inputs)).errors).toContain('already has a note')
  await world.succeed({ ...inputs, strategy: 'union' })
  expect(origin.note(commits[1])).toBe('source\n\nsource\n')
  await world.succeed({ ...inputs, force: true })
  expect(origin.note(commits[1])).toBe('source\n')
  expect((await world.action({ ...inputs, from: fakeId('bare') })).errors).toContain('has no note')
  expect(origin.fsck()).toBe('')
})

test('remove takes all or none, unless ignore-missing', async () => {
  const { origin, commits } = world
  origin.setNote(commits[0], 'x\n')
  origin.setNote(fakeId('gone'), 'x\n')
  const inputs = { command: 'remove', object: [fakeId('gone'), commits[0], commits[1]].join('\n') }
  expect((await world.action(inputs)).errors).toContain(`${commits[1]} has no note`)
  expect(origin.lines('notes', 'list')).toHaveLength(2)
  await world.succeed({ ...inputs, 'ignore-missing': true })
  expect(origin.lines('notes', 'list')).toEqual([])
})

/** Annotates one object of every kind that has to survive, and some that are gone. */
function annotateAllKinds(goneCount: number) {
  const { origin, work, commits } = world
  origin.git('tag', '-a', 'v1', '-m', 'v1', commits[0])
  const pullHead = work.commit('Only in a pull request')
  work.git('push', '-q', 'origin', 'HEAD:refs/pull/1/head')
  const unreachable = origin.git('commit-tree', '-m', 'Force-pushed away', 'main^{tree}')
  const kept = [
    ...commits,
    pullHead,
    unreachable,
    ...origin.lines('rev-parse', 'v1', 'main~1^{tree}', 'main~2:file.txt'),
  ]
  const gone = range(goneCount).map((n) => fakeId(n))
  origin.importNotes(
    'refs/notes/commits',
    [...kept, ...gone].map((id) => [id, 'note\n']),
  )
  return { kept: kept.sort(), gone: gone.sort() }
}

const annotated = () => world.origin.lines('notes', 'list').map((line) => line.slice(41))

test('prune removes only what the remote lacks, from a shallow checkout too, in few requests', async () => {
  const { kept, gone } = annotateAllKinds(300)
  const workspace = world.clone('--depth=1').path
  const dry = await world.succeed({ command: 'prune', 'dry-run': true }, { workspace })
  expect(dry.outputs).toMatchObject({ object: gone.join('\n'), changed: 'false' })
  expect(annotated()).toHaveLength(kept.length + gone.length)
  world.server.reset()
  await world.succeed({ command: 'prune' }, { workspace })
  expect(annotated()).toEqual(kept)
  expect(world.server.count()).toBeLessThanOrEqual(12)
})

test('prune finds the same over plain git commands', async () => {
  const { kept } = annotateAllKinds(3)
  await world.succeed(
    { command: 'prune' },
    { env: { GITHUB_SERVER_URL: pathToFileURL(join(world.folder, 'server')).href } },
  )
  expect(annotated()).toEqual(kept)
})

test('prune keeps everything where the server cannot be asked', async () => {
  const { kept, gone } = annotateAllKinds(2)
  world.server.speaksVersion2 = false
  const run = await world.succeed({ command: 'prune' })
  expect(run.warnings).toContain('Kept the notes of 3 objects')
  expect(annotated()).toEqual([...kept, ...gone].sort())
})

test.each([
  ['acknowledges only commits', () => acknowledgesOnly(world, 'commits')],
  ['acknowledges only reachable objects', () => acknowledgesOnly(world, 'reachable objects')],
  ['answers as JGit 6 does', () => answersAsJGit6(world)],
])('a server that %s costs nobody a note', async (_, configure) => {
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
