import { describe, expect, test } from '@jest/globals'
import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { plain } from '../../rig/git-server.js'
import { problem } from '../../rig/github-api.js'
import { capsRefsAPush, lagsBehind, withoutStatus } from '../../rig/quirks.js'
import { rival } from '../../rig/races.js'
import { posixTest, useWorld, world } from '../../rig/setup.js'

useWorld()

describe('a failure is judged by its cause, not by other words in the output of git', () => {
  posixTest.each(['over HTTP', 'over plain git commands'])(
    "a hook's refusal fails at once, in its own words, %s",
    async (way) => {
      const chatter =
        'for n in $(seq 50); do echo "checked $n: connection reset, fetch first"; done'
      world.origin.script('hooks/pre-receive', `echo needs a ticket; ${chatter}; exit 1`)
      const remote = way === 'over HTTP' ? world.url : world.origin.path
      const { code, stderr } = await world.gnotes(['--remote', remote, 'append', '-m', 'x'])
      expect([code, stderr]).toEqual([
        128,
        expect.stringMatching(/a rule or hook[^]*needs a ticket/),
      ])
      expect(stderr).not.toMatch(/no match|may have landed|retried/)
    },
  )

  test.each(['GH042', 'non-fast-forward'])(
    'a lost race is retried though the notes ref is named %s, like an error',
    async (ref) => {
      world.server.on('push', () => world.origin.appendNote(world.head, 'rival', ref))
      await world.succeed({ message: 'ours', ref })
      expect(world.origin.note(world.head, ref)).toBe('rival\n\nours\n')
    },
  )

  test("a hook's warning does not turn a lost race into a refusal", async () => {
    const remoteSays = 'error: GH001: Large files detected in another push. Push declined there.'
    world.server.on('push', () => (rival(), { reject: 'failed to update ref', remoteSays }))
    await world.succeed({ message: 'ours' }, { env: { GIT_TRACE: '1', GIT_TRACE_CURL: '1' } })
    expect(world.origin.note(world.head)).toBe('rival\n\nours\n')
  })

  test('a push that was refused, or never sent, gives no warning that it may have landed', async () => {
    world.server.on('push', () => ({ reject: 'no, thank you' }), Infinity)
    const answered = await world.action({ message: 'ours' })
    world.server.reset()
    world.server.speaksVersion2 = false
    world.server.on('advertise', () => plain(418, 'I am a teapot'), Infinity)
    const unsent = await world.action({ message: 'ours' })
    for (const { code, errors } of [answered, unsent])
      expect([code, errors]).toEqual([1, expect.not.stringContaining('may have landed')])
  })

  posixTest('fetch into a checkout that cannot be written says so', async () => {
    rival()
    const checkout = world.clone('--depth=1', '--no-local')
    checkout.git('update-ref', '-d', 'refs/notes/commits')
    for (const folder of ['objects', 'objects/pack'])
      chmodSync(join(checkout.path, '.git', folder), 0o555)
    // Root may write to a read-only folder, so a test that runs as root has to give up that power.
    const wrapper = process.getuid() === 0 ? ['setpriv', '--bounding-set=-dac_override'] : []
    const run = await world.action({ command: 'fetch' }, { workspace: checkout.path, wrapper })
    for (const folder of ['objects', 'objects/pack'])
      chmodSync(join(checkout.path, '.git', folder), 0o755)
    expect(run.errors).toMatch(/checkout.* is not writable/)
    expect(run.errors).not.toContain('token')
  })

  posixTest("a server's greeting does not turn a lost race into a denial", async () => {
    const greeting =
      'Guests are DENIED by policy. Permission denied (or else). Repository not found?'
    const receiver = world.origin.script(
      'receive',
      `echo '${greeting}' >&2; mkdir "$1/once" && git -C "$1" notes append -m rival; exec git receive-pack "$1"`,
    )
    world.work.git('config', 'remote.origin.receivepack', receiver)
    expect(await world.gnotes(['--remote', 'origin', 'append', '-m', 'x'])).toMatchObject({
      code: 0,
    })
    expect(world.origin.note(world.head)).toBe('rival\n\nx\n')
  })

  test('an API that cannot be reached is not said to have answered 500', async () => {
    world.server.on('api', () => 'disconnect', Infinity)
    const event = { issue: { number: 1, pull_request: {} } }
    const run = await world.action({ message: 'x' }, { eventName: 'issue_comment', event })
    expect(run.errors).toMatch(/did not answer/)
    expect(run.errors).not.toContain('500')
  })
})

describe('a token that was made a moment ago', () => {
  test.each([401, 403, 404])('is waited for while git and the API answer %i', async (status) => {
    world.github.pulls = [{ number: 1, head: world.head, base: world.commits[0] }]
    world.server.on('api', () => problem(status, 'Not yet'), 2)
    for (const step of ['discover', 'advertise', 'push'] as const)
      world.server.on(step, () => ({ status }))
    const event = { issue: { number: 1, pull_request: {} } }
    await world.succeed({ message: 'ours' }, { eventName: 'issue_comment', event })
    expect(world.origin.note(world.head)).toBe('ours\n')
  })
})

describe('a server whose reads lag behind its pushes', () => {
  test.each([
    ['the tip', 0],
    ['the tree below the tip', 1],
  ])('is waited for while it lacks %s', async (_, after) => {
    lagsBehind(world, ['fetch'], { after, times: 3 })
    rival()
    await world.succeed({ message: 'ours' })
    world.server.reset()
    lagsBehind(world, ['fetch'], { after, times: 3 })
    rival()
    expect((await world.succeed({ command: 'show' })).outputs.note).toBe('rival\n\nours\n\nrival\n')
  })

  test("is waited for by track while it lacks the event's own commit", async () => {
    world.origin.setNote(world.head, '{"n": 1}', 'metrics')
    lagsBehind(world, ['fetch'], { times: 6 })
    const [sha] = world.origin.importCommits('main', 1)
    const { outputs } = await world.succeed({ command: 'track', data: 'n: 2' }, { sha })
    expect(outputs.baseline).toBe(world.head)
  })

  test('does not stop a sync', async () => {
    world.work.appendNote(world.head, 'ours')
    lagsBehind(world, ['fetch'], { times: 5 })
    rival()
    await world.succeed({ command: 'sync' }, { workspace: world.work.path })
    expect(world.origin.note(world.head)).toBe('rival\n\nours\n')
  })
})

test.each([
  [
    'takes 2 refs a push',
    () => capsRefsAPush(world, 2, withoutStatus('Pushes can not update more than 2 refs')),
  ],
  ['has no atomic pushes', () => (world.server.settings['receive.advertiseAtomic'] = 'false')],
])('sync of five refs lands on a server that %s', async (_, configure) => {
  const refs = [...'abcde']
  for (const ref of refs) world.work.appendNote(world.head, ref, ref)
  configure()
  const { stdout } = await world.succeed(
    { command: 'sync', ref: '*' },
    { workspace: world.work.path },
  )
  expect(refs.map((ref) => world.origin.note(world.head, ref))).toEqual(
    refs.map((ref) => `${ref}\n`),
  )
  expect(stdout).toContain('5 pushed')
})
