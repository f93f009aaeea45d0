import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { copy } from '../../src/commands/copy.js'
import { list } from '../../src/commands/list.js'
import { remove } from '../../src/commands/remove.js'
import { write } from '../../src/commands/write.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { withLocalStore } from '../rig/engine.js'
import { fakeId, range, useSha256, useWorld, world } from '../rig/setup.js'

useWorld()

const OURS = 'refs/notes/ours'
const STOCK = 'refs/notes/stock'

/** Points both refs at one commit with these files. */
function plant(files: [path: string, text: string, mode?: string][]) {
  const entries = files.map(
    ([path, text, mode = '100644']) => `M ${mode} inline ${path}\ndata ${text.length}\n${text}\n`,
  )
  const commit = `reset ${STOCK}\ncommit ${STOCK}\ncommitter T <t@example.com> 1 +0000\ndata 0\n${entries.join('')}`
  world.origin.run(['fast-import', '--quiet', '--force'], { input: commit })
  world.origin.git('update-ref', OURS, STOCK)
}

const fan = (id: string, depth: number) =>
  id.replace(new RegExp(`^${'(..)'.repeat(depth)}`), (lead) => lead.replace(/../g, '$&/'))

/** Does one operation both ways, compares the trees, and returns whether the root is split. */
async function both(store, verb: string, object: string, other = '') {
  const { origin } = world
  const stock = (...args: string[]) => origin.attempt(['notes', '--ref', STOCK, ...args])
  const common = {
    ref: OURS,
    objects: [object],
    separator,
    ignoreMissing: true,
    commitUnchanged: true,
  }
  if (verb === 'remove') {
    stock('remove', object)
    await remove(store, common)
  } else if (verb === 'copy') {
    if (stock('copy', '-f', other, object).status === 0)
      await copy(store, { ...common, from: other, strategy: 'ours' })
  } else {
    stock(verb, ...(verb === 'add' ? ['-f'] : []), '-m', other, object)
    const strategy = verb === 'add' ? 'ours' : 'union'
    await write(store, {
      ...common,
      verb,
      strategy,
      content: Buffer.from(`${other}\n`),
      allowEmpty: false,
    })
  }
  const [ours, theirs] = origin.lines('rev-parse', `${OURS}^{tree}`, `${STOCK}^{tree}`)
  if (ours !== theirs)
    expect(origin.git('ls-tree', '-r', OURS)).toBe(origin.git('ls-tree', '-r', STOCK))
  expect(ours).toBe(theirs)
  return origin.git('ls-tree', '-d', OURS) !== ''
}

const operations = (ids: string[], count: number, seed: number) =>
  fc.sample(
    fc.tuple(
      fc.constantFrom('add', 'append', 'copy', 'remove'),
      fc.constantFrom(...ids),
      fc.constantFrom(...ids),
    ),
    { seed, numRuns: count, unbiased: true },
  )

test.each(['sha1', 'sha256'])(
  "random operations give git's tree ids, across the fanout threshold both ways (%s)",
  async (format) => {
    if (format === 'sha256') await useSha256()
    // Fifteen digits are crowded, so the last one decides.
    const crowd = range(30).map((n) => (n >> 1).toString(16) + fakeId(n, format).slice(1))
    const deciding = range(3).map((n) => `f${fakeId(100 + n, format).slice(1)}`)
    plant(crowd.map((id) => [id, 'note\n']))
    const crossings = new Set()
    await withLocalStore(world.origin, async (store) => {
      let wasSplit = false
      const steps = operations(deciding, 30, 3).flatMap((step) =>
        [step, ['append', crowd[step[1].charCodeAt(5) % 30], 'x']].slice(
          0,
          step[0] === 'remove' ? 2 : 1,
        ),
      )
      // Git folds a tree only when one operation opens all that is left under a digit.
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

test.each([4, 5, 6, 7])(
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

test('a directory splits again when it is crowded itself', async () => {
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

test('non-notes keep their path and mode, even where they hold the name of a fanout directory', async () => {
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

test('lists what git lists, and no non-note', async () => {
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

test('reads notes at any depth, and two for one object as one, as git does', async () => {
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
