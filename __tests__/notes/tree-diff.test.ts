import { expect, test } from '@jest/globals'
import { diffTrees } from '../../src/notes/tree-diff.js'
import { withLocalStore } from '../rig/engine.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

test('a change of fanout shows only the notes that changed', async () => {
  const { work, head } = world
  const ids = range(100).map((index) => fakeId(index))
  work.importNotes(
    'refs/notes/commits',
    ids.map((id) => [id, 'old\n']),
  )
  const before = work.git('rev-parse', 'refs/notes/commits^{tree}')
  work.setNote(head, 'new\n')
  work.git('notes', 'remove', ids[0])
  const after = work.git('rev-parse', 'refs/notes/commits^{tree}')
  expect(work.git('ls-tree', '-d', after)).not.toBe(work.git('ls-tree', '-d', before))

  const diff = (only?: string[]) =>
    withLocalStore(
      work,
      async ({ objects }) => (await diffTrees(objects, [{ before, after }], only))[0],
    )
  const added = { object: head, before: undefined, after: work.blob('new\n') }
  const removed = { object: ids[0], before: work.blob('old\n'), after: undefined }
  expect(new Set(await diff())).toEqual(new Set([added, removed]))
  expect(await diff([head, ids[1]])).toEqual([added])
})
