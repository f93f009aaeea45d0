import { expect, test } from '@jest/globals'
import { runHere } from '../rig/in-process.js'
import {
  fromDist,
  moveMain,
  notesOn,
  onSchedule,
  openPull,
  rebase,
  squash,
} from '../rig/landings.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

longTest('a range carries the notes of every pull request that was merged in it', async () => {
  const [earlier, squashed, rebased] = [1, 2, 3].map((n) => openPull(n, ['A', 'B']))
  squash(earlier)
  squash(squashed)
  const direct = moveMain()
  rebase(rebased)
  await onSchedule({ range: 'main~4..main' }, fromDist)
  expect(notesOn([earlier, squashed, rebased].flatMap(({ landed }) => landed))).toEqual([
    undefined,
    'note 2.0\n\nnote 2.1\n',
    'note 3.0\n',
    'note 3.1\n',
  ])
  expect(world.server.exchanges.filter(({ url }) => url.includes(direct))).toHaveLength(1)
  expect((await onSchedule({ range: 'main~4..main' })).outputs.changed).toBe('false')
})

longTest('a range that starts inside a rebased pull request carries all of it', async () => {
  const pull = openPull(1, ['A', 'B', 'C'])
  moveMain()
  rebase(pull)
  expect((await onSchedule({ range: 'main~1..main' })).warnings).toBe('')
  expect(notesOn(pull.landed)).toEqual(['note 1.0\n', 'note 1.1\n', 'note 1.2\n'])
})

test('on an event that lands no commits, carry advises setting a range', async () => {
  expect((await onSchedule({}, runHere)).errors).toMatch(/schedule event\. Set "range"/)
})
