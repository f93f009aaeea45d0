import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { withLocalStore } from '../rig/engine.js'
import { both, fan, plant } from '../rig/paired-trees.js'
import { sampled } from '../rig/sets.js'
import { fakeId, range, useSha256, useWorld, world } from '../rig/setup.js'

useWorld()

const operations = (ids: string[], count: number, seed: number) =>
  fc.sample(
    fc.tuple(
      fc.constantFrom('add', 'append', 'copy', 'remove'),
      fc.constantFrom(...ids),
      fc.constantFrom(...ids),
    ),
    { seed, numRuns: count, unbiased: true },
  )

test.each(
  sampled({
    quick: [['sha1', 8]],
    long: [
      ['sha1', 30],
      ['sha256', 30],
    ],
  }),
)(
  "random operations give git's tree ids, across the fanout threshold both ways (%s)",
  async (format, count) => {
    if (format === 'sha256') await useSha256()
    // Git splits a tree once each first digit has two notes. Fifteen digits have them here, so the
    // notes under `f` decide.
    const crowd = range(30).map((n) => (n >> 1).toString(16) + fakeId(n, format).slice(1))
    const deciding = range(3).map((n) => `f${fakeId(100 + n, format).slice(1)}`)
    plant(crowd.map((id) => [id, 'note\n']))
    const crossings = new Set()
    await withLocalStore(world.origin, async (store) => {
      let wasSplit = false
      const steps = operations(deciding, count, 3).flatMap((step) =>
        [step, ['append', crowd[step[1].charCodeAt(5) % 30], 'x']].slice(
          0,
          step[0] === 'remove' ? 2 : 1,
        ),
      )
      // Git undoes a split only when one operation opens all that is left under a digit.
      const emptying = deciding.map((id) => ['remove', id, ''])
      for (const [verb, object, other] of [...steps, ...emptying]) {
        const isSplit = await both(store, verb, object, other)
        if (isSplit !== wasSplit) crossings.add(isSplit ? 'split' : 'folded')
        wasSplit = isSplit
      }
    })
    expect(crossings).toEqual(new Set(['split', 'folded']))
  },
)

test.each(sampled({ quick: [2], long: [4, 5, 6, 7] }))(
  "trees with mixed depths, duplicates and non-notes stay equal to git's (seed %i)",
  async (seed) => {
    const ids = range(seed * 25).map(
      (n) => (n % 3 === 0 ? 'ab' : '') + fakeId(`${seed} ${n}`).slice(n % 3 === 0 ? 2 : 0),
    )
    const depths = fc.sample(fc.constantFrom(0, 1, 1, 2, 3), { seed, numRuns: ids.length })
    const files = ids.map((id, n): [string, string] => [fan(id, depths[n]), `note ${n}\n`])
    const duplicates = ids
      .slice(0, 6)
      .map((id, n): [string, string] => [
        fan(id, (depths[n] + 1) % 4),
        n % 2 ? `note ${n}\n` : `again ${n}`,
      ])
    await withLocalStore(world.origin, async (store) => {
      for (const [verb, object, other] of operations(
        [...ids.slice(0, 12), fakeId('new')],
        4,
        seed,
      )) {
        plant([
          ...files,
          ...duplicates,
          ['README', 'kept\n', '100755'],
          ['zz/top', 'kept\n'],
          [fakeId('link'), 'target', '120000'],
        ])
        await both(store, verb, object, other)
        await both(store, 'append', other, 'more')
      }
    })
  },
)
