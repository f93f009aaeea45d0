import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { ConflictError, merge } from '../../src/commands/merge.js'
import { mergeTrees } from '../../src/notes/merge.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { withLocalStore } from '../rig/engine.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

const ids = range(12).map((n) => fakeId(n))
const text = fc.option(fc.constantFrom('a\n', 'b\na\n', 'c', '', 'a\n\n\xe9\n'), {
  nil: undefined,
  freq: 3,
})
const side = fc.record({
  texts: fc.array(text, { minLength: 12, maxLength: 12 }),
  depth: fc.nat(2),
})

/** A commit whose whole tree is these notes at this depth, with others that nobody changes. */
function plant(ref: string, { texts, depth }, parent?: string) {
  const path = (id: string) =>
    [...range(depth).map((n) => id.slice(2 * n, 2 * n + 2)), id.slice(2 * depth)].join('/')
  const notes = [
    ...texts.map((note, n) => [ids[n], note]),
    ...range(40).map((n) => [fakeId(`still ${n}`), 'still\n']),
  ]
  const files = [
    ...notes.filter(([, note]) => note !== undefined).map(([id, note]) => [path(id), note]),
    ['README', ref],
  ]
  const entries = files.map(
    ([name, content]) =>
      `M 100644 inline ${name}\ndata ${Buffer.byteLength(content)}\n${content}\n`,
  )
  const head = `reset ${ref}\ncommit ${ref}\ncommitter T <t@example.com> ${parent ? 2 : 1} +0000\ndata 0\n${parent ? `from ${parent}\n` : ''}deleteall\n`
  world.origin.run(['fast-import', '--quiet', '--force'], { input: head + entries.join('') })
  return world.origin.tip(ref)
}

test.each(['ours', 'theirs', 'union', 'cat_sort_uniq', 'manual'] as const)(
  '%s gives the notes and the conflicts of stock git',
  async (strategy) => {
    const { origin } = world
    await fc.assert(
      fc.asyncProperty(
        fc.option(side, { nil: undefined }),
        side,
        side,
        async (base, ours, theirs) => {
          const parent = base && plant('refs/notes/base', base)
          origin.git('update-ref', 'refs/notes/stock', plant('refs/notes/ours', ours, parent))
          plant('refs/notes/theirs', theirs, parent)
          const stock = origin.attempt([
            'notes',
            '--ref',
            'stock',
            'merge',
            '-s',
            strategy,
            'theirs',
          ])
          origin.attempt(['notes', 'merge', '--abort'])
          const request = {
            ref: 'refs/notes/ours',
            from: ['refs/notes/theirs'],
            strategy,
            separator,
          }
          const outcome = await withLocalStore(origin, (store) => merge(store, request)).catch(
            (error) => error,
          )

          const stockConflicts = [
            ...stock.stdout.toString().matchAll(/^CONFLICT.*?([0-9a-f]{40})/gm),
          ].map(([, id]) => id)
          expect(
            outcome instanceof ConflictError ? outcome.conflicts.map(({ object }) => object) : [],
          ).toEqual(stockConflicts)
          expect(origin.git('notes', '--ref', 'ours', 'list')).toBe(
            origin.git('notes', '--ref', 'stock', 'list'),
          )
          expect(origin.git('rev-parse', 'refs/notes/ours^@')).toBe(
            origin.git('rev-parse', 'refs/notes/stock^@'),
          )
          expect(origin.git('show', 'refs/notes/ours:README')).toBe('refs/notes/ours')
        },
      ),
      { seed: 8, numRuns: 12, endOnFailure: true },
    )
  },
)

test('directories with equal ids are never opened', async () => {
  const { origin } = world
  origin.importNotes(
    'refs/notes/base',
    range(3000).map((n) => [fakeId(n), 'note\n']),
  )
  for (const [index, name] of ['ours', 'theirs'].entries()) {
    origin.git('update-ref', `refs/notes/${name}`, 'refs/notes/base')
    origin.appendNote(fakeId(index), name, name)
  }
  const [base, ours, theirs] = origin.lines(
    'rev-parse',
    ...['base', 'ours', 'theirs'].map((name) => `refs/notes/${name}^{tree}`),
  )
  const read = new Set()
  await withLocalStore(origin, async ({ objects }) => {
    const counting = {
      format: objects.format,
      write: objects.write.bind(objects),
      read: (wanted, expected) => (
        wanted.forEach((id) => read.add(id)),
        objects.read(wanted, expected)
      ),
    }
    const { incoming } = await mergeTrees(
      counting,
      { base, ours, theirs },
      { strategy: 'union', separator },
    )
    expect(incoming.map(({ object }) => object)).toEqual([fakeId(1)])
  })
  // Three roots, and two versions of the directory that theirs changed.
  expect(read.size).toBe(5)
})

test('three clones that write and sync in any order end equal, with each text once', async () => {
  const { origin } = world
  const step = fc.record({
    clone: fc.nat(2),
    object: fc.option(fc.nat(1), { nil: undefined, freq: 2 }),
  })
  let round = 0
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: 10, maxLength: 14 }),
      fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
      async (steps, order) => {
        const prefix = `refs/notes/${round++}`
        const pull = (ref: string, from: string) =>
          withLocalStore(origin, (store) =>
            merge(store, { ref, from: [`${from}*`], strategy: 'combine', separator }),
          )
        const sync = async (clone: number) => {
          await pull(`${prefix}/${clone}`, `${prefix}/hub`)
          await pull(`${prefix}/hub`, `${prefix}/${clone}`)
        }
        for (const [index, { clone, object }] of steps.entries()) {
          if (object === undefined) await sync(clone)
          else origin.appendNote(ids[object], `text ${index}\nstatus: ok`, `${prefix}/${clone}`)
        }
        for (const clone of [...order, ...order]) await sync(clone)

        expect(new Set(order.map((clone) => origin.tip(`${prefix}/${clone}`))).size).toBe(1)
        for (const object of [0, 1]) {
          const written = steps.flatMap((one, index) =>
            one.object === object ? [`text ${index}\nstatus: ok`] : [],
          )
          expect(
            origin.note(ids[object], `${prefix}/hub`)?.trimEnd().split('\n\n').sort() ?? [],
          ).toEqual(written.sort())
        }
      },
    ),
    { seed: 9, numRuns: 8, endOnFailure: true },
  )
})
