import { describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { diverge, divergedCheckout, doc } from '../rig/diverged.js'
import { succeedHere } from '../rig/in-process.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

describe('merge', () => {
  test('lands once, even if another writer pushes first or the reply is lost', async () => {
    diverge('commits', 'a')
    world.server.on('push', () => world.origin.appendNote(world.head, 'rival'))
    let pushes = 0
    world.server.on(
      'push',
      () =>
        ++pushes === 2
          ? { loseReply: () => world.origin.appendNote(world.head, 'later') }
          : undefined,
      2,
    )
    const run = await world.succeed({ command: 'merge', from: 'a' })
    expect(world.origin.note(world.head)).toBe('base\n\ncommits\n\nrival\n\na\n\nlater\n')
    expect(run.outputs).toMatchObject({
      changed: 'true',
      commit: world.origin.tip('refs/notes/commits^'),
    })
  })

  test("uses the strategy in git's config unless the input names one", async () => {
    diverge('commits', 'a')
    const checkout = world.clone()
    checkout.git('config', 'notes.mergeStrategy', 'ours')
    checkout.git('config', 'notes.commits.mergeStrategy', 'union')
    await world.succeed({ command: 'merge', from: 'a' }, { workspace: checkout.path })
    expect(world.origin.note(world.head)).toBe('base\n\ncommits\n\nbase\n\na\n')
  })

  test('costs the same requests and processes for 5 differences as for 400', async () => {
    const { origin } = world
    const cost = async (count: number) => {
      origin.importNotes(
        `refs/notes/to${count}`,
        range(3000).map((n) => [fakeId(n), 'base\n']),
      )
      origin.git('update-ref', `refs/notes/from${count}`, `refs/notes/to${count}`)
      for (const side of ['to', 'from']) {
        origin.importNotes(
          `refs/notes/${side}${count}`,
          range(101 + count).map((n) => [
            fakeId(n),
            n < count ? `base\n\n${side} ${n}\n` : 'base\n',
          ]),
        )
      }
      world.server.reset()
      const trace = join(world.folder, `trace${count}`)
      await world.succeed(
        { command: 'merge', ref: `to${count}`, from: `from${count}` },
        { env: { GIT_TRACE: trace } },
      )
      expect(origin.note(fakeId(3), `to${count}`)).toBe('base\n\nto 3\n\nfrom 3\n')
      return {
        requests: world.server.count(),
        processes: readFileSync(trace, 'utf8').match(/built-in/g).length,
      }
    }
    const [few, many] = [await cost(5), await cost(400)]
    expect(many.requests).toBe(few.requests)
    // A large read and a large write each start one more git process.
    expect(many.processes).toBeLessThanOrEqual(few.processes + 5)
  })
})

describe('fetch and sync', () => {
  test('sync works where the notes themselves were fetched shallowly', async () => {
    diverge('commits')
    const checkout = world.clone()
    checkout.git('fetch', '-q', '--depth=1', 'origin', 'refs/notes/*:refs/notes/*')
    checkout.appendNote(world.head, 'local')
    world.origin.appendNote(world.head, 'remote')
    await world.succeed({ command: 'sync' }, { workspace: checkout.path })
    expect(world.origin.note(world.head)).toBe('base\n\ncommits\n\nremote\n\nlocal\n')
  })

  test('a dry run and a conflict leave both sides as they were', async () => {
    diverge('commits')
    const checkout = world.clone()
    checkout.appendNote(world.head, 'local')
    const tips = () => [checkout, world.origin].map((repo) => repo.tip('refs/notes/commits'))
    const before = tips()
    expect(
      (await world.succeed({ command: 'sync', 'dry-run': true }, { workspace: checkout.path }))
        .outputs.changed,
    ).toBe('false')
    expect(
      (await world.action({ command: 'sync', strategy: 'manual' }, { workspace: checkout.path }))
        .code,
    ).toBe(1)
    expect(tips()).toEqual(before)
  })
})

describe('JSON documents under the default strategy', () => {
  test('a list that both sides have extended is a conflict, unless it has one record a line', async () => {
    const checkout = divergedCheckout({ linux: 1, runs: [1] }, { linux: 1, runs: [2] })
    const options = { workspace: checkout.path }
    expect((await world.action({ command: 'sync' }, options)).code).toBe(1)
    checkout.setNote(world.head, '{"run":1}\n', 'records')
    world.origin.setNote(world.head, '{"run":2}\n', 'records')
    await world.succeed({ command: 'sync', ref: 'records' }, options)
    expect(world.origin.note(world.head, 'records').match(/\d/g)).toEqual(['2', '1'])
  })

  test.each([
    { command: 'fetch' },
    { command: 'sync' },
    { command: 'merge', from: 'local' },
    { command: 'sync', strategy: 'json' },
  ])(
    '%j stops at one key changed two ways, and advises a strategy that settles it',
    async (inputs) => {
      const checkout = divergedCheckout({ linux: 2 }, { linux: 3 })
      checkout.git('push', '-q', 'origin', 'refs/notes/commits:refs/notes/local')
      const run = await world.action(inputs, { workspace: checkout.path })
      expect(run).toMatchObject({ code: 1, outputs: { conflicts: JSON.stringify([world.head]) } })
      expect(run.errors).toContain('"ours" or "theirs"')
      expect(run.errors).not.toContain('combine')
      expect([checkout.note(world.head), world.origin.note(world.head)]).toEqual([
        doc({ linux: 2 }),
        doc({ linux: 3 }),
      ])
    },
  )

  test('of writers that race under combine, only the one that would spoil the document fails', async () => {
    world.origin.setNote(world.head, doc({ a: 0 }))
    const messages = [...range(4).map((n) => doc({ [`k${n}`]: n })), 'text']
    const runs = await Promise.all(
      messages.map((message) => world.action({ message, strategy: 'combine' })),
    )
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0, 1])
    expect(world.origin.note(world.head)).toBe(doc({ a: 0, k0: 0, k1: 1, k2: 2, k3: 3 }))
  })

  test('merge joins by key a document that PowerShell saved', async () => {
    world.origin.setNote(world.head, `\uFEFF${doc({ win: 1 }).replaceAll('\n', '\r\n')}`, 'win')
    world.origin.setNote(world.head, doc({ mac: 2 }))
    await succeedHere({ command: 'merge', from: 'win' })
    expect(world.origin.note(world.head)).toBe(doc({ mac: 2, win: 1 }))
  })
})
