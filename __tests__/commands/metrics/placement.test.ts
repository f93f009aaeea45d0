import { describe, expect, test } from '@jest/globals'
import { withTrueNumbers } from '../../../src/commands/metrics/carry-numbers.js'
import {
  holdersOfBuild,
  holdersToRead,
  holdsMeasuredNumbers,
  joinedNumbers,
} from '../../../src/commands/metrics/placement.js'
import { countsOtherLines, passingWithoutTests } from '../../../src/metrics/partial-runs.js'
import { MemoryProject } from '../../rig/memory-project.js'

const project = new MemoryProject()
const { history } = project
const head = project.commit({ app: 1 })
const sameFiles = project.commit({ app: 1 }, head)
const otherFiles = project.commit({ app: 2 }, head)
const treeOf = async (commit: string) => (await history.get(commit)).tree

describe("a pull request's numbers", () => {
  const build = (files: string, commit: string) => ({ files, commit, shownCommit: head })

  test('stand on its head only if the measured commit has the same files', async () => {
    expect(await holdersOfBuild(build('proposed', sameFiles), history)).toEqual([
      head,
      await treeOf(head),
    ])
    expect(await holdersOfBuild(build('proposed', otherFiles), history)).toEqual([
      await treeOf(otherFiles),
    ])
  })

  test.each(['named', 'assumed'])('that are only %s to be its own reach no tree', async (files) => {
    expect(await holdersOfBuild(build(files, otherFiles), history)).toEqual([head])
  })

  test('are neither stored nor read where the measured files are unknown', async () => {
    expect(await holdersOfBuild(build('unknown', head), history)).toEqual([])
    expect(await holdersToRead(build('unknown', head), history)).toEqual([])
  })
})

test("a commit's own number wins over that of its tree", () => {
  const joined = joinedNumbers([Buffer.from('{"a": 1}'), Buffer.from('{"a": 2, "b": 2}')])
  expect(JSON.parse(`${joined}`)).toEqual({ a: 1, b: 2 })
})

test('a ref holds measured numbers by its name, or where a merge has brought some', async () => {
  const tree = project.objects.write('tree', Buffer.alloc(0))
  const plain = project.writeCommit(tree, [], "Notes added by 'git notes add'\n")
  const tracked = project.writeCommit(tree, [], "Notes added by 'gnotes track'\n")
  const merged = project.writeCommit(tree, [plain, tracked], 'Merged\n')
  expect(await holdsMeasuredNumbers(project, 'refs/notes/ci', plain)).toBe(false)
  expect(await holdsMeasuredNumbers(project, 'refs/notes/ci', merged)).toBe(true)
  expect(await holdsMeasuredNumbers(project, 'refs/notes/metrics/linux', plain)).toBe(true)
})

test.each([
  ['the same files', '{"size": 1}', true, sameFiles],
  ['other files', '{"size": 1}', false, otherFiles],
  ['other files', '{\n  "size": 1\n}\n\n{\n  "size": 2\n}\n', false, otherFiles],
  ['other files', 'Looks good', true, otherFiles],
])('a commit with %s gets the note %j by carry: %s', async (_, text, isCarried, successor) => {
  const note = { object: head, content: Buffer.from(text) }
  const commits = await history.load([head, successor])
  const { groups, dropped } = await withTrueNumbers(project, {
    ref: 'refs/notes/metrics',
    tip: project.writeCommit(project.objects.write('tree', Buffer.alloc(0)), [], 'Empty\n'),
    groups: new Map([[successor, [note]]]),
    successors: [successor],
    commits: new Map(commits.map((commit) => [commit.id, commit])),
  })
  expect([groups.get(successor) ?? [], dropped]).toEqual(isCarried ? [[note], []] : [[], [note]])
})

test.each([
  [200, 300, true],
  [300, 200, true],
  [290, 300, false],
  [10, 30, false],
])('coverage of %d lines against %d looks like a partial run: %s', (now, before, isPartial) => {
  const [count, baselineCount] = [now, before].map((total) => ({ covered: 1, total }))
  expect(countsOtherLines({ name: 'linux.coverage.lines', count, baselineCount })).toBe(isPartial)
})

test.each([
  [0, 0, 1],
  [3, 3, 1],
  [3, 2, 0],
])('with %d tests and %d skipped, %d checks pass although no test ran', (total, skipped, count) => {
  const rows = [
    { name: 'linux.tests.failed', value: 0, status: 'passed' },
    { name: 'linux.tests.total', value: total },
    { name: 'linux.tests.skipped', value: skipped },
  ]
  expect(passingWithoutTests(rows)).toHaveLength(count)
})
