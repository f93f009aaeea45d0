import { expect, test } from '@jest/globals'
import { resolve } from 'node:path'
import { run, save } from '../../rig/benchmark-data.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

test('track continues an imported history of cargo or Go benchmarks', async () => {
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
