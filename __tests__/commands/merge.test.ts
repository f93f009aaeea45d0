import { describe, expect, test } from '@jest/globals'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { diverge, divergedCheckout, doc } from '../rig/diverged.js'
import { runHere, succeedHere } from '../rig/in-process.js'
import { longTest } from '../rig/sets.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()

describe('merge', () => {
  test('merges all refs of a glob with a single push, which a second run does not repeat', async () => {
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

  test("a member's removal takes out that member's entry alone", async () => {
    const { origin, head } = world
    origin.appendNote(head, 'Ann\n\napproved', 'team/ann')
    origin.appendNote(head, 'Bo\n\napproved', 'team/bo')
    await succeedHere({ command: 'merge', from: 'team/*' })
    origin.git('notes', '--ref', 'team/bo', 'remove', head)
    await world.succeed({ command: 'merge', from: 'team/*' })
    expect(origin.note(head)).toBe('Ann\n\napproved\n')
  })

  test('creates or fast-forwards the ref where it can', async () => {
    diverge('a')
    await succeedHere({ command: 'merge', from: 'a' })
    for (const n of range(3)) world.origin.appendNote(world.head, `${n}`, 'a')
    await succeedHere({ command: 'merge', from: 'a' })
    expect(world.origin.tip('refs/notes/commits')).toBe(world.origin.tip('refs/notes/a'))
  })

  test('refuses a missing source ref, but not a glob that matches nothing', async () => {
    expect((await runHere({ command: 'merge', from: 'typo' })).errors).toContain(
      'refs/notes/typo: there is no such ref',
    )
    expect((await succeedHere({ command: 'merge', from: 'team/*' })).notices).toContain(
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
    expect(checkout.note(world.head)).toBe('base\n\ncommits\n\nremote\n\nlocal\n')
    expect(run.outputs.changed).toBe('true')
    expect(world.server.count('push')).toBe(0)
    expect(existsSync(join(checkout.path, '.git/shallow'))).toBe(false)
    expect(checkout.git('config', '--local', '--list')).toBe(config)
    expect(checkout.fsck()).toBe('')
  })

  longTest('sync publishes from a shallow clone that ends at the first commit', async () => {
    world.origin.appendNote(world.head, 'remote')
    const checkout = world.clone(`--depth=${world.commits.length}`)
    checkout.appendNote(world.head, 'mine')
    await world.succeed({ command: 'sync', timeout: 30 }, { workspace: checkout.path })
    expect(world.origin.note(world.head)).toBe('remote\n\nmine\n')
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
    expect(world.origin.note(world.head, 'ci/a')).toBe('base\n\nci/a\n\nrival\n\nmine\n')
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

  test('both say that they need a checkout if there is none', async () => {
    expect((await world.action({ command: 'fetch' })).errors).toContain('needs a checkout')
  })
})

describe('JSON documents under the default strategy', () => {
  longTest('sync gives one document with the keys of both', async () => {
    const checkout = divergedCheckout({ linux: 1, manual: 3 }, { linux: 1, mac: 2 })
    await world.succeed({ command: 'sync' }, { workspace: checkout.path })
    expect(world.origin.note(world.head)).toBe(doc({ linux: 1, mac: 2, manual: 3 }))
  })
})

test('a bad mergeStrategy setting is refused with the names that would do', async () => {
  diverge('commits', 'a')
  const checkout = world.clone()
  checkout.git('config', 'notes.mergeStrategy', 'foo')
  const run = await world.action({ command: 'merge', from: 'a' }, { workspace: checkout.path })
  expect(run.errors).toContain('notes.mergeStrategy is "foo". Set it to one of: union')
})
