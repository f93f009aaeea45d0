import { beforeEach, expect, test } from '@jest/globals'
import {
  landingsOf,
  mergeCommit,
  moveMain,
  openPull,
  rebase,
  squash,
  startFrom,
} from '../rig/landings.js'
import { longTest } from '../rig/sets.js'
import { fakeId, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

longTest("a merge queue's push lists each pull request in order, however it landed", async () => {
  const [squashed, rebased, merged, lost] = [1, 2, 3, 4].map((n) => openPull(n, ['A', 'B']))
  moveMain()
  squash(squashed)
  rebase(rebased)
  mergeCommit(merged)
  squash(lost)
  lost.head = fakeId('lost')
  expect((await landingsOf()).pulls).toEqual([
    { number: 1, openedAt: 0, kept: [], last: squashed.landed[0] },
    { number: 2, openedAt: 0, kept: [], last: rebased.landed[1] },
    {
      number: 3,
      openedAt: 0,
      kept: merged.commits,
      last: merged.head,
      mergeCommit: merged.landed[0],
    },
    { number: 4, openedAt: 0, kept: [], last: lost.landed[0] },
  ])
})

test('a pull request that was fast-forwarded keeps all its commits', async () => {
  const pull = openPull(1, ['A', 'B'])
  world.work.git('merge', '-q', '--ff-only', pull.head)
  pull.landed = pull.commits
  const pull_request = { ...world.github.describe(pull), created_at: '2026-01-01T00:00:00Z' }
  expect((await landingsOf({ action: 'closed', pull_request }, 'pull_request')).pulls).toEqual([
    { number: 1, openedAt: 1_767_225_600, kept: pull.commits, last: pull.head },
  ])
})
