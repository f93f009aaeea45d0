import { beforeEach, expect, test } from '@jest/globals'
import {
  landingsOf,
  notesOn,
  onMerged,
  onPush,
  openNested,
  squash,
  startFrom,
} from '../rig/landings.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

longTest('the notes of a pull request that was squashed into another reach main', async () => {
  const [outer, inner] = openNested(squash)
  squash(outer)
  const rewrite = { from: inner.head, to: outer.landed[0], via: inner.landed }
  expect((await landingsOf()).rewrites).toContainEqual(rewrite)
  await onPush()
  expect(notesOn(outer.landed)).toEqual(['note 1.0\n\nnote 2.0\n\nnote 2.1\n'])
})

test('notes reach main only once if they were carried to the outer pull request first', async () => {
  const [outer, inner] = openNested(squash)
  await onMerged(inner)
  squash(outer)
  await onPush()
  expect(notesOn(outer.landed)).toEqual(['note 1.0\n\nnote 2.0\n\nnote 2.1\n'])
})
