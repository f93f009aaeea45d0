import { expect, test } from '@jest/globals'
import { pushedRefs } from '../rig/git-server.js'
import { releaseTest } from '../rig/programs.js'
import { enqueue, enqueueSeveral, QUEUE } from '../rig/queued-changes.js'
import { capsRefsAPush, lagsBehind, withoutStatus } from '../rig/quirks.js'
import { queueRefs, loseFirstRace, paragraphs } from '../rig/races.js'
import { writeRelease } from '../rig/releases.js'
import { execute, GNOTES } from '../rig/runner.js'
import { posixTest, range, useWorld, world } from '../rig/setup.js'
import { seededRandom } from '../rig/virtual-time.js'

useWorld()

const isParking = (exchange) => pushedRefs(exchange).every((ref) => ref.startsWith(QUEUE))

test('a writer whose queued change nobody applies applies it itself', async () => {
  loseFirstRace()
  await world.succeed({ message: 'loser' })
  expect([paragraphs(), queueRefs(), world.server.count('push')]).toEqual([
    ['rival', 'loser'],
    [],
    3,
  ])
})

posixTest("a killed writer's change lands once, with the next write", async () => {
  let child
  loseFirstRace()
  world.server.on('ls-refs', () => void child.kill('SIGKILL'))
  await world.action({ message: 'killed' }, { onSpawn: (spawned) => (child = spawned) })
  expect(queueRefs()).toHaveLength(1)
  await world.succeed({ message: 'next' })
  await world.succeed({ message: 'last' })
  expect([paragraphs(), queueRefs()]).toEqual([['rival', 'killed', 'next', 'last'], []])
})

test('a run that cannot take its change out of the queue says so', async () => {
  let child
  loseFirstRace()
  world.server.on(
    'ls-refs',
    () => (world.server.on('any', () => ({ status: 403 }), Infinity), { status: 403 }),
  )
  const run = await world.action({ message: 'stuck' }, { onSpawn: (spawned) => (child = spawned) })
  expect([child.exitCode, run.errors]).toEqual([
    1,
    expect.stringContaining(`in the queue at ${queueRefs()[0]}. It will land with the next write`),
  ])
})

test('entries that are broken, newer or inapplicable block nobody, and prune clears those that can never land', async () => {
  const { origin } = world
  const today = `${Math.floor(Date.now() / 1000)} +0000`
  origin.setNote(world.head, 'text\n')
  origin.git('update-ref', `${QUEUE}/blob`, origin.blob('junk'))
  origin.git('update-ref', `${QUEUE}/branch`, 'main')
  enqueue(world, 'bad-object', (text) => text.replace(world.head, '../x'))
  enqueue(world, 'bad-base64', (text) => text.replace('"content":"', '"content":"!'))
  enqueue(world, 'checks', (text) => text.replace('union', 'manual'))
  enqueue(world, 'not-json', (text) => text.replace('union', 'json'))
  enqueue(world, 'other-ref', (text) => text.replace('refs/notes/commits', 'refs/heads/main'))
  enqueue(world, 'newer-old', (text) => text.replace('"version":1', '"version":2'))
  enqueue(world, 'newer-today', (text) =>
    text.replace('"version":1', '"version":2').replaceAll('1700000000 +0000', today),
  )
  enqueue(world, 'sub/of-another-ref')
  const all = queueRefs()
  await world.succeed({ message: 'own' })
  expect([paragraphs(), queueRefs()]).toEqual([['text', 'own'], all])

  expect(
    (await world.succeed({ command: 'prune', 'dry-run': true })).stdout.match(/Cleared/g),
  ).toHaveLength(8)
  expect(queueRefs()).toEqual(all)
  await world.succeed({ command: 'prune' })
  expect(queueRefs()).toEqual([`${QUEUE}/newer-today`, `${QUEUE}/sub/of-another-ref`])
})

test.each([
  ['atomic pushes', { 'receive.advertiseAtomic': 'false' }],
  ['the namespace', { 'receive.hideRefs': 'refs/notes-queue' }],
])('where the server refuses %s, writers fall back to plain retries', async (_, settings) => {
  Object.assign(world.server.settings, settings)
  enqueue(world, '0001')
  loseFirstRace()
  await world.succeed({ message: 'ours' })
  expect([paragraphs(), queueRefs()]).toEqual([['rival', 'ours'], [`${QUEUE}/0001`]])
})

test('a queued change that the server rejects does not take the next writer down', async () => {
  enqueue(world, '0001')
  world.server.on(
    'push',
    (exchange) =>
      pushedRefs(exchange).length > 1 ? { reject: 'pre-receive hook declined' } : undefined,
    Infinity,
  )
  await world.succeed({ message: 'own' })
  expect(paragraphs()).toEqual(['own'])
})

test.each([
  [{ message: 'x', queue: false }],
  [{ command: 'add', message: 'x', object: 'main^' }],
  [{ command: 'remove' }],
  [{ command: 'merge', from: 'other' }],
])('%j does not use the queue', async (inputs) => {
  for (const ref of ['commits', 'other']) world.origin.appendNote(world.head, ref, ref)
  loseFirstRace()
  await world.succeed(inputs)
  expect(world.server.exchanges.filter(({ step }) => step === 'push').map(isParking)).toEqual([
    false,
    false,
  ])
})

