import { beforeEach, describe, expect, test } from '@jest/globals'
import { runHere, succeedHere } from '../rig/in-process.js'
import {
  annotated,
  commitAt,
  COMMENTED,
  openMovingPull,
  pushAt,
  timedComment,
} from '../rig/moving-pull.js'
import { longTest } from '../rig/sets.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(openMovingPull)

const bot = (body = '/note QA: passed', fields = {}) =>
  runHere({ command: 'bot' }, timedComment(body, fields))
const step = (inputs = {}) => runHere({ message: 'QA: passed', ...inputs }, timedComment())
const activityRequests = () => world.server.exchanges.filter(({ url }) => url.includes('/activity'))

describe.each([
  ['the bot', bot, '--commit'],
  ['a step', step, '"object"'],
])('%s', (_, run, remedy) => {
  test('annotates the head that the commenter saw, though a commit with an older date was pushed since', async () => {
    pushAt(5, commitAt(-600))
    await run()
    expect(annotated()).toEqual([world.head])
  })

  test('refuses a head that is dated after the comment, if the server has no log of pushes', async () => {
    pushAt(5, commitAt(1))
    world.github.pushes = 404
    expect(await run()).toMatchObject({ code: 1, errors: expect.stringContaining(remedy) })
    expect([annotated(), activityRequests().length]).toEqual([[], 1])
  })
})

test("a fork's head that was force-pushed away still gets the note", async () => {
  world.github.pulls[0].fork = 'stranger/app'
  const seen = pushAt(-60, commitAt(-70))
  pushAt(5, commitAt(4))
  pushAt(9, commitAt(8))
  await bot()
  expect(annotated()).toEqual([seen])
})

test('a head that was pushed before the comment gets the note, even if it is dated in the future', async () => {
  const seen = pushAt(-60, commitAt(86_400))
  await bot()
  expect(annotated()).toEqual([seen])
})

test.each([
  ['a push in the same second', () => pushAt(0, commitAt(-9))],
  [
    'a log that has not caught up with a later head',
    () => (world.github.pulls[0].head = commitAt(5)),
  ],
  [
    'more pushes since than the log lists',
    () => {
      const later = { pull: 7, before: world.commits[1], after: world.head }
      world.github.pushes.push(...range(101).map((n) => ({ ...later, time: COMMENTED + 1 + n })))
    },
  ],
])('a comment is refused if its commit is uncertain because of %s', async (_, arrange) => {
  arrange()
  expect((await bot()).errors).toContain('Cannot tell which commit')
  expect(annotated()).toEqual([])
})

longTest('if the branch was deleted after the comment, its last head gets the note', async () => {
  world.github.pushes.push({ pull: 7, before: world.head, time: COMMENTED + 5 })
  await bot()
  expect(annotated()).toEqual([world.head])
})

test.each([
  [403, 1],
  [502, 3],
])(
  'if the log of pushes answers HTTP %d, a head dated before the comment gets the note',
  async (status, requests) => {
    world.github.pushes = status
    expect(await bot()).toMatchObject({ code: 0, warnings: '' })
    expect([annotated(), activityRequests().length]).toEqual([[world.head], requests])
  },
)

longTest(
  'a head dated in the future blocks none of --commit, --show, --undo and --help',
  async () => {
    const head = pushAt(-60, commitAt(86_400))
    world.github.pushes = 404
    const bodies = [`--commit ${head} x`, '--show', '--help', '--undo']
    for (const [id, body] of bodies.entries()) {
      expect((await bot(`/note ${body}`, { id: id + 1 })).errors).toBe('')
      if (id === 0) expect(annotated()).toEqual([head])
    }
    expect(activityRequests()).toEqual([])
  },
)

test('a read uses the present head, with a warning, if the head that the commenter saw is unknown', async () => {
  const head = pushAt(5, commitAt(4))
  world.github.pushes = 404
  const { outputs, warnings } = await succeedHere({ command: 'show' }, timedComment())
  expect([outputs.object, warnings]).toEqual([head, expect.stringContaining('"object"')])
})

test('a step that runs on an edited comment uses the head at the time of the edit', async () => {
  const head = pushAt(5, commitAt(4))
  const options = timedComment('[x] Deploy', {
    updated_at: new Date((COMMENTED + 9) * 1000).toISOString(),
  })
  options.event.action = 'edited'
  await succeedHere({ message: 'x' }, options)
  expect(annotated()).toEqual([head])
})
