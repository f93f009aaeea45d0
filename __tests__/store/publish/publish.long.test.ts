import { describe, expect, test } from '@jest/globals'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { packet } from '../../rig/git-server.js'
import { paragraphs, rival } from '../../rig/races.js'
import { fakeId, posixTest, range, useWorld, world } from '../../rig/setup.js'

useWorld()

/**
 * This timeout, in seconds, is long enough to reach the server while another test loads the
 * machine.
 */
const TIMEOUT = 15

test.each([true, false])(
  '16 simultaneous appends all land on a ref that does not exist yet (queue: %s)',
  async (queue) => {
    const texts = range(16).map((n) => `job ${n % 10}`)
    const runs = await Promise.all(texts.map((message) => world.succeed({ message, queue })))
    expect(paragraphs().sort()).toEqual(texts.toSorted())
    expect(runs.map(({ outputs }) => outputs.commit).sort()).toEqual(
      world.origin.lines('rev-list', 'refs/notes/commits').sort(),
    )
    for (const { outputs } of runs)
      expect(outputs.note).toBe(`${world.origin.git('show', `${outputs.commit}:${world.head}`)}\n`)
    expect(world.origin.refs('refs/notes-queue')).toEqual([])
    expect(world.origin.fsck()).toBe('')
  },
)

test('of several jobs that add to one commit, exactly one succeeds', async () => {
  const runs = await Promise.all(
    range(5).map((n) => world.action({ command: 'add', message: `job ${n}` })),
  )
  expect(runs.flatMap(({ code }, n) => (code === 0 ? [`job ${n}`] : []))).toEqual(paragraphs())
})

