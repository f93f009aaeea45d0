import { describe, expect, test } from '@jest/globals'
import { commentEvent, openDiscussion, signed } from '../rig/comments.js'
import { problem } from '../rig/github-api.js'
import { runHere, succeedHere } from '../rig/in-process.js'
import { commitOn, openPull } from '../rig/metrics.js'
import { longRows, longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'
import { clockWith, newClock, onRequest, RATE_LIMIT } from '../rig/slow-api.js'

useWorld()

const bodies = (comments = world.github.comments) => comments.map(({ body }) => body)
const lastState = () => world.github.statuses.at(-1).state
const compare = (n: number, more = {}) => ({
  command: 'compare',
  data: `n: ${n}`,
  checks: 'n <= 5',
  comment: true,
  ...more,
})
const asRun = (id: number, options = {}) => ({ ...options, env: { GITHUB_RUN_ID: `${id}` } })
const bot = (body: string, clock = newClock(), id = 1) =>
  runHere({ command: 'bot' }, { ...commentEvent(body, { id }), clock })

describe('a run that has waited', () => {
  test.each([/GET .*comments/, /POST .*comments/, ...longRows(/GET .*\/user/)])(
    "at %s leaves a newer head's comment alone",
    async (pattern) => {
      const { options, head } = openPull()
      const clock = clockWith(async () => {
        const [pull] = world.github.pulls
        pull.head = commitOn(`${head}^{tree}`, head)
        await runHere(compare(9), {
          ...options,
          sha: pull.head,
          event: { pull_request: world.github.describe(pull) },
        })
      })
      onRequest(pattern, () => RATE_LIMIT)
      expect((await succeedHere(compare(1), { ...options, clock })).stdout).toContain('moved on')
      expect(bodies()).toEqual([expect.stringContaining('check failed')])
    },
  )

  test("leaves a later run's comment on the same head alone", async () => {
    const { options } = openPull()
    await runHere(compare(9), options)
    onRequest(/PATCH/, () => RATE_LIMIT)
    const clock = clockWith(() => runHere(compare(9), options))
    expect((await succeedHere(compare(1), { ...options, clock })).stdout).toContain('a later run')
    expect(bodies()).toEqual([expect.stringContaining('check failed')])
  })

  test.each([
    [
      { message: 'Passed', status: 'success' },
      { message: 'Failed', status: 'failure' },
    ],
    [compare(1, { status: true, comment: false }), compare(9, { status: true, comment: false })],
  ])('does not cover a newer status with its own, given %j', async (older, newer) => {
    onRequest(/POST .*statuses/, () => RATE_LIMIT)
    await succeedHere(older, asRun(1, { clock: clockWith(() => runHere(newer, asRun(2))) }))
    expect(world.github.statuses.map(({ state }) => state)).toEqual(['failure'])
  })

  test('puts a newer status back, if its own has arrived late', async () => {
    const clock = newClock()
    onRequest(/POST .*statuses/, async () => {
      await succeedHere({ message: 'Failed', status: 'failure' }, asRun(2))
      clock.pass(5000)
    })
    await succeedHere({ message: 'Passed', status: true }, asRun(1, { clock }))
    expect(world.github.statuses.map(({ state }) => state)).toEqual([
      'failure',
      'success',
      'failure',
    ])
  })

  test.each([404, 403, undefined])(
    'replaces an older status, where listing them answers %s',
    async (status) => {
      await succeedHere({ message: 'Failed', status: 'failure' }, asRun(1))
      onRequest(/POST .*statuses/, () => RATE_LIMIT)
      if (status) onRequest(/GET .*statuses/, () => problem(status, 'No'), Infinity)
      expect((await succeedHere({ message: 'Passed', status: true }, asRun(2))).warnings).toBe('')
      expect(lastState()).toBe('success')
    },
  )

  test('shows the newest note in its comment', async () => {
    onRequest(/POST .*comments/, () => RATE_LIMIT)
    const clock = clockWith(() => succeedHere({ message: 'Second' }))
    await succeedHere({ message: 'First', comment: 'commit' }, { clock })
    expect(bodies(world.github.commitComments)).toEqual([expect.stringMatching(/First\n\nSecond/)])
  })

  test('shows the newest notes for --show', async () => {
    openDiscussion()
    onRequest(/POST .*issues\/7\/comments/, () => RATE_LIMIT)
    await bot(
      '/note --show',
      clockWith(() => succeedHere({ message: 'Meanwhile' })),
    )
    expect(bodies()).toEqual([expect.stringContaining('Meanwhile')])
  })
})

describe('a gate', () => {
  const GATE = { command: 'show', checks: 'QA == passed', status: true }
  const close = async () => {
    await succeedHere({ data: 'QA: failed' })
    await runHere(GATE)
  }

  test('never opens on what it read before a wait', async () => {
    await succeedHere({ data: 'QA: passed' })
    onRequest(/POST .*statuses/, () => RATE_LIMIT)
    expect(await runHere(GATE, { clock: clockWith(close) })).toMatchObject({
      code: 1,
      outputs: { passed: 'false' },
    })
    expect(world.github.statuses.map(({ state }) => state)).not.toContain('success')
  })

  test("closes again, if its status has landed on a racing run's", async () => {
    await succeedHere({ data: 'QA: passed' })
    onRequest(/POST .*statuses/, close)
    await runHere(GATE)
    expect(world.github.statuses.map(({ state }) => state)).toEqual([
      'failure',
      'success',
      'failure',
    ])
  })
})

test("a person's token updates its one comment, even if /user always fails", async () => {
  world.github.self = { login: 'ann', type: 'User' }
  await succeedHere({ message: 'First', comment: 'commit' })
  onRequest(/GET .*\/user/, () => problem(502, 'Bad Gateway'), Infinity)
  await succeedHere({ message: 'Second', comment: 'commit' })
  expect(bodies(world.github.commitComments)).toEqual([expect.stringContaining('Second')])
})

test('a status that stalls does not hold up the comment', async () => {
  const clock = newClock()
  let commented
  const comment = new Promise((resolve) => (commented = resolve))
  onRequest(/POST .*comments/, () => void commented())
  onRequest(/POST .*statuses/, async () => {
    clock.pass(2000)
    await comment
  })
  await succeedHere({ message: 'x', status: true, comment: 'commit' }, { clock })
  expect([world.github.commitComments.length, lastState()]).toEqual([1, 'success'])
})

test('a landed write does not wait out a long rate limit', async () => {
  const clock = newClock()
  onRequest(/statuses/, () => problem(403, 'API rate limit exceeded', { 'retry-after': '200' }))
  const run = await succeedHere({ message: 'x', status: true }, { clock })
  expect([run.warnings, clock.now() - clock.startedAt]).toEqual([
    expect.stringContaining('ends in 200 s'),
    0,
  ])
})

longTest(
  'a first reaction that gets no answer holds up neither the note, the reply nor the end of the run',
  async () => {
    openDiscussion()
    onRequest(/reactions/, () => 'hang')
    const run = await world.action({ command: 'bot', timeout: 14 }, commentEvent('/note x'))
    expect([run.code, run.warnings, world.origin.note(world.head)]).toEqual([0, '', signed('x')])
    expect([world.github.reactions, bodies().length]).toEqual([['rocket'], 1])
  },
)

test("a locked conversation gives one warning, in GitHub's words", async () => {
  openDiscussion()
  onRequest(
    /POST/,
    () => problem(403, 'Unable to create comment because issue is locked.'),
    Infinity,
  )
  const { code, warnings } = await bot('/note x')
  expect([code, world.origin.note(world.head)]).toEqual([0, signed('x')])
  expect(warnings).toMatch(/^[^\n]*HTTP 403, Unable to create comment because issue is locked\.$/)
})
