import { expect, test } from '@jest/globals'
import { identity } from '../../rig/repo.js'
import { fakeId, range, useWorld, world } from '../../rig/setup.js'

useWorld()

const as = (name: string, ...args: string[]) =>
  world.work.run(args, { env: { ...identity(), GIT_AUTHOR_NAME: name } })
const authors = async (...args: string[]) =>
  JSON.parse(await world.gnotesOutput(['blame', '--json', ...args])).flatMap(({ text, author }) =>
    text ? `${author}: ${text}` : [],
  )

test('blame names the commit that wrote each line, even across a change of fanout and a merge', async () => {
  const { work } = world
  as('Ann', 'notes', 'add', '-m', 'ok')
  const first = work.tip('refs/notes/commits')
  work.git('update-ref', 'refs/notes/side', first)
  work.importNotes(
    'refs/notes/commits',
    range(300).map((n) => [fakeId(n), 'other\n']),
  )
  as('Bob', 'notes', 'append', '-m', 'ok')
  as('Cy', 'notes', '--ref', 'side', 'append', '-m', 'from the side')
  as('Merger', 'notes', 'merge', '-s', 'union', 'side')
  expect(work.lines('ls-tree', '--name-only', 'refs/notes/commits')).toContain(
    world.head.slice(0, 2),
  )
  expect(await authors()).toEqual(['Ann: ok', 'Bob: ok', 'Ann: ok', 'Cy: from the side'])
  expect((await world.gnotesOutput(['blame'])).split('\n')[0]).toBe(
    `${first.slice(0, 8)}  Ann     2023-11-14 22:13  unsigned | ok`,
  )
  expect(await world.gnotes(['blame', 'HEAD~1'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no note found'),
  })
})

test('blame credits a line that was written again to the later write, and ignores a comma added to JSON', async () => {
  const set = (name: string, ...lines: string[]) =>
    as(name, 'notes', 'add', '-f', '-m', ['{', lines.join(',\n'), '}'].join('\n'))
  set('Ann', '"a": 1', '"b": 1')
  set('Bob', '"b": 1')
  set('Cy', '"a": 1', '"b": 1', '"c": 1')
  expect((await authors()).slice(1, -1)).toEqual(['Cy: "a": 1,', 'Ann: "b": 1,', 'Cy: "c": 1'])
})
