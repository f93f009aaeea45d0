import { expect, test } from '@jest/globals'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fakeId, useWorld, world } from '../rig/setup.js'

useWorld()

const run = (id: string, date: number, tool: string, ...benches: [string, unknown, string][]) => ({
  commit: { id },
  date,
  tool,
  benches: benches.map(([name, value, unit]) => ({ name, value, unit })),
})
const save = (entries: object) =>
  world.work.write('data.js', `window.BENCHMARK_DATA = ${JSON.stringify({ entries }, null, 2)}\n`)

test.each(['here', 'on a remote'])(
  'import %s makes one commit, keeps what is there, and can be repeated',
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

test('track continues what was imported, for cargo and for Go', async () => {
  const { work } = world
  const parent = work.commit('Benchmarks', {
    'go.mod': 'module example.com\n',
    'text/a_test.go': 'func BenchmarkJoin(b *testing.B) {}\n',
  })
  work.commit('Next')
  save({
    Rust: [run(parent, 1, 'cargo', ['sum::small', 11, 'ns/iter'])],
    Go: [
      run(
        parent,
        1,
        'go',
        ['BenchmarkJoin', 90, 'ns/op\t 3 B/op'],
        ['BenchmarkJoin', 100, 'ns/op\t 3 B/op'],
        ['BenchmarkRepeat/size-8 (example.com/text) - allocs/op', 2, 'allocs/op'],
      ),
    ],
  })
  expect(await world.gnotes(['import', 'data.js'])).toMatchObject({ code: 0, stderr: '' })
  const baselines = async (key: string, report: string) => {
    const { stdout } = await world.gnotes([
      'track',
      '--json',
      '--key',
      key,
      '-F',
      resolve('__tests__/fixtures/reports', report),
    ])
    return JSON.parse(stdout).flatMap(({ name, value, baseline }) =>
      baseline === null ? [] : [[name, value, baseline]],
    )
  }
  expect(await baselines('Rust', 'cargo-bench.txt')).toEqual([['Rust.bench.sum::small', 10.55, 11]])
  expect(await baselines('Go', 'go-bench.txt')).toEqual([
    ['Go.bench.example.com/text.Join.B/op', 3, 3],
    ['Go.bench.example.com/text.Join.ns/op', 98.81, 95],
    ['Go.bench.example.com/text.Repeat/size-8.allocs/op', 1, 2],
  ])
})

test.each([
  'window.BENCHMARK_DATA = {"entries": {"a": []}}; require("fs").writeFileSync("ran", "")',
  'window.BENCHMARK_DATA = {"entries": {"a": [{"commit": {"id": "',
  '{"entries": {"a": [{}]}}',
  '[]',
])('%s is refused, and never run', async (text) => {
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
