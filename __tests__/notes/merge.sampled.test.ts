import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { ConflictError, merge } from '../../src/commands/merge.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { withLocalStore } from '../rig/engine.js'
import { sampled } from '../rig/sets.js'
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

/**
 * Makes a commit whose tree holds these notes at this depth of fanout, beside other notes that
 * nobody changes.
 */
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
      {
        ...sampled({ quick: { seed: 1, numRuns: 1 }, long: { seed: 8, numRuns: 12 } }),
        endOnFailure: true,
      },
    )
  },
)
