import { afterEach, describe, expect } from '@jest/globals'
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { testWith } from '../rig/programs.js'
import { issueCertificate } from '../rig/servers/certificate.js'
import { clientOf, paragraphs, TIMEOUT } from '../rig/servers/client.js'
import { DULWICH_PROGRAMS, startDulwich } from '../rig/servers/dulwich.js'
import { GIT_DAEMON_PROGRAMS, startGitDaemon } from '../rig/servers/git-daemon.js'
import { GITOLITE_PROGRAMS, startGitolite } from '../rig/servers/gitolite.js'
import { PROXIED_HTTPS_PROGRAMS, startProxiedHttps } from '../rig/servers/proxied-https.js'
import { startRelay } from '../rig/servers/relay.js'
import { folderFor, runProgram, writeLines, type Server } from '../rig/servers/server.js'
import { SSHD_PROGRAMS, startSshd } from '../rig/servers/sshd.js'
import { range, useSha256, useWorld, world } from '../rig/setup.js'

useWorld()

const running: Pick<Server, 'stop'>[] = []

async function use<T extends Server>(starting: Promise<T>): Promise<T> {
  const server = await starting
  running.push(server)
  return server
}

function script(path: string, lines: string[]): string {
  chmodSync(writeLines(path, ['#!/bin/sh', ...lines]), 0o755)
  return path
}

/** Holds a push until a second one has come, so that one of them is sure to lose. */
function forceRace(): void {
  const arrivals = folderFor(world, 'arrivals')
  script(join(world.origin.path, 'hooks/pre-receive'), [
    `cat >'${arrivals}'/$$`,
    `for try in $(seq 600); do [ $(ls '${arrivals}' | wc -l) -ge 2 ] && break; sleep 0.1; done`,
  ])
}

const append = (text: string) => ['append', '-m', text, world.head]

