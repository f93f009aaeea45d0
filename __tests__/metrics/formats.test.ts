import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { readdirSync } from 'node:fs'
import { NotesError } from '../../src/base/errors.js'
import { coverage, fixture, FOLDER, read, readWarned, tests } from '../rig/reports.js'
import { sampled } from '../rig/sets.js'

const go = (name: string, values: object) =>
  Object.fromEntries(
    Object.entries(values).map(([unit, value]) => [
      `bench.example.com/text.${name}.${unit}`,
      value,
    ]),
  )

/** The numbers that each tool printed about its own run. */
const EXPECTED = {
  'jest-lcov.info': coverage(62.5, 50, 60),
  'jest-cobertura.xml': coverage(62.5, 50, 60),
  'jest-summary.json': coverage(62.5, 50, 60),
  'c8-lcov.info': coverage(100, 66.67, 60),
  'pytest-lcov.info': coverage(83.33, 75),
  'pytest-cobertura.xml': coverage(83.33, 75),
  'jest-junit.xml': tests(4, 1, 1, 0.018),
  'node-junit.xml': tests(4, 1, 1, expect.closeTo(0.00287, 5)),
  'pytest-junit.xml': tests(5, 2, 2, 0.006),
  'go-bench.txt': {
    ...go('Join', { 'ns/op': 98.81, 'B/op': 3, 'allocs/op': 1 }),
    ...go('Repeat/size-8', { 'ns/op': 114, 'MB/s': 70.16, 'B/op': 8, 'allocs/op': 1 }),
    ...go('Repeat/size-1024', { 'ns/op': 1626, 'MB/s': 629.84, 'B/op': 1024, 'allocs/op': 1 }),
  },
  'jacoco.xml': coverage(71.43, 50, 60),
  'jest-clover.xml': coverage(71.43, 50, 50),
  'jest-final.json': coverage(71.43, 50, 50),
  'jest-results.json': expect.objectContaining({ ...coverage(71.43, 50, 50), numTodoTests: 1 }),
  'phpunit-clover.xml': coverage(75, undefined, 50),
  'go-cover.out': coverage(62.5),
  'coverage-py-0.json': expect.objectContaining({
    'coverage.lines': 66.67,
    'coverage.branches': 50,
    'totals.percent_covered': 60,
  }),
  'simplecov.json': coverage(83.33, 75),
  'llvm-cov-0.json': coverage(53.85, 50, 75),
  'llvm-lcov-0.info': coverage(53.85, 50, 75),
  'node-todo.xml': tests(2, 0, 1, 0.002234),
  'go-test.json': tests(5, 1, 1, 0.02),
  'ours.trx': tests(3, 1, 1, 61.75),
  'google-benchmark.json': {
    'bench.Fill/64/repeats:3': expect.closeTo(23.9, 1),
    'bench.Fill/65536': expect.closeTo(0.738, 3),
  },
  'pytest-benchmark.json': {
    'bench.test_sum.py::test_sum[10]': expect.closeTo(122.24e-9, 11),
    'bench.test_sum.py::test_sum[1000]': expect.closeTo(9340.39e-9, 11),
  },
  'criterion.txt': {
    'bench.nothing': 0.24465,
    'bench.a group with a rather long name/sum': 3406.5,
  },
  // This tool prints no median, so these numbers are taken from its report.
  'vitest-bench.json': {
    'bench.sort.bench.js > sort > 10 items': expect.closeTo(0.001904, 6),
    'bench.sort.bench.js > sort > 1000 items': expect.closeTo(0.12309, 6),
  },
  'ours-benchmarkdotnet.json': {
    'bench.Calc.Sums.Loop(N: 10) (Runtime=.NET 8.0)': 12.5,
    'bench.Calc.Sums.Loop(N: 10) (Runtime=.NET 9.0)': 11.5,
    'bench.Calc.Sums.Linq(N=10)': 40,
  },
  'ours-jmh.json': {
    'bench.calc.Sums.loop(n=10).thrpt': 5000.5,
    'bench.calc.Sums.loop(n=100).thrpt': 480.25,
    'bench.calc.Sums.loop(n=10).avgt': 199.98,
  },
  'cargo-bench.txt': { 'bench.sum::large': 9008.44, 'bench.sum::small': 10.55 },
  'hyperfine.json': {
    'bench.sleep 0.01': 0.01274539304,
    'bench.echo a > /dev/null': 0.0003624630400000004,
  },
}

describe.each(Object.entries(EXPECTED))('%s', (name, expected) => {
  const text = fixture(name)

  test('gives the numbers that its tool printed, however a shell saved it', async () => {
    const wide = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')
    const logged = `> npm test\n[INFO] \x1b[32mstarting\x1b[0m\n${text.replace(/^(.+)$/gm, '\x1b[1m$1\x1b[m')}\nDone in 3 s.`
    for (const saved of [
      text,
      `\ufeff${text}`,
      wide,
      Buffer.from(wide).swap16(),
      wide.subarray(2),
      logged,
      text.trimEnd(),
    ])
      for (const chunkSize of [61, 1 << 16])
        expect(await read([saved], chunkSize)).toEqual(expected)
    for (const saved of [wide, logged]) expect(await read([saved], 3)).toEqual(expected)
  })

  test('is refused where it is cut off', async () => {
    // Criterion's middle falls between two benchmarks, where no reader can see a cut.
    for (const share of [0.32, name === 'criterion.txt' ? 0.65 : 0.5, 0.7])
      await expect(read([text.slice(0, text.length * share)])).rejects.toThrow(
        /^Report 1 .*(cut off|no report|is whole)/,
      )
  })
})

