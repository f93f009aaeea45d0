import { beforeEach, expect, test } from '@jest/globals'
import { annotated, commitAt, openMovingPull, pushAt, timedComment } from '../rig/moving-pull.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(openMovingPull)

const track = { command: 'track', data: 'n: 1' }
const numbersOn = (commits: string[]) => commits.map((id) => !!world.origin.note(id, 'metrics'))

test.each([{ command: 'bot' }, { message: 'x' }])(
  'the head that the commenter saw gets the note, though no ref leads to it any more (%j)',
  async (inputs) => {
    const seen = pushAt(-60, commitAt(-70))
    pushAt(5, commitAt(4))
    await world.succeed(inputs, timedComment('/note x'))
    expect(annotated()).toEqual([seen])
  },
)

test('a log of pushes that never answers does not hold up the note', async () => {
  world.server.on('api', ({ url }) => url.includes('/activity') && 'hang', Infinity)
  await world.succeed({ message: 'x' }, timedComment())
  expect(annotated()).toEqual([world.head])
})

test('metrics go on the head that the commenter saw, unless the job has checked out a later one', async () => {
  const later = pushAt(5, commitAt(4))
  await world.succeed(track, timedComment())
  expect(numbersOn([world.head, later])).toEqual([true, false])

  const checkout = world.clone()
  checkout.git('fetch', '-q', 'origin', 'refs/pull/7/head')
  checkout.git('checkout', '-q', later)
  await world.succeed(track, { ...timedComment(), workspace: checkout.path })
  expect(numbersOn([later])).toEqual([true])
})

test('metrics never go on an older reviewed commit, which was not built', async () => {
  const review = timedComment('', { eventName: 'pull_request_review', commit_id: world.commits[1] })
  await world.succeed(track, { ...review, sha: world.head })
  expect(numbersOn([world.commits[1], world.head])).toEqual([false, true])
})
