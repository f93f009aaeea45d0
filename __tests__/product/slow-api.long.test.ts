import { expect, test } from '@jest/globals'
import { comment, openDiscussion } from '../rig/comments.js'
import { problem } from '../rig/github-api.js'
import { runHere, succeedHere } from '../rig/in-process.js'
import { useWorld, world } from '../rig/setup.js'
import { newClock, onRequest, RATE_LIMIT, stall } from '../rig/slow-api.js'
import { seededRandom } from '../rig/virtual-time.js'

useWorld()

const SEEDS = Array.from({ length: 12 }, (_, seed) => seed)

/** Runs `older`, and at a seeded request lets `newer` run from start to end. Up to two requests then go wrong. */
async function race(seed: number, older: object, newer: () => Promise<unknown>) {
  const random = seededRandom(seed)
  const pick = (count: number) => Math.floor(random() * count)
  const clock = newClock()
  const faults = [
    () => RATE_LIMIT,
    () => stall(clock),
    () => problem(502, 'Bad Gateway'),
    () => 'disconnect',
    () => 'truncate',
    () => ({ loseReply: () => undefined }),
    () => undefined,
  ]
  let untilRace = pick(4)
  let faultsLeft = 2
  let racing: Promise<unknown> | undefined
  let isRacing = false
  onRequest(
    /./,
    async () => {
      if (isRacing || untilRace-- > 0) return undefined
      if (!racing) {
        isRacing = true
        await (racing = newer())
        isRacing = false
        clock.pass(1500)
      }
      return faultsLeft-- > 0 ? faults[pick(faults.length)]() : undefined
    },
    Infinity,
  )
  const run = await runHere(older, { clock, env: { GITHUB_RUN_ID: '1' } })
  faultsLeft = 0
  isRacing = true
  await (racing ?? newer())
  return run
}

test.each(SEEDS)(
  'the newer write has the status and the one comment, with seed %i',
  async (seed) => {
    const shown = { comment: 'commit' }
    const run = await race(seed, { ...shown, message: 'Passed', status: 'success' }, () =>
      succeedHere(
        { ...shown, message: 'Failed', status: 'failure' },
        { env: { GITHUB_RUN_ID: '2' } },
      ),
    )
    expect([run.code, run.warnings, world.github.statuses.at(-1).state]).toEqual([0, '', 'failure'])
    expect(world.github.commitComments).toMatchObject([
      { body: expect.stringContaining('Passed\n\nFailed') },
    ])
  },
)

test.each(SEEDS.slice(0, 6))(
  "the gate's status ends on the newest value, with seed %i",
  async (seed) => {
    const objects = world.commits.join('\n')
    const gate = { command: 'show', object: objects, checks: 'QA == passed', status: true }
    await succeedHere({ object: objects, data: 'QA: passed' })
    await race(seed, gate, async () => {
      await succeedHere({ object: objects, data: 'QA: failed' })
      await runHere(gate)
    })
    const lastOn = (commit: string) =>
      world.github.statuses.findLast(({ sha }) => sha === commit).state
    expect(world.commits.map(lastOn)).toEqual(['failure', 'failure', 'failure'])
  },
)

test.each([problem(503, 'Unavailable'), 'hang'])(
  'a server that fails after the push (%j) does not keep the summary waiting until the timeout',
  async (fault) => {
    openDiscussion()
    await comment('/note One\nTwo')
    world.server.on(
      'push',
      () => void world.server.on('any', ({ step }) => step !== 'push' && fault, Infinity),
    )
    const run = await world.action({ message: 'Later', timeout: 3000 })
    expect([run.code, run.summary]).toEqual([0, expect.stringContaining('Later')])
  },
)

test('a server that hangs after the push does not keep a status waiting until the timeout', async () => {
  world.server.on(
    'push',
    () => void world.server.on('any', ({ step }) => step === 'fetch' && 'hang', Infinity),
  )
  const run = await world.action({ message: 'Built', status: true, timeout: 3000 })
  expect([run.code, world.origin.note(world.head)]).toEqual([0, 'Built\n'])
  expect(run.warnings).toMatch(/not shown on its commit.*within 15 s/)
})