describe('the ref moves during the push', () => {
  posixTest('the write is retried over plain git commands too', async () => {
    rival('first')
    const once = join(world.folder, 'once')
    const receiver = world.origin.script(
      'receive',
      `mkdir "${once}" && git -C "$1" notes append -m rival; exec git receive-pack "$1"`,
    )
    world.work.git('config', 'remote.origin.receivepack', receiver)
    expect(await world.gnotes(['--remote', 'origin', 'append', '-m', 'ours'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('Another writer got there first'),
    })
    expect(paragraphs()).toEqual(['first', 'rival', 'ours'])
  })
})

describe('a push whose reply is lost', () => {
  test('is not repeated when a proxy sends it again and reports a lost race', async () => {
    rival('first')
    world.server.on('push', async ({ url, headers, body }) => {
      const { authorization, 'content-type': type } = headers
      await fetch(world.server.url + url, {
        method: 'POST',
        headers: { authorization, 'content-type': type },
        body,
      })
    })
    const run = await world.succeed({ message: 'ours' })
    expect([paragraphs(), run.outputs.changed]).toEqual([['first', 'ours'], 'true'])
    expect(world.origin.refs('refs/notes-queue')).toEqual([])
  })

  test('is found behind a merge and hundreds of later commits', async () => {
    const { origin } = world
    const loseReply = () => {
      origin.importCommits('side', 300)
      const merged = origin.git(
        'commit-tree',
        '-m',
        'Merge',
        '-p',
        'side',
        '-p',
        'refs/notes/commits',
        'refs/notes/commits^{tree}',
      )
      origin.git('update-ref', 'refs/notes/commits', merged)
    }
    world.server.on('push', () => ({ loseReply }))
    await world.succeed({ message: 'ours' })
    expect(paragraphs()).toEqual(['ours'])
  })
})

test.each([
  ['503', { status: 503 }],
  ['a broken connection', 'disconnect'],
  [
    'a held lock',
    {
      reject: "cannot lock ref 'refs/notes/commits': Unable to create 'commits.lock': File exists",
    },
  ],
  ['commit_refs', { reject: 'failure', remoteSays: 'fatal error in commit_refs' }],
  [
    'a timeout that looks like a denial',
    {
      reject:
        'refusing to allow: Unable to determine if workflow can be created or updated due to timeout',
    },
  ],
  [
    'no status report',
    {
      status: 200,
      headers: { 'content-type': 'application/x-git-receive-pack-result' },
      body: `${packet('\x02Internal Server Error\n')}0000`,
    },
  ],
] as const)('a push that fails with %s is retried', async (_, fault) => {
  world.server.on('push', () => fault, 2)
  await world.succeed({ message: 'ours' })
  expect(paragraphs()).toEqual(['ours'])
})

describe('a failed read is retried, and never taken for "no notes yet"', () => {
  const faults = [{ status: 503 }, { status: 429 }, 'disconnect', 'truncate'] as const
  test.each(['discover', 'advertise', 'fetch'] as const)(
    'when a write fails at the step %s',
    async (step) => {
      rival()
      for (const fault of faults) world.server.on(step, () => fault)
      await world.succeed({ message: 'ours' })
      expect(paragraphs()).toEqual(['rival', 'ours'])
      expect(world.server.count('push')).toBe(1)
    },
  )

  test('when show cannot list the refs', async () => {
    rival()
    for (const fault of [
      ...faults,
      { status: 200, headers: { 'content-type': 'application/x-git-upload-pack-result' } },
    ]) {
      world.server.on('ls-refs', () => fault)
    }
    expect((await world.succeed({ command: 'show' })).outputs.note).toBe('rival\n')
  })

  test('until the timeout, whose error quotes the server', async () => {
    world.server.on('any', () => ({ status: 503 }), Infinity)
    const run = await world.action({ command: 'show', timeout: TIMEOUT })
    expect(run).toMatchObject({
      code: 1,
      errors: expect.stringMatching(/Timed out after \d+ s[^]*503/),
    })
  })
})

describe('a server that hangs', () => {
  async function expectNothingLeft(run) {
    expect(run).toMatchObject({ code: 1, leftovers: [] })
    // A git process that had survived the run would hold its connection open.
    for (let tries = 0; tries < 50 && (await world.server.openConnections()) > 0; tries++)
      await delay(100)
    expect(await world.server.openConnections()).toBe(0)
  }

  test.each(['advertise', 'fetch', 'push'] as const)(
    'at the step %s makes the run time out, with no process or file left behind',
    async (step) => {
      rival()
      world.server.on(step, () => 'hang')
      const run = await world.action({ message: 'ours', timeout: TIMEOUT })
      expect(run.errors).toContain(`Timed out after ${TIMEOUT} s`)
      if (world.server.count(step) > 0)
        expect(run.errors.includes('may have landed')).toBe(step === 'push')
      await expectNothingLeft(run)
    },
  )

  posixTest('a cancelled job leaves nothing either', async () => {
    let child
    world.server.on('push', () => (child.kill('SIGINT'), 'hang'))
    await expectNothingLeft(
      await world.action({ message: 'ours' }, { onSpawn: (spawned) => (child = spawned) }),
    )
  })
})

describe("a permanent refusal fails after one push, with the server's reason", () => {
  test.each([
    ['ci', 'ci/x'],
    ['ci/x', 'ci'],
  ])('when the name refs/notes/%s clashes with the existing %s', async (ref, existing) => {
    world.origin.setNote(fakeId(1), 'x\n', existing)
    const run = await world.action({ message: 'ours', ref })
    expect(run.errors).toContain(`'refs/notes/${existing}' exists`)
    expect([run.code, world.server.count('push')]).toEqual([1, 1])
  })

  test('when a real hook refuses the push', async () => {
    world.origin.write('hooks/pre-receive', '#!/bin/sh\necho Ask the release team\nexit 1\n')
    chmodSync(join(world.origin.path, 'hooks/pre-receive'), 0o755)
    expect((await world.action({ message: 'ours' })).errors).toContain('Ask the release team')
    expect(world.server.count('push')).toBe(1)
  })

  test('but a refusal in unknown words is first retried a few times', async () => {
    world.server.on('push', () => ({ reject: 'no, thank you' }), Infinity)
    expect((await world.action({ message: 'ours' })).errors).toContain('no, thank you')
    expect(world.server.count('push')).toBe(4)
  })
})