// These tests have their own block, so that the servers stop before the test's folder is removed.
describe('other servers', () => {
  afterEach(() => Promise.all(running.splice(0).map((one) => one.stop())))

  testWith(SSHD_PROGRAMS)('over SSH, 5,000 pull refs cost nothing', async () => {
    const server = await use(startSshd(world))
    const packed = join(world.origin.path, 'packed-refs')
    const pulls = range(5000).map((n) => `${world.head} refs/pull/${n + 2000}/head\n`)
    writeFileSync(packed, readFileSync(packed, 'utf8').replace(' sorted', '') + pulls.join(''))
    const sent = join(world.folder, 'sent')
    world.work.git('remote', 'set-url', 'origin', server.url)
    const counted = script(join(world.folder, 'counted'), [`git upload-pack "$@" | tee -a ${sent}`])
    world.work.git('config', 'remote.origin.uploadpack', counted)
    world.origin.appendNote(world.head, 'old', 'prüfung')
    for (const args of [
      ['--remote', 'origin', '--ref', 'prüfung', ...append('new')],
      ['fetch', '--all'],
    ])
      expect(await world.gnotes(args, { env: server.env })).toMatchObject({ code: 0 })
    expect(world.work.note(world.head, 'prüfung')).toBe('old\n\nnew\n')
    expect(readFileSync(sent).length).toBeLessThan(20_000)
  })

  for (const [format, version] of [
    ['sha1', 0],
    ['sha256', 0],
    ['sha256', 2],
  ])
    testWith(GIT_DAEMON_PROGRAMS)(
      `over git://, refs of ${format} are listed in protocol ${version}, whatever their names`,
      async () => {
        if (format === 'sha256') await useSha256()
        world.work.git('config', '--global', 'protocol.version', `${version}`)
        const gnotes = clientOf(world, await use(startGitDaemon(world)))
        world.origin.git('branch', '日本7', world.commits[0])
        await gnotes.succeed(['--ref', 'é0', 'append', '-m', 'one', '日本7'])
        await gnotes.succeed(['--ref', 'é0', 'append', '-m', 'two', world.commits[0]])
        expect(world.origin.note(world.commits[0], 'é0')).toBe('one\n\ntwo\n')
      },
    )

  testWith(GITOLITE_PROGRAMS)('gitolite denies a read-only key on the first try', async () => {
    const server = await use(startGitolite(world, { permission: 'R' }))
    const { code, stderr } = await clientOf(world, server).attempt(append('x'))
    expect(stderr).toContain('DENIED')
    expect(stderr).not.toMatch(/may have landed|retried|Timed out/)
    expect({ code, pushes: server.pushes() }).toEqual({ code: 128, pushes: 1 })
    expect(world.origin.refs('refs/notes')).toEqual([])
  })

  testWith(GITOLITE_PROGRAMS)(
    'where gitolite forbids deleting refs, writes still land, and stop using the queue with a remedy',
    async () => {
      const gnotes = clientOf(world, await use(startGitolite(world, { permission: 'RW' })))
      const [first, second] = ['a', 'c'].map((round) => range(3).map((n) => `${round}${n}`))
      forceRace()
      await gnotes.race('commits', first)
      expect(paragraphs(world.origin.note(world.head))).toEqual(first)
      const stuck = world.origin.refs('refs/notes-queue')

      const { stdout, stderr } = await gnotes.succeed(append('b'))
      expect((stdout + stderr).trimEnd().split('\n')).toEqual([expect.stringMatching(/RW\+/)])

      forceRace()
      await gnotes.race('commits', second)
      expect(paragraphs(world.origin.note(world.head))).toEqual([...first, 'b', ...second])
      expect(world.origin.refs('refs/notes-queue')).toEqual(stuck)
    },
  )

  for (const [what, options, service] of [
    ['takes no pushes', { writable: false }, 'receive-pack'],
    ['does not export the repository', { exported: false }, 'upload-pack'],
  ] as const) {
    testWith(GIT_DAEMON_PROGRAMS)(`a git daemon that ${what} is asked only once`, async () => {
      const server = await use(startGitDaemon(world, options))
      const { code, stderr } = await clientOf(world, server).attempt(append('x'))
      expect(stderr).toContain('access denied or repository not exported')
      expect(stderr).not.toMatch(/may have landed|retried|Timed out/)
      expect({ code, requests: server.requests(service) }).toEqual({ code: 128, requests: 1 })
      expect(world.origin.refs('refs/notes')).toEqual([])
    })
  }

  testWith(DULWICH_PROGRAMS)('sync works from a shallow clone on dulwich', async () => {
    const { origin, commits, head } = world
    const clone = world.clone('--depth=1')
    origin.appendNote(commits[0], 'from the server')
    clone.appendNote(head, 'from the clone')
    const gnotes = clientOf(world, await use(startDulwich(world)))
    await gnotes.succeed(['sync'], { cwd: clone.path })
    expect(origin.note(commits[0])).toBe('from the server\n')
    expect(origin.note(head)).toBe('from the clone\n')
    expect(clone.tip('refs/notes/commits')).toBe(origin.tip('refs/notes/commits'))
    expect(clone.lines('rev-list', 'HEAD')).toEqual([head])
    origin.fsck()
  })

  testWith(DULWICH_PROGRAMS)('a write lands though dulwich says "ok" to a lost race', async () => {
    const dulwich = await use(startDulwich(world))
    let pushes = 0
    const relay = startRelay(dulwich.url, {
      before({ method, url }) {
        if (method === 'POST' && url.endsWith('/git-receive-pack') && pushes++ === 0)
          world.origin.appendNote(world.head, 'rival')
      },
    })
    await clientOf(world, await use(relay)).succeed(append('ours'))
    expect(world.origin.note(world.head)).toBe('rival\n\nours\n')
  })

  testWith(SSHD_PROGRAMS)('an SSH key with a passphrase works through SSH_ASKPASS', async () => {
    const server = await use(startSshd(world, { passphrase: 'open sesame' }))
    const askPass = script(join(world.folder, 'askpass'), ['echo open sesame'])
    const env = { SSH_ASKPASS: askPass, SSH_ASKPASS_REQUIRE: 'force' }
    expect(server.connections()).toBe(0)
    await clientOf(world, server).succeed(append('x'), { env })
    expect(world.origin.note(world.head)).toBe('x\n')
    expect(server.connections()).toBeGreaterThan(0)
  })

  testWith(PROXIED_HTTPS_PROGRAMS)(
    'git goes through the proxy that https_proxy names',
    async () => {
      const server = await use(startProxiedHttps(world))
      const gnotes = clientOf(world, server)
      const direct = await gnotes.attempt(append('direct'), { env: { https_proxy: undefined } })
      expect(direct).toMatchObject({ code: 128, stderr: expect.stringContaining('403') })
      expect(server.tunnels()).toBe(0)
      await gnotes.succeed(append('proxied'))
      expect(server.tunnels()).toBeGreaterThan(0)
      expect(world.origin.note(world.head)).toBe('proxied\n')
    },
  )

  describe('an API whose certificate only git trusts', () => {
    /** Writes a note on a comment event, where only the API can tell which commit is meant. */
    async function writeOnComment({ nodeTrustsIt }: { nodeTrustsIt: boolean }) {
      const { ca, ...tls } = issueCertificate(world)
      const { origin } = new URL((await use(startRelay(world.url, { tls }))).url)
      world.github.pulls = [{ number: 7, head: world.commits[1], base: world.commits[0] }]
      return world.action(
        { message: 'x', timeout: TIMEOUT },
        {
          eventName: 'issue_comment',
          event: { action: 'created', issue: { number: 7, pull_request: {} } },
          env: {
            GITHUB_SERVER_URL: origin,
            GITHUB_API_URL: `${origin}/api`,
            GIT_SSL_CAINFO: ca,
            NODE_EXTRA_CA_CERTS: nodeTrustsIt ? ca : undefined,
          },
        },
      )
    }

    testWith(['openssl'])('gives an error that names NODE_EXTRA_CA_CERTS', async () => {
      const { code, errors } = await writeOnComment({ nodeTrustsIt: false })
      expect({ code, errors }).toEqual({
        code: 1,
        errors: expect.stringContaining('NODE_EXTRA_CA_CERTS'),
      })
      expect(world.server.count('api')).toBe(0)
    })

    testWith(['openssl'])('works once NODE_EXTRA_CA_CERTS is set', async () => {
      expect(await writeOnComment({ nodeTrustsIt: true })).toMatchObject({ code: 0, errors: '' })
      expect(world.origin.note(world.commits[1])).toBe('x\n')
    })
  })

  testWith(['gpg', 'gpg-agent', 'gpgconf'])(
    'sign: true makes a commit that git verifies, with a GPG key',
    async () => {
      // The folder's name is short, as the agent's socket lies in it and a socket's path is
      // limited.
      const env = { ...world.env, GNUPGHOME: join(world.folder, 'g') }
      mkdirSync(env.GNUPGHOME, { mode: 0o700 })
      running.push({ stop: async () => runProgram(['gpgconf', '--kill', 'all'], env) })
      const owner = 'Signer <signer@example.com>'
      runProgram(['gpg', '--batch', '--passphrase', '', '--quick-gen-key', owner, 'ed25519'], env)
      const checkout = world.clone()
      checkout.git('config', 'user.signingKey', 'signer@example.com')

      await world.succeed({ message: 'x', sign: true }, { workspace: checkout.path, env })
      const verified = world.origin.attempt(['verify-commit', 'refs/notes/commits'], { env })
      expect(verified.stderr.toString()).toContain(`Good signature from "${owner}"`)
      expect(verified.status).toBe(0)
      expect(world.origin.note(world.head)).toBe('x\n')
    },
  )
})
