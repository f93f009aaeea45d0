import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { withLocalStore } from '../rig/engine.js'
import { longRows, sampled } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const graph = fc.array(
  fc.record({
    back: fc.uniqueArray(fc.integer({ min: 1, max: 4 }), { maxLength: 2 }),
    skew: fc.nat(30),
  }),
  { minLength: 12, maxLength: 16 },
)

test.each([
  ['right', (index) => index * 10],
  ...longRows(['all the same', () => 5]),
  ['wrong', (index, skew) => index + skew],
])('walks through history agree with git when commit dates are %s', async (clocks, timeOf) => {
  const { origin } = world
  await fc.assert(
    fc.asyncProperty(graph, async (nodes) => {
      const stream = nodes.map(({ back, skew }, index) => {
        const parents = back
          .filter((step) => step <= index)
          .map((step, n) => `${n ? 'merge' : 'from'} :${index + 1 - step}\n`)
        return `reset refs/n/${index}\ncommit refs/n/${index}\nmark :${index + 1}\ncommitter T <t@example.com> ${1000 + timeOf(index, skew)} +0000\ndata <<E\n${index}\nE\n${parents.join('')}\n`
      })
      origin.run(['fast-import', '--quiet', '--force'], { input: stream.join('') })
      const [left, right] = origin.lines(
        'rev-parse',
        `refs/n/${nodes.length - 1}`,
        `refs/n/${nodes.length - 3}`,
      )
      const theirs = new Set(origin.lines('rev-list', right))
      const only = origin.lines('rev-list', left).filter((id) => !theirs.has(id))
      const bases = origin
        .attempt(['merge-base', '--all', left, right])
        .stdout.toString()
        .split('\n')
        .filter(Boolean)
      await withLocalStore(origin, async ({ history }) => {
        const found = (await history.range(right, left)).map(({ id }) => id)
        expect(found).toEqual(expect.arrayContaining(only))
        expect((await history.addedSince(right, left)).map(({ id }) => id)).toEqual(
          expect.arrayContaining(only),
        )
        if (clocks === 'right') expect(found).toEqual(only)
        expect(bases.length > 0 ? bases : [undefined]).toContain(
          await history.mergeBase(left, right),
        )
      })
    }),
    {
      ...sampled({ quick: { seed: 1, numRuns: 3 }, long: { seed: 14, numRuns: 30 } }),
      endOnFailure: true,
    },
  )
})
