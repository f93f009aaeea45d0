import { expect, test } from '@jest/globals'
import { readdirSync, readFileSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { WRITE_TOKEN } from '../rig/git-server.js'
import { SSHD_PROGRAMS, startSshd } from '../rig/servers/sshd.js'
import { useWorld, world } from '../rig/setup.js'
import { GNOTES_COMMAND as gnotes, onTerminal, terminalTest } from '../rig/terminal.js'

useWorld()

const leftovers = () => readdirSync(world.folder).filter((name) => name.startsWith('git-notes-'))
const times = (text: string, part: string) => text.split(part).length - 1

terminalTest()('a write to a remote prints its closing line only on a terminal', async () => {
  const env = world.credentials
  expect(await onTerminal(world, `${gnotes} append -m x --remote ${world.url}`, { env })).toEqual({
    code: 0,
    screen: `Wrote the note on ${world.head} in refs/notes/commits on ${world.url}.\n`,
  })
  const piped = await world.gnotes(['--remote', world.url, 'append', '-m', 'y'])
  expect(piped).toMatchObject({ code: 0, stdout: '', stderr: '' })
})

terminalTest()('a password is asked for once, also under a race, and is not kept', async () => {
  const answers: [RegExp, string][] = [
    [/Username for .*: $/, 'me'],
    [/Password for .*: $/, WRITE_TOKEN],
  ]
  world.server.on('push', () => world.origin.appendNote(world.head, 'rival'))
  for (const command of [`--remote ${world.url} append -m x`, `sync --all ${world.url}`]) {
    world.work.appendNote('HEAD^', 'mine')
    const { code, screen } = await onTerminal(world, `${gnotes} ${command}`, { answers })
    expect([code, times(screen, 'Username for'), times(screen, 'Password for')]).toEqual([0, 1, 1])
  }
  expect(world.origin.note(world.head)).toBe('rival\n\nx\n')
  expect(leftovers()).toEqual([])
})

terminalTest()('a wrong password is not asked for again', async () => {
  const { code, screen } = await onTerminal(world, `${gnotes} --remote ${world.url} list`, {
    answers: [[/(?:Username|Password) for .*: $/, 'wrong']],
  })
  expect([code, times(screen, 'Password for')]).toEqual([128, 1])
})

terminalTest(SSHD_PROGRAMS)('a passphrase is asked for once, on one connection', async () => {
  const sshd = await startSshd(world, { passphrase: 'open sesame' })
  try {
    for (const [index, command] of ['add -m hello main~2', 'show main~2', 'sync'].entries()) {
      const { code, screen } = await onTerminal(
        world,
        `${command === 'sync' ? '' : `cd "${world.workspace}" &&`} ${gnotes} --remote ${sshd.url} ${command}`,
        { env: sshd.env, answers: [[/Enter passphrase .*: $/, 'open sesame']] },
      )
      expect({ code, screen }).toMatchObject({ code: 0 })
      expect([times(screen, 'Enter passphrase'), sshd.connections()]).toEqual([1, index + 1])
    }
    expect(world.work.note('main~2')).toBe('hello\n')
    expect(leftovers()).toEqual([])
  } finally {
    await sshd.stop()
  }
})

terminalTest(['bash'])('Ctrl-C cleans up, and stops a shell loop', async () => {
  const loop = `for n in 1 2; do ${gnotes} --remote ${world.url} append -m x; echo round; done`
  const { screen } = await onTerminal(world, `bash -c '${loop}'`, {
    env: world.credentials,
    onStart: (type) => world.server.on('advertise', () => (type('\x03'), 'hang')),
  })
  expect(screen).not.toContain('round')
  expect(world.server.count('advertise')).toBe(1)
  expect(leftovers()).toEqual([])
})

terminalTest()("log uses git's pager and colours", async () => {
  world.work.setNote('HEAD', 'built\n')
  const paged = join(world.folder, 'paged')
  world.work.git('config', 'core.pager', `cat >"${paged}"`)
  world.work.git('config', 'color.diff.commit', 'blue')
  expect(await onTerminal(world, `${gnotes} log -2`)).toEqual({ code: 0, screen: '' })
  const gits = world.work.bytes(['log', '-2', '--color', '--no-decorate']).toString()
  expect(readFileSync(paged, 'utf8')).toBe(gits)
  expect((await onTerminal(world, `${gnotes} --no-pager log -2`)).screen).toBe(gits)
})

test('gnotes soon gives up on a server that has never answered, unless --timeout is given', async () => {
  // This server listens on a local port, and closes each connection without an answer.
  let connections = 0
  const mute = createServer((socket) => (connections++, socket.destroy()))
  await new Promise<void>((resolve) => mute.listen(0, '127.0.0.1', resolve))
  const url = `http://127.0.0.1:${(mute.address() as AddressInfo).port}/octo/app`
  try {
    const wrongScheme = world.url.replace('http:', 'https:')
    const [hasty, patient, scheme] = await Promise.all(
      [[url], [url, '--timeout', '4'], [wrongScheme]].map((args) =>
        world.gnotes(['show', '--remote', ...args]),
      ),
    )
    for (const { code, stderr } of [hasty, patient, scheme]) {
      const lines = stderr.trim().split('\n')
      expect({ code, lines }).toEqual({ code: 128, lines: [...new Set(lines)] })
    }
    expect(hasty.stderr).toContain('--timeout')
    expect(patient.stderr).toContain('4 s')
    expect(connections).toBeGreaterThan(2)
  } finally {
    mute.close()
  }
})
