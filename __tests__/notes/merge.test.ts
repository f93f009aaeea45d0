import { expect, test } from '@jest/globals'
import { mergeTrees } from '../../src/notes/merge.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { withLocalStore } from '../rig/engine.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

test('a merge does not read the directories that are the same on both sides', async () => {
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
  // The five trees are the three roots, and two versions of the directory that their side changed.
  expect(read.size).toBe(5)
})
