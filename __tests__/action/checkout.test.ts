import { describe, expect, test } from '@jest/globals'
import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { GitServer, READ_TOKEN, WRITE_TOKEN } from '../rig/git-server.js'
import { testWith } from '../rig/programs.js'
import { Repo } from '../rig/repo.js'
import { posixTest, snapshot, useWorld, world } from '../rig/setup.js'

useWorld()

const basic = (token: string) => Buffer.from(`x-access-token:${token}`).toString('base64')

/** As actions/checkout leaves it, with everything that has tripped other tools. */
function awkwardCheckout(style: string) {
  const checkout = world.clone('--depth=1')
  checkout.git('remote', 'set-url', 'origin', world.url)
  const header = [
    `http.${world.server.url}/.extraheader`,
    `AUTHORIZATION: basic ${basic(READ_TOKEN)}`,
  ]
  if (style === 'v4') checkout.git('config', ...header)
  else {
    const credentials = join(world.folder, 'git-credentials.config')
    checkout.git('config', '--file', credentials, ...header)
    checkout.git(
      'config',
      `includeIf.gitdir:${checkout.path.replaceAll('\\', '/')}/.git.path`,
      credentials,
    )
  }
  checkout.setNote(world.head, 'stale\n')
  for (const hook of ['pre-push', 'reference-transaction']) {
    checkout.write(`.git/hooks/${hook}`, '#!/bin/sh\nexit 1\n')
    chmodSync(join(checkout.path, '.git/hooks', hook), 0o755)
  }
  return checkout
}

test.each(['v4', 'v6'])(
  'the note lands with our token, and a %s checkout is unchanged',
  async (style) => {
    world.origin.setNote(world.head, 'remote\n')
    const checkout = awkwardCheckout(style)
    const before = snapshot(checkout.path)
    await world.succeed({ message: 'new', object: 'HEAD\nHEAD~2' }, { workspace: checkout.path })
    expect(world.origin.note(world.head)).toBe('remote\n\nnew\n')
    expect(world.origin.note(world.commits[0])).toBe('new\n')
    expect(snapshot(checkout.path)).toEqual(before)
    expect(new Set(world.server.exchanges.flatMap(({ authorizations }) => authorizations))).toEqual(
      new Set([`basic ${basic(WRITE_TOKEN)}`]),
    )
  },
)