test.each([
  [
    'in the words of a repository policy',
    withoutStatus(
      'Repository policies do not allow pushes that update more than 2 branches or tags.',
    ),
  ],
  [
    'in the words of a ruleset',
    {
      reject: 'push declined due to repository rule violations',
      remoteSays:
        'error: GH013: Repository rule violations found\n- Pushes can not update more than 2 branches or tags.',
    },
  ],
  ['through a hook', { reject: 'pre-receive hook declined', remoteSays: 'One thing at a time' }],
  ['with a server error', { status: 500 }],
])(
  'where the server caps a push at 2 refs %s, the write lands and the queue empties',
  async (_, refusal) => {
    enqueueSeveral(world, 3)
    capsRefsAPush(world, 2, refusal)
    await world.succeed({ message: 'own' })
    expect([paragraphs(), queueRefs()]).toEqual([['parked 1', 'parked 2', 'parked 3', 'own'], []])
  },
)

posixTest(
  'where entries cannot be deleted, a write says so in one line and leaves no more',
  async () => {
    world.origin.script(
      'hooks/update',
      'case $3 in *[!0]*) ;; *) printf "No\\ndeleting\\nhere\\n"; exit 1; esac',
    )
    loseFirstRace()
    await world.succeed({ message: 'first' })
    const left = queueRefs()
    loseFirstRace()
    const { stdout } = await world.succeed({ message: 'second' })
    expect([paragraphs(), queueRefs()]).toEqual([['rival', 'first', 'rival', 'second'], left])
    expect(stdout.split('\n').filter((line) => /queue|deleting/.test(line))).toEqual([
      expect.stringContaining('RW+'),
    ])
  },
)

test('a queued change lands once, though the read side does not show it yet', async () => {
  loseFirstRace()
  lagsBehind(world, ['ls-refs'], { times: 3 })
  await world.succeed({ message: 'loser' })
  expect([paragraphs(), queueRefs()]).toEqual([['rival', 'loser'], []])
})

releaseTest()("writers of all releases apply each other's queued changes", async () => {
  // That release would take this branch for a refusal.
  for (const name of ['GH042-fix-login', 'GH013']) {
    world.origin.git('branch', '-D', name)
    world.origin.git('tag', '-d', `v-${name}`)
  }
  const scripts = {
    first: writeRelease('first', world.folder).gnotes,
    second: writeRelease('second', world.folder).gnotes,
    third: writeRelease('third', world.folder).gnotes,
    new: GNOTES,
  }
  const append = async (release: string, text: string) => {
    const command = [
      process.execPath,
      scripts[release],
      '--remote',
      world.url,
      'append',
      '-m',
      text,
    ]
    const env = { ...world.env, ...world.credentials }
    expect(await execute(command, { cwd: world.work.path, env })).toMatchObject({ code: 0 })
  }
  const pairs = [
    ['first', 'new'],
    ['new', 'first'],
    ['second', 'new'],
    ['new', 'second'],
    ['third', 'new'],
    ['new', 'third'],
  ]
  for (const [loser, drainer] of pairs) {
    world.server.reset()
    loseFirstRace()
    world.server.on('ls-refs', () => append(drainer, `${drainer} drains`))
    await append(loser, `${loser} parks`)
    expect(world.server.count('push')).toBe(3)
  }
  expect([paragraphs(), queueRefs()]).toEqual([
    pairs.flatMap(([loser, drainer]) => ['rival', `${loser} parks`, `${drainer} drains`]),
    [],
  ])
})

posixTest('64 real jobs, with failing requests, lost replies and kills', async () => {
  const random = seededRandom(16)
  const children = []
  let pushes = 0
  const killSome = () => {
    if (++pushes % 20 === 0)
      children.find((child) => child.exitCode === null && !child.killed)?.kill('SIGKILL')
  }
  world.server.on('any', () => (random() < 0.1 ? { status: 503 } : undefined), Infinity)
  world.server.on(
    'push',
    () => (killSome(), random() < 0.1 ? { loseReply: () => undefined } : undefined),
    Infinity,
  )
  const runs = await Promise.all(
    range(64).map((n) =>
      world.action({ message: `job ${n}` }, { onSpawn: (child) => children.push(child) }),
    ),
  )
  world.server.reset()
  await world.succeed({ message: 'last' })

  const succeeded = runs.flatMap(({ code }, n) => (code === 0 ? [`job ${n}`] : []))
  expect(runs.filter(({ code }) => code === 1).map(({ errors }) => errors)).toEqual([])
  expect(succeeded.length).toBeLessThan(64)
  expect(paragraphs()).toEqual(expect.arrayContaining(succeeded))
  expect(paragraphs()).toEqual([...new Set(paragraphs())])
  expect([queueRefs(), world.origin.fsck()]).toEqual([[], ''])
})
