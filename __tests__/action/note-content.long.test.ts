import { expect, test } from '@jest/globals'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()

test('16 jobs at once, each under its own key, leave one object with 64-bit numbers intact', async () => {
  await Promise.all(
    range(16).map((n) =>
      world.succeed({
        strategy: 'json',
        key: `cell ${n}`,
        data: `{"id": 92233720368547758${10 + n}}`,
      }),
    ),
  )
  const note = world.origin.note(world.head)
  expect(Object.keys(JSON.parse(note))).toHaveLength(16)
  for (const n of range(16))
    expect(note).toContain(`"cell ${n}": {\n    "id": 92233720368547758${10 + n}\n  }`)
})
