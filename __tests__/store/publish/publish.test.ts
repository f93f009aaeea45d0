import { describe, expect, test } from '@jest/globals'
import { paragraphs, rival } from '../../rig/races.js'
import { longRows } from '../../rig/sets.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

test('each of four simultaneous appends lands once, even two with the same text', async () => {
  const texts = ['a', 'a', 'b', 'c']
  await Promise.all(texts.map((message) => world.succeed({ message })))
  expect([paragraphs().sort(), world.origin.refs('refs/notes-queue')]).toEqual([texts, []])
})

describe('the ref moves during the push', () => {
  test.each([
    'words that nobody has seen before',
    ...longRows("cannot lock ref 'refs/notes/commits': is at 1234 but expected 5678"),
  ])('the write is retried when the server says "%s"', async (reject) => {
    world.server.on('push', () => (rival(), { reject }))
    const run = await world.succeed({ message: 'ours', queue: false })
    expect(paragraphs()).toEqual(['rival', 'ours'])
    expect(run.outputs.attempts).toBe('2')
  })
})

describe('a push whose reply is lost', () => {
  test('is not repeated, though another writer lands after it', async () => {
    rival('first')
    world.server.on('push', () => ({ loseReply: () => rival() }))
    const run = await world.succeed({ message: 'ours' })
    expect(paragraphs()).toEqual(['first', 'ours', 'rival'])
    expect(run.outputs).toMatchObject({
      changed: 'true',
      commit: world.origin.tip('refs/notes/commits^'),
      note: 'first\n\nours\n',
    })
  })
})

describe('a failed read is retried, and never taken for "no notes yet"', () => {
  test('when the list of refs is cut short', async () => {
    rival()
    const headers = { 'content-type': 'application/x-git-upload-pack-result' }
    world.server.on('ls-refs', () => ({ status: 200, headers }))
    expect((await world.succeed({ command: 'show' })).outputs.note).toBe('rival\n')
  })
})

describe("a permanent refusal fails after one push, with the server's reason", () => {
  test.each([
    {
      reject: 'push declined due to repository rule violations',
      remoteSays: 'error: GH013: Repository rule violations found',
    },
    { reject: 'pre-receive hook declined', remoteSays: 'Notes are frozen' },
    { reject: 'deny updating a hidden ref', remoteSays: 'hidden' },
  ])('when it says "$reject"', async (fault) => {
    world.server.on('push', () => fault, Infinity)
    const run = await world.action({ message: 'ours' })
    expect(run.errors).toContain(fault.reject)
    expect(run.errors).toContain(fault.remoteSays)
    expect([run.code, world.server.count('push')]).toEqual([1, 1])
  })
})
