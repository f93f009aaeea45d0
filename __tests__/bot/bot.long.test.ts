import { beforeEach, expect, test } from '@jest/globals'
import { commentFromDist, openDiscussion } from '../rig/comments.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(openDiscussion)

test('eight comments at once all land', async () => {
  const runs = await Promise.all(
    range(8).map((id) => commentFromDist('/note same words', {}, { id })),
  )
  expect(runs.map(({ code }) => code)).toEqual(range(8).map(() => 0))
  expect(
    world.origin
      .note(world.head)
      .match(/(?<=issuecomment-)\d/g)
      .sort()
      .join(''),
  ).toBe('01234567')
  expect(world.origin.lines('log', '--format=%an', 'refs/notes/commits')).toEqual(
    range(8).map(() => 'alice'),
  )
})
