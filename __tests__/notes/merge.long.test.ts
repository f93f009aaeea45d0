import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { merge } from '../../src/commands/merge.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { withLocalStore } from '../rig/engine.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

const ids = range(12).map((n) => fakeId(n))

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
