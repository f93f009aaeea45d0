import { beforeEach, expect, test } from '@jest/globals'
import { moveMain, notesOn, onPush, openPull, pushSquash, startFrom } from '../rig/landings.js'
import { longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

longTest('a squash that a bot has pushed gets the notes of its unmerged pull request', async () => {
  const pull = openPull(1, ['A', 'B'])
  moveMain()
  const squash = pushSquash(pull)
  await onPush()
  expect(notesOn([squash])).toEqual(['note 1.0\n\nnote 1.1\n'])
})

test('a commit that names a pull request and makes another change gets only a warning', async () => {
  const pull = openPull(1, ['A'])
  const commit = world.work.commit('Topic (#1)', { 'src/1/0.txt': 'other\n' })
  expect((await onPush()).warnings).toContain(`Left the note on ${pull.head}`)
  expect(notesOn([commit])).toEqual([undefined])
})
