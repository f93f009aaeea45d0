import { expect, test } from '@jest/globals'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { awkwardCheckout, basic } from '../rig/awkward-checkout.js'
import { GitServer, READ_TOKEN, WRITE_TOKEN } from '../rig/git-server.js'
import { runHere } from '../rig/in-process.js'
import { posixTest, snapshot, useWorld, world } from '../rig/setup.js'

useWorld()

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

test("a write uses the checkout's core.notesRef, and can annotate a commit that only the checkout has", async () => {
  const checkout = world.clone()
  checkout.git('config', 'core.notesRef', 'refs/notes/mine')
  const local = checkout.commit('Not pushed yet')
  await world.succeed({ message: 'x', object: 'HEAD' }, { workspace: checkout.path })
  expect(world.origin.note(local, 'mine')).toBe('x\n')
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
  const run = await runHere(inputs)
  expect(run.errors).toMatch(new RegExp(`"${name}" holds the job's token`))
  expect(run.stdout + run.errors + run.summary).not.toContain('ghs_')
  expect(world.origin.refs('refs/notes')).toEqual([])
})

test('the token is refused before the first request, and stays out of the log', async () => {
  const run = await world.action({ message: 'x', ref: WRITE_TOKEN })
  expect(run.errors).toContain(`"ref" holds the job's token`)
  expect(run.stdout + run.summary).not.toContain('ghs_')
  expect(world.server.count()).toBe(0)
})

test('gnotes refuses the token of its environment too', async () => {
  const run = await world.gnotes(['add', '-m', WRITE_TOKEN], { env: { GH_TOKEN: WRITE_TOKEN } })
  expect(run).toMatchObject({ code: 128, stderr: expect.stringContaining('token') })
  expect([run.stderr.includes('ghs_'), world.work.refs('refs/notes')]).toEqual([false, []])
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

test('the token does not follow a rewrite of the address to another server', async () => {
  const elsewhere = await new GitServer(world.folder, world.env).start()
  world.work.git('config', '--global', `url.${elsewhere.url}/.insteadOf`, `${world.server.url}/`)
  const onSpawn = (child) => void elsewhere.asked.then(() => child.kill())
  await world.action({ message: 'x' }, { onSpawn }).finally(() => elsewhere.stop())
  expect(elsewhere.exchanges.flatMap(({ authorizations }) => authorizations)).toEqual([])
  expect(elsewhere.count()).toBeGreaterThan(0)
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