test('the JUnit cases of all files are counted, whatever their totals, nesting and output', async () => {
  const report = `<testsuites tests="99"><testsuite><testsuite>
    <testcase time="1,024.5"><flakyFailure><error/></flakyFailure></testcase>
    <testcase time="0,25"><error/><failure>\x00\x07 &nbsp;</failure></testcase>
    <testcase status="notrun"><system-out><![CDATA[<testcase/></testsuites>]]]></system-out></testcase>
    </testsuite><error message="cannot load"/></testsuite></testsuites>`
  const more = '<testsuite/>\n<?xml version="1.0"?><testsuite><testcase time="0.1"/></testsuite>'
  for (const chunkSize of [1, 1 << 16])
    expect(await read([report, more], chunkSize)).toEqual(tests(5, 2, 1, 1024.85))
})

test('Go benchmarks keep the count of processors in their names where it tells them apart', async () => {
  const report =
    'BenchmarkA \t1\t 1 ns/op\nBenchmarkA-4\t1\t 2 ns/op\nBenchmarkB-4\thello\n\t1\t0.1 ns/op +Inf MB/s\nBenchmarkB-4\t1\t0.2 ns/op\n'
  expect(await read([report])).toEqual({
    'bench.A.ns/op': 1,
    'bench.A-4.ns/op': 2,
    'bench.B.ns/op': 0.15,
  })
})

test('a Go name keeps an ending that the report shows to be no count of processors', async () => {
  const names = async (...given: string[]) =>
    Object.keys(await read([given.map((name) => `Benchmark${name} 1 1 ns/op\n`).join('')]))
  expect(await names('A/size-1024', 'B')).toEqual(['bench.A/size-1024.ns/op', 'bench.B.ns/op'])
  expect(await names('A/size-1024', 'B/n-16')).toEqual([
    'bench.A/size-1024.ns/op',
    'bench.B/n-16.ns/op',
  ])
  expect(await names('A/size-1024-8', 'B-8')).toEqual(['bench.A/size-1024.ns/op', 'bench.B.ns/op'])
})

test('cargo bench results of one name in two crates are kept apart, in any unit', async () => {
  const crate = (name: string, value: number) =>
    `Running unittests src/lib.rs (target/release/deps/${name}-0123456789abcdef)\ntest fft ... bench: ${value} MS/s (+/- 1)\n`
  const report = crate('one', 5) + crate('two', 7)
  expect(await read([report])).toEqual({ 'bench.fft (one)': 5, 'bench.fft (two)': 7 })
  expect(await read([report.replace(/^Running.*/gm, '')])).toEqual({
    'bench.fft': 5,
    'bench.fft #2': 7,
  })
})

test('a benchmark that failed gets a warning, even in a report that holds NaN', async () => {
  const rows =
    '{"name": "a", "real_time": 2, "rate": NaN}, {"name": "a_mean", "real_time": 9}, {"name": "b", "real_time": 0, "error_occurred": true}'
  expect(await readWarned(`{"context": {}, "benchmarks": [${rows}]}`)).toEqual([
    { 'bench.a': 2 },
    expect.stringContaining('no result for "b"'),
  ])
})

test.each([
  ['a comment after the root', '<testsuite><testcase/></testsuite> <!-- a -->', 0],
  ['a test host that crashed', '<TestRun><ResultSummary outcome="Failed"/></TestRun>', 1],
  [
    'a Go package that timed out',
    '{"Action":"run","Package":"p","Test":"T"}\n{"Action":"fail","Package":"p"}',
    1,
  ],
  ['a Go package that did not build', 'FAIL\tq [build failed]\n{"Action":"skip","Package":"p"}', 1],
  [
    'a Go test that passed again',
    ['"fail","Test":"T"', '"pass","Test":"T"', '"pass"']
      .map((end) => `{"Action":${end},"Package":"p"}\n`)
      .join(''),
    0,
  ],
])('a report with %s counts as one test', async (_, report, failed) => {
  expect(await read([report])).toEqual(tests(1, failed, 0, 0))
})

test("numbers in the lists of an unknown tool's JSON are not left out in silence", async () => {
  expect(await readWarned('{"version": 3, "tags": ["a"], "cases": [{"elapsed": 5}]}')).toEqual([
    { version: 3 },
    expect.stringMatching(/numbers in "cases" were passed over.*Write them as/),
  ])
})

test("a person's own JSON is not taken for a tool's by its keys", async () => {
  const own = '{"context": "ci", "benchmarks": [{"name": "a"}], "coverage": {"lines": 80}}'
  expect(await read([own])).toEqual({ 'coverage.lines': 80 })
})

