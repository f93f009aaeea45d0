import { expect, test } from '@jest/globals'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { run, save } from '../../rig/benchmark-data.js'
import { longRows } from '../../rig/sets.js'
import { fakeId, useWorld, world } from '../../rig/setup.js'

useWorld()

test.each(['here', ...longRows('on a remote')])(
  'import %s adds the missing values in one commit, and can be repeated',
  async (where) => {
    const [first, second, third] = world.commits
    const [repo, options] =
      where === 'here' ? [world.work, []] : [world.origin, ['--remote', world.url]]
    save({
      Web: [
        run(first, 2, 'customSmallerIsBetter', ['load', 20, 'ms']),
        run(first, 1, 'customSmallerIsBetter', ['load', 10, 'ms']),
        run(
          second,
          3,
          'customSmallerIsBetter',
          ['load', 30, 'ms'],
          ['paint', 5, 'ms'],
          ['broken', null, 'ms'],
        ),
        run(third, 4, 'customSmallerIsBetter', ['load', 40, 'ms']),
        run(fakeId('force-pushed'), 5, 'customSmallerIsBetter', ['load', 50, 'ms']),
      ],
    })
    repo.setNote(second, '{"Web.load": 31}', 'metrics')
    repo.setNote(third, 'text\n', 'metrics')
    const before = repo.tip('refs/notes/metrics')
    const gnotes = async (...args: string[]) =>
      (await world.gnotes([...options, 'import', ...args, 'data.js'])).stdout
    expect(await gnotes('-n')).toMatch(/^Would import 2 values on 2 commits/)
    expect(await gnotes()).toMatch(
      /^Imported 2 values on 2 commits.*\nKept 1 value.*\nSkipped 1 commit that the repository lacks.\nSkipped 1 commit whose.*\nSkipped 1 result/,
    )
    expect(await gnotes()).toMatch(/^Imported 0 values/)
    expect(repo.tip('refs/notes/metrics^')).toBe(before)
    expect([first, second].map((id) => JSON.parse(repo.note(id, 'metrics')))).toEqual([
      { Web: { load: { value: 20, unit: 'ms' } } },
      { Web: { paint: { value: 5, unit: 'ms' } }, 'Web.load': 31 },
    ])
    expect(repo.note(third, 'metrics')).toBe('text\n')
  },
)

test.each([
  'window.BENCHMARK_DATA = {"entries": {"a": []}}; require("fs").writeFileSync("ran", "")',
  'window.BENCHMARK_DATA = {"entries": {"a": [{"commit": {"id": "',
  '{"entries": {"a": [{}]}}',
  '[]',
])('import refuses %s without running it as code', async (text) => {
  world.work.write('data.js', text)
  expect(await world.gnotes(['import', 'data.js'])).toMatchObject({
    code: 128,
    stderr: expect.stringContaining('"data.js" is no history'),
  })
  expect([existsSync(join(world.work.path, 'ran')), world.work.refs('refs/notes')]).toEqual([
    false,
    [],
  ])
})
