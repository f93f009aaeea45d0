import { beforeEach, expect, test } from '@jest/globals'
import { commentEvent, openDiscussion } from '../../rig/comments.js'
import { range, useWorld, world } from '../../rig/setup.js'

useWorld()
beforeEach(openDiscussion)

/** Runs the bot on a comment with a small heap, so that a run which needs more memory fails. */
function commentInLittleMemory(body: string, id: number, inputs = {}) {
  const env = { NODE_OPTIONS: '--max-old-space-size=64' }
  return world.succeed({ command: 'bot', ...inputs }, { ...commentEvent(body, { id }), env })
}

test('--show leaves out a note of 9 MB without rendering it, and lists the others', async () => {
  const paragraphs = range(300_000).map((index) => `Step ${index} of a <long> log: ok\n`)
  world.origin.setNote(world.head, paragraphs.join('\n'))
  world.origin.setNote(world.commits[1], 'Small\n')
  await commentInLittleMemory('/note --show', 1)
  expect(world.github.comments[0].body).toMatch(/<pre>Small<[^]*do not fit in a comment: 1\./)
})

test('a comment of JSON with one long key and 3,500 children is stored and shown', async () => {
  const children = Object.fromEntries(range(3500).map((index) => [`k${index}`, 1]))
  const value = { ['x'.repeat(22_000)]: children }
  await commentInLittleMemory(`/note ${JSON.stringify(value)}`, 1, { strategy: 'json' })
  expect(JSON.parse(world.origin.note(world.head))).toMatchObject(value)
  const { summary } = await commentInLittleMemory('/note --show', 2)
  expect(summary).toContain('k3499')
})