test('a check that matches no metric can name a number in a known report by its JSON path', async () => {
  const withCheck = (matches) =>
    read([fixture('google-benchmark.json')], undefined, { checks: [matches] })
  expect(await withCheck((name) => name === 'context.num_cpus')).toMatchObject({
    'context.num_cpus': 2,
  })
  expect(Object.keys(await withCheck(() => true))).toHaveLength(2)
})

test('a JSON object gives its numbers, and a list its named values', async () => {
  const object =
    '{"a": {"b": 1, "c": "2.5", "v": "1.2.3", "list": [1]}, "t": {"value": 3, "unit": "ms"}, "actor": "7"}'
  const list = '[{"name": "my bench", "value": 4, "unit": "ops/s", "range": "± 1"}]'
  expect(await read([object, list])).toEqual({ 'a.b': 1, 'a.c': 2.5, t: 3, 'my bench': 4 })
})

test.each(
  [
    ['', 'is empty'],
    ['All 12 tests passed', 'is no report that is known'],
    ['{"status": "ok"}', 'holds no number'],
    ['<testsuites tests="0"/>', 'holds no number'],
    ['SF:a\nLF:0\nLH:0\nend_of_record', 'holds no number'],
    ['SF:a\nDA:1\nend_of_record', 'lacks its count'],
    ['{"a": 1}\n{"a": 2}', 'several JSON values'],
    ['log\n{"a": 1,\n}', 'line 3'],
    ['[{"name": "a", "value": null}]', 'item 1'],
    ['[{"name": "a", "value": 1}, {"name": "a", "value": 2}]', 'has two values'],
    ['<?xml version="1.0"?><checkstyle/>', '<checkstyle>'],
    ['<CoverageSession><Summary/></CoverageSession>', 'OpenCover'],
    ['<test-run total="1"/>', 'NUnit'],
    ['<assemblies><assembly/></assemblies>', 'xUnit'],
    ['<Catch2TestRun/>', 'Catch2'],
    ['sort x 1,234 ops/sec ±0.5% (90 runs sampled)', 'Benchmark.js'],
    ['{"version": "2.1.0", "runs": [{"tool": {"driver": {}}}]}', 'SARIF'],
    ['{"cases": [{"elapsed": 5}]}', '"cases" were passed over'],
    ['{"context": {"num_cpus": 2}, "benchmarks": []}', 'holds no number'],
    ['<testsuite><testcase/></testsuite>\n<?xml version="1.0"?><!-- more -->', 'cut off'],
    ['<testsuite>\n<testcase>\n</testsuite>', 'line 3'],
    [
      JSON.stringify(Object.fromEntries(Array.from({ length: 10_001 }, (_, n) => [n, n]))),
      '10,000',
    ],
    [Buffer.from('1f8b0800', 'hex'), 'compressed'],
    [Buffer.from('{"größe": 1}', 'latin1'), 'not valid utf-8'],
  ].map(([content, cause]) => [cause, content]),
)('a bad report is refused by its name, with "%s"', async (cause, content) => {
  await expect(read([content])).rejects.toThrow(cause)
  await expect(read([content])).rejects.toThrow('Report 1')
})

test('any input gives finite metrics or a clear error', async () => {
  const samples = readdirSync(FOLDER).map(fixture)
  const tokens = [...new Set(samples.join('\n').split(/(?=[\n<{,:\s])/))]
  const nasty = [
    'NaN',
    '1e999',
    '-1',
    '9'.repeat(400),
    '\0',
    '\ud800',
    '\x1b[',
    '<![CDATA[',
    '"',
    '\\',
    '__proto__',
    '\r',
    '['.repeat(300),
  ]
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(fc.constantFrom(...tokens), fc.constantFrom(...nasty), fc.string()),
  )
  const mutated = fc
    .tuple(
      fc.constantFrom(...samples, '[{"name": "a", "value": 1}]', ''),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
    )
    .map(([sample, edits]) =>
      edits.reduce(
        (text, [at, cut, put]) =>
          text.slice(0, at % (text.length + 1)) + put + text.slice((at % (text.length + 1)) + cut),
        sample,
      ),
    )
  const input = fc.oneof(
    { arbitrary: mutated, weight: 9 },
    { arbitrary: fc.uint8Array().map(Buffer.from), weight: 1 },
  )
  const endings = { metrics: 0, error: 0 }
  const holds = async (content: string | Buffer, chunkSize: number) => {
    const result = await read([content], chunkSize).catch((error) => error)
    endings[result instanceof NotesError ? 'error' : 'metrics']++
    if (result instanceof NotesError) expect(result.message).toContain('Report 1')
    else
      expect([
        result.stack,
        Object.values(result).length > 0,
        Object.values(result).every(Number.isFinite),
      ]).toEqual([undefined, true, true])
  }
  await fc.assert(fc.asyncProperty(input, fc.constantFrom(61, 1 << 16), holds), {
    seed: 10,
    numRuns: sampled({ quick: 500, long: 2000 }),
  })
  expect(Math.min(endings.metrics, endings.error)).toBeGreaterThan(
    sampled({ quick: 75, long: 300 }),
  )
})
