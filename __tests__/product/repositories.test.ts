import { describe, expect, test } from '@jest/globals'
import { longRows } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

describe('a checkout of another repository', () => {
  test.each(['<server>/octo/other', ...longRows('git@localhost:octo/other.git')])(
    "at %s is not synced to the event's repository",
    async (url) => {
      const { work } = world
      work.git('remote', 'set-url', 'origin', url.replace('<server>', world.server.url))
      work.setNote(world.head, 'theirs\n')
      const run = await world.action({ command: 'sync' }, { workspace: work.path })
      expect(run.errors).toMatch(/octo\/other.*octo\/app.*"repository"/)
      expect(world.origin.refs('refs/notes')).toEqual([])

      const other = world.repository('octo/other')
      await world.succeed({ command: 'sync', repository: 'octo/other' }, { workspace: work.path })
      expect(other.note(world.head)).toBe('theirs\n')
    },
  )
})
