import { describe, expect, test } from '@jest/globals'
import { merge } from '../../../src/commands/merge.js'
import { DEFAULT_SEPARATOR } from '../../../src/notes/text.js'
import { withLocalStore } from '../../rig/engine.js'
import { enqueue, QUEUE } from '../../rig/queued-changes.js'
import { fakeId, range, useWorld, world } from '../../rig/setup.js'
import { importNotesCommits, importTeam } from '../../rig/team-refs.js'

useWorld()

const MERGE = { command: 'merge', from: 'team/*', timeout: 300 }
const others = range(1000).map((n) => fakeId(`other ${n}`))
const ownCommit = (member: number) => fakeId(member)
const sameCommit = () => fakeId('shared')

describe.each([
  ['are unrelated and annotate different commits', { sharesBase: false, objectOf: ownCommit }],
  ['are unrelated and annotate one commit', { sharesBase: false, objectOf: sameCommit }],
  ['share a base and annotate different commits', { sharesBase: true, objectOf: ownCommit }],
  ['share a base and annotate one commit', { sharesBase: true, objectOf: sameCommit }],
  ['remove or replace different notes', { sharesBase: true, objectOf: ownCommit, rewrites: true }],
  ['remove or replace one note', { sharesBase: true, objectOf: sameCommit, rewrites: true }],
])('refs that %s', (_, team) => {
  test('are merged in at most 20 requests, when there are 200', async () => {
    importTeam(world.origin, { ...team, members: 200, others })
    await world.succeed(MERGE)
    expect(world.server.count()).toBeLessThanOrEqual(20)
    expect(
      world.origin.lines('for-each-ref', '--no-merged=refs/notes/commits', 'refs/notes'),
    ).toEqual([])
    expect(world.origin.fsck()).toBe('')
  }, 300_000)

  test('give the same commits on the remote as in a local merge', async () => {
    const { origin } = world
    importTeam(origin, { ...team, members: 12, others })
    origin.git('update-ref', 'refs/notes/local', 'refs/notes/commits')
    await world.succeed(MERGE)
    const request = { ref: 'refs/notes/local', from: ['refs/notes/team/*'] }
    await withLocalStore(origin, (store) =>
      merge(store, { ...request, strategy: 'combine', separator: DEFAULT_SEPARATOR }),
    )
    const treesOf = (ref: string) => origin.lines('log', '--first-parent', '--format=%T', ref)
    expect(treesOf('refs/notes/commits')).toEqual(treesOf('refs/notes/local'))
  })
})

test('refs that left a busy ref at different times and rewrote notes are merged in at most 20 requests', async () => {
  const write = (ref: string, verb, object: string, text: string, from?: string) => ({
    ref,
    from,
    verb,
    notes: [[object, text]],
  })
  const commits = range(40).flatMap((n) => [
    write('commits', 'append', ownCommit(n), `Base ${n}`),
    write(`team/${n}`, 'add', ownCommit(n), `Replaced ${n}`, 'commits'),
    ...range(10).map((k) => write('commits', 'append', others[10 * n + k], `Build ${n} ${k}`)),
    write('commits', 'append', ownCommit(n), `Base ${n}\n\nTarget ${n}`),
  ])
  importNotesCommits(world.origin, commits)
  await world.succeed(MERGE)
  expect(world.origin.note(ownCommit(7))).toBe('Replaced 7\n\nTarget 7\n')
  expect(world.server.count()).toBeLessThanOrEqual(20)
}, 300_000)

describe('a merge with nothing new', () => {
  async function mergeOnceThenWrite(commits: number) {
    importTeam(world.origin, { members: 3, sharesBase: false, objectOf: ownCommit, others })
    await world.succeed(MERGE)
    importNotesCommits(
      world.origin,
      range(commits).map((n) => ({
        ref: 'commits',
        from: n === 0 ? 'refs/notes/commits' : undefined,
        verb: 'append',
        notes: [[others[0], `Later ${n}`]],
      })),
    )
    world.server.reset()
  }

  test('lists no branches or tags, and fetches no history', async () => {
    await mergeOnceThenWrite(2000)
    const { outputs } = await world.succeed(MERGE)
    expect(outputs).toMatchObject({
      changed: 'false',
      commit: world.origin.tip('refs/notes/commits'),
    })
    expect(world.server.exchanges.map(({ step }) => step)).toEqual(['discover', 'ls-refs', 'fetch'])
    expect(world.server.bytesDown).toBeLessThan(2000)
  })

  test('still applies what waits in the queue', async () => {
    await mergeOnceThenWrite(1)
    enqueue(world, '0001')
    await world.succeed(MERGE)
    expect(world.origin.refs(QUEUE)).toEqual([])
    expect(world.origin.note(world.head)).toBeDefined()
  })

  test('is not assumed of a server that speaks only the old protocol', async () => {
    await mergeOnceThenWrite(1)
    world.server.speaksVersion2 = false
    world.origin.appendNote(world.head, 'News', 'team/0001')
    await world.succeed(MERGE)
    expect(world.origin.note(world.head)).toBe('News\n')
  })

  test('is not assumed of a source once the target has been reset', async () => {
    await mergeOnceThenWrite(1)
    world.origin.appendNote(world.head, 'News', 'team/0001')
    world.server.on('advertise', () => {
      world.origin.git('update-ref', 'refs/notes/commits', 'refs/notes/commits~4')
    })
    await world.succeed(MERGE)
    expect(world.origin.note(fakeId(2))).toContain('Member 2')
  })
})
