import { describe, expect, test } from '@jest/globals'
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { awkwardCheckout } from '../rig/awkward-checkout.js'
import { WRITE_TOKEN } from '../rig/git-server.js'
import { testWith } from '../rig/programs.js'
import { Repo } from '../rig/repo.js'
import { snapshot, useWorld, world } from '../rig/setup.js'

useWorld()

test.each(['v4', 'v6'])('sync works from a %s checkout too', async (style) => {
  world.origin.setNote(world.head, 'remote\n')
  await world.succeed({ command: 'sync' }, { workspace: awkwardCheckout(style).path })
  expect(world.origin.note(world.head)).toBe('remote\n\nstale\n')
})

test('a partial clone is not made to fetch', async () => {
  world.origin.git('config', 'uploadpack.allowFilter', 'true')
  const checkout = world.clone('--filter=blob:none', '--no-checkout')
  const before = snapshot(checkout.path)
  const blob = world.origin.git('rev-parse', 'main:file.txt')
  await world.succeed({ message: 'x', object: `${blob}\nHEAD~1`, path: checkout.path })
  expect(world.origin.lines('notes', 'list')).toHaveLength(2)
  expect(snapshot(checkout.path)).toEqual(before)
})

describe.each([
  [
    'points nowhere',
    () => new Repo(world.workspace, world.env).write('.git', 'gitdir: /no/such/folder\n'),
  ],
  [
    'needs a newer git',
    () => {
      const checkout = Repo.init(world.workspace, world.env)
      checkout.git('config', 'core.repositoryFormatVersion', '1')
      checkout.git('config', 'extensions.ofTheFuture', 'true')
    },
  ],
  [
    'has a broken config',
    () => Repo.init(world.workspace, world.env).write('.git/config', '[core'),
  ],
])('a checkout that %s', (_, spoil) => {
  test('fails only the steps that need a checkout', async () => {
    spoil()
    expect((await world.succeed({ message: 'x' })).notices).toContain('checkout')
    const options = { cwd: world.workspace }
    expect(
      await world.gnotes(['--remote', world.url, 'append', '-m', 'y', 'main'], options),
    ).toMatchObject({ code: 0 })
    // HEAD must fail too, as the remote's HEAD may be another commit than the checkout's.
    for (const inputs of [{ command: 'fetch' }, { message: 'z', object: 'HEAD' }])
      expect((await world.action(inputs)).errors).toMatch(/checkout.*cannot be used/)
    expect(await world.gnotes(['--remote', world.url, 'append', '-m', 'z'], options)).toMatchObject(
      { code: 128 },
    )
    expect(world.origin.note(world.head)).toBe('x\n\ny\n')
  })
})

test.each([
  [
    'borrows its objects from a folder that is gone',
    'objects/info/alternates',
    '/no/such/folder\n',
  ],
  ['has a damaged list of refs', 'packed-refs', 'garbage'],
  ['has a damaged list of shallow commits', 'shallow', 'garbage\n'],
])('a checkout that %s does not stop track', async (_, file, content) => {
  world.origin.setNote(world.commits[1], '{"n": 1}', 'metrics')
  const checkout = world.clone('--depth=1')
  checkout.write(`.git/${file}`, content)
  const inputs = { command: 'track', data: 'n: 2' }
  const { outputs } = await world.succeed(inputs, { workspace: checkout.path })
  expect(outputs).toMatchObject({ changed: 'true', baseline: world.commits[1] })
})

test('gnotes refuses a note with the token, also from a blob or the editor', async () => {
  const env = { GH_TOKEN: WRITE_TOKEN, GIT_EDITOR: 'echo $GH_TOKEN >' }
  for (const args of [['add', '-C', world.work.blob(WRITE_TOKEN)], ['add']])
    expect((await world.gnotes(args, { env })).stderr).toContain("holds the job's token")
  expect(world.work.refs('refs/notes')).toEqual([])
})

const keygenTest = testWith(['ssh-keygen'])
keygenTest('sign: true makes a commit that git verifies, with an SSH key', async () => {
  const key = join(world.folder, 'key')
  expect(spawnSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]).status).toBe(0)
  writeFileSync(`${key}.allowed`, `* ${readFileSync(`${key}.pub`, 'utf8')}`)
  const unconfigured = await world.action({ message: 'x', sign: true })
  expect(unconfigured.errors).toContain('user.signingKey')
  expect(world.origin.refs('refs/notes')).toEqual([])

  const checkout = world.clone()
  checkout.git('config', 'gpg.format', 'ssh')
  checkout.git('config', 'user.signingKey', key)
  world.server.on('push', () => world.origin.appendNote(world.head, 'rival'))
  const run = await world.succeed({ message: 'x', sign: true }, { workspace: checkout.path })
  const verified = world.origin.attempt([
    '-c',
    `gpg.ssh.allowedSignersFile=${key}.allowed`,
    'verify-commit',
    'refs/notes/commits',
  ])
  expect(verified.status).toBe(0)
  // A signed write is never queued, because another writer would then make the commit.
  expect(run.stdout).not.toContain('queue')
  expect(world.origin.note(world.head)).toBe('rival\n\nx\n')
})
