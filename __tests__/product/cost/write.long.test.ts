import { describe, expect, test } from '@jest/globals'
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fill } from '../../rig/many-notes.js'
import { answersAsJGit6, lacksShallowFetches, servesOnly } from '../../rig/quirks.js'
import { fakeId, range, useWorld, world } from '../../rig/setup.js'

useWorld()

test('annotating 700 commits takes a handful of requests', async () => {
  fill(5000)
  const commits = world.origin.importCommits('main', 700)
  await world.succeed({ message: 'new', object: commits.join('\n') })
  expect(world.origin.lines('notes', 'list')).toHaveLength(5701)
  expect(world.server.count()).toBeLessThanOrEqual(8)
})

test('fetch reads no list of pull refs, and offers only notes', async () => {
  fill(3)
  const pulls = range(5000).map((n) => `${world.head} refs/pull/${n + 2000}/head\n`)
  appendFileSync(join(world.origin.path, 'packed-refs'), pulls.join(''))
  const packed = join(world.origin.path, 'packed-refs')
  writeFileSync(packed, readFileSync(packed, 'utf8').replace(' sorted', ''))
  world.work.importCommits('unpushed', 6000)
  await world.succeed({ command: 'fetch', ref: '*' }, { workspace: world.work.path })
  expect(world.work.note(world.head)).toBe('old\n')
  expect(world.server.bytesDown).toBeLessThan(5000)
  expect(Buffer.concat(world.server.exchanges.map(({ body }) => body)).length).toBeLessThan(1000)
})

test('sync sends no more for 6,000 commits that the remote lacks, and a name costs no list', async () => {
  fill(3)
  world.work.importCommits('unpushed', 6000)
  world.work.appendNote(world.head, 'mine')
  await world.succeed({ command: 'sync' }, { workspace: world.work.path })
  expect(Buffer.concat(world.server.exchanges.map(({ body }) => body)).length).toBeLessThan(3000)
  world.server.reset()
  await world.succeed({ command: 'show', object: 'main~1\nv-ok' })
  expect(world.server.bytesDown).toBeLessThan(5000)
})

test('a short id is looked for in branches and tags before pull refs', async () => {
  const asksForPulls = () => world.server.exchanges.some(({ body }) => body.includes(pull))
  const pull = world.origin.tip('refs/pull/1000/head')
  await world.succeed({ message: 'x', object: world.commits[0].slice(0, 8) })
  expect([world.origin.note(world.commits[0]), asksForPulls()]).toEqual(['x\n', false])
  await world.succeed({ message: 'y', object: pull.slice(0, 8) })
  expect(world.origin.note(pull)).toBe('y\n')
})

describe.each([
  ['has no filters', () => (world.server.settings['uploadpack.allowFilter'] = 'false')],
  ['bans the tree filter', () => (world.server.settings['uploadpackfilter.tree.allow'] = 'false')],
  ['refuses wants by id', () => servesOnly(world, 'tips')],
  ['serves only commits by id', () => servesOnly(world, 'commits')],
  ['answers as JGit 6 does', () => answersAsJGit6(world)],
  ['speaks only the old protocol', () => (world.server.speaksVersion2 = false)],
])('a server that %s', (_, configure) => {
  test('takes a write through a lost race and a lost reply, and serves it back', async () => {
    fill(300)
    configure()
    let pushes = 0
    const otherWrite = () => world.origin.appendNote(world.head, `rival ${pushes}`)
    world.server.on('push', () => (++pushes === 1 ? otherWrite() : { loseReply: otherWrite }), 2)
    await world.succeed({
      message: 'new',
      object: `${world.head}\n${world.commits[0]}`,
      queue: false,
    })
    expect((await world.succeed({ command: 'show' })).outputs.note).toBe(
      'old\n\nrival 1\n\nnew\n\nrival 2\n',
    )
    expect(world.origin.fsck()).toBe('')
    expect((await world.action({ message: 'x', object: fakeId('typo') })).errors).toContain(
      'no such object',
    )
  })

  test('takes six jobs at once, and a merge', async () => {
    configure()
    await Promise.all(range(6).map((n) => world.succeed({ message: `${n}` })))
    world.origin.appendNote(world.head, '6', 'other')
    await world.succeed({ command: 'merge', from: 'other' })
    expect(world.origin.note(world.head).split(/\n+/).sort().join('')).toBe('0123456')
  })
})

test.each([
  ['has no shallow fetches', () => lacksShallowFetches(world)],
  [
    'serves reachable commits by id, over the old protocol',
    () => {
      world.server.speaksVersion2 = false
      world.server.settings['uploadpack.allowReachableSHA1InWant'] = 'true'
    },
  ],
  [
    'hides the queue from readers',
    () => (world.server.settings['uploadpack.hideRefs'] = 'refs/notes-queue'),
  ],
])('a server that %s takes a write that has lost a race', async (_, configure) => {
  fill(3)
  configure()
  world.server.on('push', () => world.origin.appendNote(world.head, 'rival'))
  await world.succeed({ message: 'new', timeout: 60 })
  expect(world.origin.note(world.head)).toBe('old\n\nrival\n\nnew\n')
  expect(world.origin.refs('refs/notes-queue')).toEqual([])
})
