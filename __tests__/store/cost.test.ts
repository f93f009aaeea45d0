import { describe, expect, test } from '@jest/globals'
import { packet } from '../rig/git-server.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

function fill(count: number) {
  world.origin.importNotes('refs/notes/commits', [
    ...range(count).map((n) => [fakeId(n), `note ${n}\n`]),
    [world.head, 'old\n'],
  ])
}

test.each([
  [200, 6],
  [20_000, 7],
])(
  'one append among %i notes takes %i requests and a few kB, and makes no other ref',
  async (count, requests) => {
    fill(count)
    await world.succeed({ message: 'new' })
    expect(world.origin.note(world.head)).toBe('old\n\nnew\n')
    expect(world.server.count()).toBe(requests)
    expect(world.server.bytesDown).toBeLessThan(15_000)
    expect(world.origin.refs('refs')).toEqual(['refs/heads/main', 'refs/notes/commits'])
    expect(world.origin.lines('notes', 'list')).toHaveLength(count + 1)
  },
)

test('annotating 700 commits takes a handful of requests', async () => {
  fill(5000)
  const commits = world.origin.importCommits('main', 700)
  await world.succeed({ message: 'new', object: commits.join('\n') })
  expect(world.origin.lines('notes', 'list')).toHaveLength(5701)
  expect(world.server.count()).toBeLessThanOrEqual(8)
})

const refusesWantsById = () =>
  world.server.on(
    'fetch',
    ({ body }) => {
      const tips = world.origin.git('for-each-ref')
      const stray = [...body.toString().matchAll(/want (\w+)/g)].find(
        ([, id]) => !tips.includes(id),
      )
      const headers = { 'content-type': 'application/x-git-upload-pack-result' }
      return (
        stray && { status: 200, headers, body: packet(`ERR upload-pack: not our ref ${stray[1]}`) }
      )
    },
    Infinity,
  )

describe.each([
  ['has no filters', () => (world.server.settings['uploadpack.allowFilter'] = 'false')],
  ['bans the tree filter', () => (world.server.settings['uploadpackfilter.tree.allow'] = 'false')],
  ['refuses wants by id', refusesWantsById],
  ['speaks only the old protocol', () => (world.server.speaksVersion2 = false)],
])('a server that %s', (_, configure) => {
  test('takes a write through a lost race and a lost reply, and serves it back', async () => {
    fill(300)
    configure()
    let pushes = 0
    const rival = () => world.origin.appendNote(world.head, `rival ${pushes}`)
    world.server.on('push', () => (++pushes === 1 ? rival() : { loseReply: rival }), 2)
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
