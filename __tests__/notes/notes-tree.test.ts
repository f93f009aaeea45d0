import { expect, test } from '@jest/globals'
import { list } from '../../src/commands/list.js'
import { write } from '../../src/commands/write.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { withLocalStore } from '../rig/engine.js'
import { both, fan, OURS, plant, STOCK } from '../rig/paired-trees.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

test('a fanout directory with many notes is split into subdirectories too', async () => {
  const crowd = range(31).map((n) => `ab${(n >> 1).toString(16)}${fakeId(n).slice(3)}`)
  plant(
    [
      ...range(300)
        .map((n) => fakeId(n))
        .filter((id) => !id.startsWith('ab')),
      ...crowd,
    ].map((id) => [fan(id, 1), 'note\n']),
  )
  const last = `abf${fakeId('last').slice(3)}`
  await withLocalStore(world.origin, (store) => both(store, 'add', last, 'text'))
  expect(world.origin.lines('ls-tree', '-r', '--name-only', OURS)).toContain(fan(last, 2))
})

test('files that are not notes keep their path and mode, even where they hold the name of a fanout directory', async () => {
  const strangers: [string, string, string][] = [
    ['ab', 'a file\n', '100644'],
    ['cd/README', 'inside\n', '100755'],
    ['caf\u00e9/x', 'y', '120000'],
  ]
  plant(strangers)
  const objects = [
    ...range(200).map((n) => fakeId(n)),
    `ab${fakeId('x').slice(2)}`,
    `cd${fakeId('x').slice(2)}`,
  ]
  await withLocalStore(world.origin, (store) =>
    write(store, {
      verb: 'add',
      ref: OURS,
      objects,
      content: Buffer.from('x\n'),
      strategy: 'ours',
      separator,
      allowEmpty: false,
    }),
  )
  const { origin } = world
  expect(origin.lines('ls-tree', '-r', OURS)).toEqual(
    expect.arrayContaining(origin.lines('ls-tree', '-r', STOCK)),
  )
  expect(origin.lines('notes', '--ref', OURS, 'list')).toHaveLength(objects.length)
  expect(origin.fsck()).toBe('')
})

test('lists the notes that git lists, and no other file of the tree', async () => {
  const [a, b, c] = range(3).map((n) => fakeId(n))
  const strangers = [`abc/${a.slice(3)}`, `${b}0`, `x/${c}`, 'README\tfile'].map((path) => [
    path,
    'no\n',
  ])
  plant([[fan(a, 2), 'a\n'], [b, 'b\n', '100755'], [c, 'link', '120000'], ...strangers])
  const { notes } = await withLocalStore(world.origin, (store) =>
    list(store, { ref: OURS, forReading: false }),
  )
  expect(notes.map(({ object }) => object)).toEqual([a, b].sort())
  expect(world.origin.lines('notes', '--ref', STOCK, 'list')).toHaveLength(2)
})

test('reads two notes for one object at different depths as one note, as git does', async () => {
  const [a, b] = [fakeId('a'), fakeId('b')]
  plant([
    [a, 'flat\n'],
    [fan(a, 1), 'one deep\n'],
    [fan(a, 3), 'three deep'],
    [fan(b, 5).toUpperCase(), 'upper\n'],
  ])
  const { notes } = await withLocalStore(world.origin, (store) =>
    list(store, { ref: OURS, forReading: false }),
  )
  expect(notes.map(({ blob, object }) => `${blob} ${object}`)).toEqual(
    world.origin.lines('notes', '--ref', STOCK, 'list'),
  )
})
