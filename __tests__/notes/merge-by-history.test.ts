import { beforeEach, describe, expect, test } from '@jest/globals'
import { write } from '../../src/commands/write.js'
import { MAX_WRITES_READ } from '../../src/notes/limits.js'
import { separatorBytes } from '../../src/notes/text.js'
import { MemoryNotes } from '../rig/memory-notes.js'
import { fakeId, range } from '../rig/setup.js'

let notes: MemoryNotes
beforeEach(() => {
  notes = new MemoryNotes()
})

/** Gives the refs `a` and `b` a shared history that wrote these entries. */
async function partAfter(...entries: string[]) {
  await notes.append('a', ...entries)
  notes.branch('a', 'b')
}

describe.each([
  ['a', 'b'],
  ['b', 'a'],
])('merging into %s from %s', (into, from) => {
  const merged = () => notes.merge(into, from)

  test('removing a note on one side keeps only what the other side appended since', async () => {
    await partAfter('Job 1\n\nResult: failed', 'Job 2')
    await notes.remove('a')
    await notes.append('b', 'Job 3\n\nResult: failed')
    expect(await merged()).toBe('Job 3\n\nResult: failed\n')
  })

  test.each([
    ['shares its last lines', 'Job 2\n\nResult: failed'],
    ['starts with all of it', 'Job 1\n\nResult: failed\n\nRetried'],
  ])(
    'removing a note on one side keeps all of the other side’s replacement that %s',
    async (_, text) => {
      await partAfter('Job 1\n\nResult: failed')
      await notes.remove('a')
      await notes.write('b', 'add', text)
      expect(await merged()).toBe(`${text}\n`)
    },
  )

  test('text that one side appended follows the text with which the other replaced the note', async () => {
    await partAfter('v1')
    await notes.write('a', 'add', 'v2')
    await notes.append('b', 'Tested')
    expect(await merged()).toBe('v2\n\nTested\n')
  })

  test('text that one side removed and wrote again survives the other side removing the note', async () => {
    await partAfter('LGTM')
    await notes.remove('a')
    await notes.remove('b')
    await notes.append('b', 'LGTM')
    expect(await merged()).toBe('LGTM\n')
  })

  test('when each side edits out a different entry, both entries are gone', async () => {
    await partAfter('one\n\nok', 'two\n\nok', 'three\n\nok')
    await notes.write('a', 'edit', 'two\n\nok\n\nthree\n\nok')
    await notes.write('b', 'edit', 'one\n\nok\n\nthree\n\nok')
    expect(await merged()).toBe('three\n\nok\n')
  })

  test('an entry that becomes the first of its note loses the separator above it', async () => {
    notes.separator = separatorBytes('---')
    await partAfter('old')
    await notes.append('a', 'new', 'newer')
    await notes.remove('b')
    notes.separator = separatorBytes('')
    expect(await merged()).toBe('new\n---\nnewer\n')
  })

  test('"add" with a strategy that joins texts counts as an append', async () => {
    await partAfter('old')
    await notes.write('a', 'add', 'new', 'union')
    await notes.remove('b')
    expect(await merged()).toBe('new\n')
  })

  test('a one-line JSON note that both sides replaced is merged by key', async () => {
    await partAfter('{"a":1,"b":1}')
    await notes.write('a', 'add', '{"a":2,"b":1}')
    await notes.write('b', 'add', '{"a":1,"b":2}')
    expect(await merged()).toBe('{"a":2,"b":2}\n')
    await notes.write(into, 'add', '{"a":2,"b":3}')
    await notes.write(from, 'add', '{"a":1,"b":4}')
    await expect(merged()).rejects.toThrow('one value changed two ways')
  })
})

test('a tool that appends by replacing the note repeats nothing, merge after merge', async () => {
  await partAfter('A')
  await notes.write('a', 'add', 'A\n\nB')
  await notes.write('b', 'add', 'A\n\nC')
  expect(await notes.merge('a', 'b')).toBe('A\n\nB\n\nC\n')
  await notes.write('b', 'add', 'A\n\nC\n\nD')
  expect(await notes.merge('a', 'b')).toBe('A\n\nB\n\nC\n\nD\n')
})

test.each([
  ['other words', 'Ann: approved', 'Bo: approved'],
  ['the same words', 'LGTM', 'LGTM'],
  ["a line of Bo's", 'Result: failed', 'Job 2\nResult: failed'],
])("when Bo removes his note, Ann's stays if it has %s", async (_, ann, bo) => {
  await notes.append('ann', ann)
  await notes.append('bo', bo)
  await notes.merge('all', 'bo')
  await notes.merge('all', 'ann')
  await notes.remove('bo')
  expect(await notes.merge('all', 'bo')).toBe(`${ann}\n`)
})

test.each([
  ['combine', undefined],
  ['json', undefined],
  ['union', '{"x": 1}\n'],
])(
  'after both sides made the same merge, merging a removed note under %s gives %j',
  async (strategy, left) => {
    const other = { objects: [fakeId('other')], content: Buffer.from('{}\n'), strategy: 'ours' }
    await notes.append('a', '{"x": 1}')
    await write(notes.project, { ...other, verb: 'add', ref: 'refs/notes/b' })
    notes.branch('a', 'a-before')
    await notes.merge('a', 'b', strategy)
    await notes.merge('b', 'a-before', strategy)
    await notes.remove('a')
    expect(await notes.merge('a', 'b', strategy)).toBe(left)
  },
)

test('appends on both sides are merged without reading the history below the base', async () => {
  await partAfter(...range(40).map((index) => `Entry ${index}`))
  await notes.append('a', 'B')
  await notes.append('b', 'C')
  const { objects } = notes.project
  const { read } = objects
  const blobs = new Set<string>()
  objects.read = (ids, { type }) => {
    if (type === 'blob') for (const id of ids) blobs.add(id)
    return read(ids)
  }
  expect(await notes.merge('a', 'b')).toMatch(/Entry 39\n\nB\n\nC\n$/)
  // Four versions of the note are read: the base, both sides and the result.
  expect(blobs.size).toBe(4)
})

test('text that is older than the history that a merge reads counts as one entry', async () => {
  await notes.append('a', 'one', 'two')
  const { project } = notes
  const { tree } = await project.history.get(project.refs.get('refs/notes/a'))
  for (let left = MAX_WRITES_READ; left > 0; left--) {
    const parents = [project.refs.get('refs/notes/a')]
    project.refs.set('refs/notes/a', project.writeCommit(tree, parents, 'Other work\n'))
  }
  notes.branch('a', 'b')
  await notes.append('a', 'three')
  await notes.write('b', 'edit', 'two')
  expect(await notes.merge('a', 'b')).toBe('two\n\nthree\n')
})