test.each(['v4', 'v6'])('sync works from a %s checkout too', async (style) => {
  world.origin.setNote(world.head, 'remote\n')
  await world.succeed({ command: 'sync' }, { workspace: awkwardCheckout(style).path })
  expect(world.origin.note(world.head)).toBe('stale\n\nremote\n')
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

test("takes the checkout's core.notesRef, and a commit that only it has", async () => {
  const checkout = world.clone()
  checkout.git('config', 'core.notesRef', 'refs/notes/mine')
  const local = checkout.commit('Not pushed yet')
  await world.succeed({ message: 'x', object: 'HEAD' }, { workspace: checkout.path })
  expect(world.origin.note(local, 'mine')).toBe('x\n')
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
  test('stops only what needs it', async () => {
    spoil()
    expect((await world.succeed({ message: 'x' })).notices).toContain('checkout')
    const options = { cwd: world.workspace }
    expect(
      await world.gnotes(['--remote', world.url, 'append', '-m', 'y', 'main'], options),
    ).toMatchObject({ code: 0 })
    // The remote's HEAD is not the checkout's.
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

posixTest('a git in the working folder is never run', async () => {
  const checkout = world.clone('--depth=1')
  checkout.script('git', `echo run > "${world.folder}/planted"; exit 1`)
  const env = { PATH: `.::${world.env.PATH}` }
  await world.succeed({ message: 'x' }, { workspace: checkout.path, env })
  expect(existsSync(join(world.folder, 'planted'))).toBe(false)
})

test.each([
  ['message', { message: `token ${WRITE_TOKEN}` }],
  ['data', { data: `Header: basic ${basic(WRITE_TOKEN)}` }],
  ['commit-message', { message: 'x', 'commit-message': WRITE_TOKEN }],
  ['ref', { message: 'x', ref: WRITE_TOKEN }],
  ['traced.log', { file: 'traced.log' }],
  ['traced.log', { file: 'traced.log', strategy: 'json' }],
  ['wide.log', { file: 'wide.log', stripspace: false }],
  ['wrapped.log', { file: 'wrapped.log' }],
  ['other.log', { file: 'other.log', 'github-token': READ_TOKEN }],
])('the token in %s is refused, and not shown', async (name, inputs) => {
  const write = (file: string, content) => writeFileSync(join(world.workspace, file), content)
  write('traced.log', `+ curl -H 'Authorization: Basic ${btoa(`me:${WRITE_TOKEN}`)}'`)
  write('wide.log', Buffer.from(`\ufeff${WRITE_TOKEN}`, 'utf16le'))
  write('wrapped.log', btoa(`me:${WRITE_TOKEN}`).replace(/.{20}/g, '$&\r\n'))
  write('other.log', READ_TOKEN)
  const run = await world.action(inputs)
  expect(run.errors).toMatch(new RegExp(`"${name}" holds the job's token`))
  expect(run.stdout + run.summary).not.toContain('ghs_')
  expect(world.server.count()).toBe(0)
})

test('gnotes refuses the token of its environment too', async () => {
  const run = await world.gnotes(['add', '-m', WRITE_TOKEN], { env: { GH_TOKEN: WRITE_TOKEN } })
  expect(run).toMatchObject({ code: 128, stderr: expect.stringContaining('token') })
  expect([run.stderr.includes('ghs_'), world.work.refs('refs/notes')]).toEqual([false, []])
})

test('gnotes refuses it from a blob and from the editor', async () => {
  const env = { GH_TOKEN: WRITE_TOKEN, GIT_EDITOR: 'echo $GH_TOKEN >' }
  for (const args of [['add', '-C', world.work.blob(WRITE_TOKEN)], ['add']])
    expect((await world.gnotes(args, { env })).stderr).toContain("holds the job's token")
  expect(world.work.refs('refs/notes')).toEqual([])
})

test('sync does not publish the token, even from an earlier version of a note', async () => {
  const { work } = world
  for (const text of [`+ login ${WRITE_TOKEN}\n`, 'redacted\n']) work.setNote('HEAD', text)
  const run = await world.action({ command: 'sync' }, { workspace: work.path })
  expect(run.errors).toMatch(/refs\/notes\/commits holds the job's token/)
  expect((await world.gnotes(['sync'], { env: { GH_TOKEN: WRITE_TOKEN } })).code).toBe(128)
  expect(world.origin.refs('refs/notes')).toEqual([])
})

test('the token does not follow a redirect', async () => {
  const elsewhere = await new GitServer(world.folder, world.env).start()
  world.server.on(
    'any',
    ({ url }) => ({ status: 302, headers: { location: elsewhere.url + url } }),
    Infinity,
  )
  const run = await world.action({ message: 'x' }).finally(() => elsewhere.stop())
  expect(run.errors).toContain('redirects')
  expect(elsewhere.count()).toBe(0)
})

test('the token is in no argument list and no file', async () => {
  const trace = join(world.folder, 'trace')
  let files: string[] = []
  let contents = ''
  world.server.on('push', () => {
    files = Object.keys(snapshot(world.folder))
    contents = files.map((path) => readFileSync(path, 'latin1')).join('')
  })
  await world.succeed({ message: 'x' }, { env: { GIT_TRACE: trace } })
  expect(files.some((path) => path.includes('git-notes-'))).toBe(true)
  expect(contents).toContain('send-pack')
  expect([WRITE_TOKEN, basic(WRITE_TOKEN)].filter((secret) => contents.includes(secret))).toEqual(
    [],
  )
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
  // A signed write is never handed to another writer.
  expect(run.stdout).not.toContain('queue')
  expect(world.origin.note(world.head)).toBe('rival\n\nx\n')
})
