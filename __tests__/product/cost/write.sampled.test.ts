import { expect, test } from '@jest/globals'
import { fill } from '../../rig/many-notes.js'
import { sampled } from '../../rig/sets.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

test.each([sampled({ quick: [200, 6], long: [20_000, 7] })])(
  'one append among %i notes takes %i requests and a few kB, and makes no other ref',
  async (count, requests) => {
    const refs = world.origin.refs('refs')
    fill(count)
    await world.succeed({ message: 'new' })
    expect(world.origin.note(world.head)).toBe('old\n\nnew\n')
    expect(world.server.count()).toBe(requests)
    expect(world.server.bytesRead).toBeLessThan(15_000)
    expect(world.origin.refs('refs')).toEqual([...refs, 'refs/notes/commits'].sort())
    expect(world.origin.lines('notes', 'list')).toHaveLength(count + 1)
  },
)
