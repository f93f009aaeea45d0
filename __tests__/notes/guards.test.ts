import { describe, expect, test } from '@jest/globals'
import { applyChanges, replacement } from '../../src/notes/changes.js'
import { formatCommit, parseCommit } from '../../src/notes/commit-format.js'
import { History } from '../../src/notes/history.js'
import { NotesTree } from '../../src/notes/notes-tree.js'
import { concatenate, sortedUniqueLines, stripspace, textOf } from '../../src/notes/text.js'
import { formatTree, parseTree } from '../../src/notes/tree-format.js'
import { MemoryProject } from '../rig/memory-project.js'
import { fakeId, range } from '../rig/setup.js'

const bytes = (text: string) => Buffer.from(text, 'latin1')

/** The same objects, with a record of what is read and written. */
function watched({ objects }: MemoryProject) {
  const [reads, writes] = [[], []]
  const read = (ids) => (reads.push(...ids), objects.read(ids))
  const write = (type, content) => (writes.push(type), objects.write(type, content))
  return { format: objects.format, read, write, reads, writes }
}

describe('bytes are kept as git keeps them', () => {
  test('in a note that is not UTF-8', () => {
    expect(stripspace(bytes('\xff\0\v\n\f\n\xa0 \t\r\n\n\n\x85'))).toEqual(
      bytes('\xff\0\v\n\f\n\xa0\n\n\x85\n'),
    )
    expect(concatenate(bytes('\xff'), bytes('\xfe'))).toEqual(bytes('\xff\n\n\xfe'))
    expect(sortedUniqueLines(bytes('\xff\na\n\n'), bytes('\xfe\nB\na'))).toEqual(
      bytes('B\na\n\xfe\n\xff\n'),
    )
    expect([textOf(bytes('\xff')), textOf(bytes('a\0'))]).toEqual([undefined, undefined])
  })

  test.each(['sha1', 'sha256'])('in the names and order of a %s tree', (format) => {
    const id = fakeId(1, format)
    // Git sorts by bytes, and a directory as if its name ended in a slash.
    const entries = ['100644 Z', '100644 ab.txt', '40000 ab', '100644 ab0', '100644 \xff x']
    const tree = Buffer.concat(
      entries.flatMap((entry) => [bytes(`${entry}\0`), Buffer.from(id, 'hex')]),
    )
    expect(formatTree(parseTree(tree, format).toReversed())).toEqual(tree)
    expect(() => parseTree(tree.subarray(0, -1), format)).toThrow('malformed')
  })

  test('in a merge commit, whose signature and message are not taken for headers', () => {
    const [tree, ...parents] = range(3).map((n) => fakeId(n))
    const headers =
      `tree ${tree}\nparent ${parents[0]}\nparent ${parents[1]}\n` +
      'author Zoë <z@example.com> 1 -0330\ncommitter Bo <b@example.com> 2 +0100\n'
    const signature = `gpgsig -----BEGIN-----\n \n parent ${tree}\n -----END-----\n`
    const message = `\nMerged\n\nparent ${tree}\n`
    const commit = parseCommit(fakeId('commit'), Buffer.from(headers + signature + message))
    expect(formatCommit(commit).toString()).toBe(headers + message)
  })
})

test('a directory whose mode an old tool has padded with a zero is searched for notes', async () => {
  const { objects } = new MemoryProject()
  const [object, blob] = [fakeId(1), fakeId(2)]
  const treeOf = (mode, name, id) => objects.write('tree', formatTree([{ mode, name, id }]))
  const directory = treeOf('100644', object.slice(2), blob)
  const tree = new NotesTree(objects, treeOf('040000', object.slice(0, 2), directory))
  await tree.open([object])
  expect(tree.get(object)).toBe(blob)
})

test.each([
  [31, false],
  [32, true],
])('a tree is split once every digit starts two notes (%i notes: %s)', async (count, isSplit) => {
  const { objects } = new MemoryProject()
  const tree = new NotesTree(objects, undefined)
  for (const n of range(count)) tree.set((n >> 1).toString(16) + fakeId(n).slice(1), fakeId('blob'))
  const [root] = await objects.read([await tree.write()])
  expect(parseTree(root, 'sha1')[0].name).toHaveLength(isSplit ? 2 : 40)
})

describe('the cost follows the change', () => {
  test('replacing one of many notes reads and writes two trees, and reads no note', async () => {
    const project = new MemoryProject()
    const full = new NotesTree(project.objects, undefined)
    for (const n of range(300)) full.set(fakeId(n), project.objects.write('blob', bytes('old\n')))
    const objects = watched(project)
    const tree = new NotesTree(objects, await full.write())
    await applyChanges(objects, tree, [
      replacement(fakeId(0), bytes('new\n'), { allowEmpty: false }),
    ])
    await tree.write()
    expect([objects.reads.length, objects.writes]).toEqual([2, ['blob', 'tree', 'tree']])
  })

  test.each([
    ['what a ref has gained', (history, line) => history.addedSince(line[47], line[49]), 2],
    ['a range', (history, line) => history.range(line[47], line[49]), 3],
    ['the newest commits', (history, line) => history.range(undefined, line[49], 2), 3],
    ['the first parents', (history, line) => history.firstParents(line[49], 2), 3],
    ['a merge base', (history, line) => history.mergeBase(line[47], line[49]), 3],
  ])('finding %s reads none of the older history', async (_, find, count) => {
    const project = new MemoryProject()
    const line = []
    while (line.length < 50)
      line.push(project.writeCommit(fakeId('tree'), line.slice(-1), 'Write\n'))
    const objects = watched(project)
    await find(new History(objects), line)
    expect(objects.reads).toHaveLength(count)
  })
})
