import { afterAll, beforeAll, describe, expect, test } from '@jest/globals'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { GitConfig } from '../../src/git/config.js'
import { Git } from '../../src/git/git.js'
import { Scratch } from '../../src/git/scratch.js'
import { HttpTransport } from '../../src/git/transport/http-transport.js'
import { PlainTransport } from '../../src/git/transport/plain-transport.js'
import { routeTo } from '../../src/git/transport/route.js'
import { withLocalStore } from '../rig/engine.js'
import { WRITE_TOKEN } from '../rig/git-server.js'
import { fakeId } from '../rig/setup.js'
import { World } from '../rig/world.js'

// One world serves all of these tests, so each keeps to refs of its own.
let world: World
beforeAll(async () => {
  world = await World.create({ isLivedIn: false })
})
afterAll(() => world.dispose())

async function withTransport(kind: string, use) {
  const git = new Git({ env: world.env })
  const config = await GitConfig.readGlobal(git)
  const [url, token] = kind === 'HTTP' ? [world.url, WRITE_TOKEN] : [world.origin.path]
  const scratch = new Scratch(
    routeTo(git, { url, token, config, name: undefined }).git,
    world.folder,
  )
  scratch.borrow(join(world.origin.path, 'objects'))
  const transport = new (kind === 'HTTP' ? HttpTransport : PlainTransport)(scratch, url)
  try {
    return await use(transport)
  } finally {
    await transport.close()
    await scratch.remove()
  }
}

describe.each(['HTTP', 'plain'])('a push by %s git', (kind) => {
  test('moves no ref if one would move back, or has moved since it was to be deleted', async () => {
    const [first, second] = world.commits
    const [ref, other] = [`refs/notes/${kind}/taken`, `refs/notes/${kind}/new`]
    world.origin.write(ref, `${second}\n`)
    const creation = { ref: other, from: undefined, to: first }
    await withTransport(kind, async (transport) => {
      for (const update of [
        { ref, from: second, to: first },
        { ref, from: first, to: undefined },
      ])
        expect(await transport.push({ updates: [creation, update], atomic: true })).toBeDefined()
    })
    expect([world.origin.tip(ref), world.origin.tip(other)]).toEqual([second, undefined])
  })

  test('tells that it has left, and is checked afterwards unless the server is modern', async () => {
    world.server.speaksVersion2 = false
    let hasLeft = false
    const updates = [{ ref: `refs/notes/${kind}/sent`, from: undefined, to: world.head }]
    await withTransport(kind, async (transport) => {
      const failure = await transport.push({
        updates,
        atomic: false,
        onSend: () => (hasLeft = true),
      })
      expect([failure, hasLeft, await transport.isOkFinal()]).toEqual([undefined, true, false])
    }).finally(() => (world.server.speaksVersion2 = true))
  })
})

test('the server is asked for the notes refs alone, however many branches it has', async () => {
  await withTransport('HTTP', (transport) => transport.list(['refs/notes/absent/*']))
  const { step, bytesDown } = world.server.exchanges.at(-1)
  expect([step, bytesDown]).toEqual(['ls-refs', '0000'.length])
})

test('a push that the server has not confirmed is a failure', async () => {
  const headers = { 'content-type': 'application/x-git-receive-pack-result' }
  world.server.on('push', () => ({ status: 200, headers, body: '' }))
  const updates = [{ ref: 'refs/notes/unconfirmed', from: undefined, to: world.head }]
  const push = (transport) => transport.push({ updates, atomic: false })
  expect(await withTransport('HTTP', push)).toBeDefined()
})

test('plain git does not take a web page for a repository without notes', async () => {
  const page = { status: 200, headers: { 'content-type': 'text/html' }, body: '' }
  world.server.on('any', () => page, Infinity)
  const listing = withTransport('HTTP', (transport) => transport.list(['refs/notes/commits']))
  await expect(listing.finally(() => world.server.reset())).rejects.toThrow(
    'not in the git protocol',
  )
})

test('a local ref whose commit is lost is not taken for one without notes', async () => {
  world.work.write('.git/refs/notes/lost/ref', `${fakeId('lost')}\n`)
  const listing = withLocalStore(world.work, (store) => store.list(['refs/notes/lost/ref']))
  await expect(listing).rejects.toThrow('missing from this repository')
  rmSync(join(world.work.path, '.git/refs/notes/lost/ref'))
})

describe('a local write', () => {
  test.each(['create', 'move'])(
    'starts again where a rival was first to %s a ref',
    async (verb) => {
      const { work } = world
      const [first, second, third] = world.commits
      const refs = [`refs/notes/${verb}/raced`, `refs/notes/${verb}/other`]
      if (verb === 'move') work.write(`.git/${refs[0]}`, `${first}\n`)
      const seen = []
      const plan = async ({ tips }) => {
        if (seen.push([...tips]) === 1) work.write(`.git/${refs[0]}`, `${second}\n`)
        return { updates: new Map(refs.map((ref) => [ref, third])), subject: 'Write' }
      }
      await withLocalStore(work, (store) => store.update({ refs, plan }))
      expect(seen.slice(1)).toEqual([[[refs[0], second]]])
      expect(work.lines('rev-parse', ...refs)).toEqual([third, third])
    },
  )

  test('fails where git cannot move the ref', async () => {
    let rounds = 0
    const plan = async () => {
      if (rounds++ > 0) throw new Error('It took the failure for a race.')
      return { updates: new Map([['refs/notes/stuck', fakeId('absent')]]), subject: 'Write' }
    }
    const update = withLocalStore(world.work, (store) =>
      store.update({ refs: ['refs/notes/stuck'], plan }),
    )
    await expect(update).rejects.toThrow('git update-ref failed')
  })
})

test('a scratch repository uses no part of the repository that the environment names', async () => {
  const elsewhere = join(world.folder, 'elsewhere')
  const names = ['DIR', 'COMMON_DIR', 'OBJECT_DIRECTORY', 'INDEX_FILE', 'SHALLOW_FILE', 'WORK_TREE']
  const env = Object.fromEntries(names.map((name) => [`GIT_${name}`, elsewhere]))
  const scratch = new Scratch(new Git({ env: { ...world.env, ...env } }), world.folder)
  expect(Object.values(scratch.git.env)).not.toContain(elsewhere)
  await scratch.remove()
  expect(existsSync(scratch.path)).toBe(false)
})
