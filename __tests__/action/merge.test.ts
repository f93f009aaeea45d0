import { describe, expect, test } from '@jest/globals'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

/** Refs that share a note, and then each append their own name to it. */
function diverge(...names: string[]) {
  const { origin, head } = world
  origin.setNote(head, 'base\n', 'seed')
  for (const name of names) {
    origin.git('update-ref', `refs/notes/${name}`, 'refs/notes/seed')
    origin.appendNote(head, name, name)
  }
  origin.git('update-ref', '-d', 'refs/notes/seed')
}

describe('merge', () => {
  test('folds a glob into the ref with one push, and then has nothing to do', async () => {
    diverge('commits', 'team/a', 'team/b/c')
    const inputs = { command: 'merge', from: 'refs/notes/team/*' }
    await world.succeed(inputs)
    expect(world.origin.note(world.head)).toBe('base\n\ncommits\n\nteam/a\n\nteam/b/c\n')
    expect((await world.succeed(inputs)).outputs).toMatchObject({
      changed: 'false',
      commit: world.origin.tip('refs/notes/commits'),
    })
    expect(world.server.count('push')).toBe(1)
    expect(world.origin.fsck()).toBe('')
  })

  test('creates or fast-forwards the ref where it can', async () => {
    diverge('a')
    await world.succeed({ command: 'merge', from: 'a' })
    for (const n of range(3)) world.origin.appendNote(world.head, `${n}`, 'a')
    await world.succeed({ command: 'merge', from: 'a' })
    expect(world.origin.tip('refs/notes/commits')).toBe(world.origin.tip('refs/notes/a'))
  })

  test('is redone on the new tip after a lost race, and known after a lost reply', async () => {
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

  test('a named source has to exist; a glob need not match', async () => {
    expect((await world.action({ command: 'merge', from: 'typo' })).errors).toContain(
      'refs/notes/typo: there is no such ref',
    )
    expect((await world.succeed({ command: 'merge', from: 'team/*' })).notices).toContain(
      'No notes ref matches refs/notes/team/*',
    )
  })

  test('under manual it lists the conflicts with both texts, and pushes nothing', async () => {
    diverge('commits', 'team/a')
    const run = await world.action({ command: 'merge', from: 'team/*', strategy: 'manual' })
    expect(run).toMatchObject({
      code: 1,
      outputs: { conflicts: JSON.stringify([world.head]), changed: 'false' },
    })
    expect(run.summary).toMatch(/<pre>base\n\ncommits<\/pre>[^]*<pre>base\n\nteam\/a<\/pre>/)
    expect(world.server.count('push')).toBe(0)
  })

  test('the configured strategy comes between the input and the default', async () => {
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
    // Large reads and writes each start one git of their own.
    expect(many.processes).toBeLessThanOrEqual(few.processes + 5)
  })
})

describe('fetch and sync', () => {
  test('fetch keeps a note that was never pushed, and leaves a full clone full', async () => {
    diverge('commits')
    const checkout = world.clone()
    checkout.git('fetch', '-q', 'origin', 'refs/notes/*:refs/notes/*')
    checkout.appendNote(world.head, 'local')
    world.origin.appendNote(world.head, 'remote')
    const config = checkout.git('config', '--local', '--list')
    const run = await world.succeed({ command: 'fetch' }, { workspace: checkout.path })
    expect(checkout.note(world.head)).toBe('base\n\ncommits\n\nlocal\n\nremote\n')
    expect(run.outputs.changed).toBe('true')
    expect(world.server.count('push')).toBe(0)
    expect(existsSync(join(checkout.path, '.git/shallow'))).toBe(false)
    expect(checkout.git('config', '--local', '--list')).toBe(config)
    expect(checkout.fsck()).toBe('')
  })

  test('sync publishes notes that were begun without fetching, from a shallow clone, atomically', async () => {
    diverge('ci/a', 'ci/remote', 'other')
    const checkout = world.clone('--depth=1')
    checkout.appendNote(world.head, 'mine', 'ci/a')
    checkout.appendNote(world.head, 'new', 'ci/local')
    world.server.on('push', ({ body }) => {
      expect(body.toString('latin1')).toContain(' atomic')
      world.origin.appendNote(world.head, 'rival', 'ci/a')
    })
    await world.succeed({ command: 'sync', ref: 'ci/*' }, { workspace: checkout.path })
    expect(world.origin.note(world.head, 'ci/a')).toBe('mine\n\nbase\n\nci/a\n\nrival\n')
    expect(checkout.git('for-each-ref', 'refs/notes')).toBe(
      world.origin.git('for-each-ref', 'refs/notes/ci'),
    )
    expect(checkout.refs('refs/notes')).toHaveLength(3)
    expect(checkout.git('rev-list', '--count', 'HEAD')).toBe('1')
    expect(checkout.fsck() + world.origin.fsck()).toBe('')
    expect(
      (await world.succeed({ command: 'sync', ref: 'ci/*' }, { workspace: checkout.path })).outputs
        .changed,
    ).toBe('false')
  })

  test('sync works where the notes themselves were fetched shallowly', async () => {
    diverge('commits')
    const checkout = world.clone()
    checkout.git('fetch', '-q', '--depth=1', 'origin', 'refs/notes/*:refs/notes/*')
    checkout.appendNote(world.head, 'local')
    world.origin.appendNote(world.head, 'remote')
    await world.succeed({ command: 'sync' }, { workspace: checkout.path })
    expect(world.origin.note(world.head)).toBe('base\n\ncommits\n\nlocal\n\nremote\n')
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

  test('they say that they need a checkout', async () => {
    expect((await world.action({ command: 'fetch' })).errors).toContain('needs a checkout')
  })
})

describe('JSON documents under the default strategy', () => {
  const doc = (value: object) => `${JSON.stringify(value, null, 2)}\n`

  function divergedCheckout(local: object, remote: object) {
    world.origin.setNote(world.head, doc({ linux: 1 }))
    const checkout = world.clone()
    checkout.git('fetch', '-q', 'origin', 'refs/notes/*:refs/notes/*')
    checkout.setNote(world.head, doc(local))
    world.origin.setNote(world.head, doc(remote))
    return checkout
  }

  test('sync gives one document with the keys of both', async () => {
    const checkout = divergedCheckout({ linux: 1, manual: 3 }, { linux: 1, mac: 2 })
    await world.succeed({ command: 'sync' }, { workspace: checkout.path })
    expect(world.origin.note(world.head)).toBe(doc({ linux: 1, mac: 2, manual: 3 }))
  })

  test('a list that both sides have extended is a conflict, and one record a line is text', async () => {
    const checkout = divergedCheckout({ linux: 1, runs: [1] }, { linux: 1, runs: [2] })
    const options = { workspace: checkout.path }
    expect((await world.action({ command: 'sync' }, options)).code).toBe(1)
    checkout.setNote(world.head, '{"run":1}\n', 'records')
    world.origin.setNote(world.head, '{"run":2}\n', 'records')
    await world.succeed({ command: 'sync', ref: 'records' }, options)
    expect(world.origin.note(world.head, 'records').match(/\d/g)).toEqual(['1', '2'])
  })

  test('merge joins by key a document that PowerShell saved', async () => {
    world.origin.setNote(world.head, `\uFEFF${doc({ win: 1 }).replaceAll('\n', '\r\n')}`, 'win')
    world.origin.setNote(world.head, doc({ mac: 2 }))
    await world.succeed({ command: 'merge', from: 'win' })
    expect(world.origin.note(world.head)).toBe(doc({ mac: 2, win: 1 }))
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
})

test('a bad mergeStrategy setting is refused with the names that would do', async () => {
  diverge('commits', 'a')
  const checkout = world.clone()
  checkout.git('config', 'notes.mergeStrategy', 'foo')
  const run = await world.action({ command: 'merge', from: 'a' }, { workspace: checkout.path })
  expect(run.errors).toContain('notes.mergeStrategy is "foo". Set it to one of: union')
})
