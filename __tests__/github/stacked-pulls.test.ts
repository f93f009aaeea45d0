import { beforeEach, expect, test } from '@jest/globals'
import { problem } from '../rig/github-api.js'
import { notesOn, onMerged, onPush, openStack, squash, startFrom } from '../rig/landings.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

longTest('two squashes of a stack in one push each get their own notes', async () => {
  const stack = openStack()
  stack.forEach(squash)
  expect((await onPush()).stdout).toContain('Another pull request had landed 2 of its commits')
  expect(notesOn(stack.map(({ landed }) => landed[0]))).toEqual([
    'note 1.0\n\nnote 1.1\n',
    'note 2.0\n\nnote 2.1\n',
  ])
})

test('if the API refuses, carry on a merged pull request warns after a single request', async () => {
  const [, upper] = openStack()
  squash(upper)
  world.server.api = () => problem(403, 'Resource not accessible by integration')
  expect((await onMerged(upper)).warnings).toMatch(/stacked.*pull-requests: read/)
  expect(notesOn(upper.landed)[0]).toContain('note 2.1')
  expect(world.server.count('api')).toBe(1)
})
