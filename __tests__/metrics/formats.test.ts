import { describe, expect, test } from '@jest/globals'
import fc from 'fast-check'
import { readdirSync, readFileSync } from 'node:fs'
import { readReports } from '../../src/metrics/formats/reports.js'
import { MetricSet, nameOf } from '../../src/metrics/metric.js'
import { NotesError } from '../../src/notes/errors.js'

// The fixtures were written by jest, jest-junit, c8, Node, pytest with coverage.py, Go, rustc and hyperfine.
const FOLDER = '__tests__/fixtures/reports'
const fixture = (name: string) => readFileSync(`${FOLDER}/${name}`, 'utf8')

async function read(contents: (string | Buffer)[], chunkSize = 1 << 16) {
  const set = new MetricSet()
  const files = contents.map((content, index) => ({
    name: `Report ${index + 1}`,
    *open() {
      const bytes = Buffer.from(content)
      for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize)
    },
  }))
  await readReports(files, set)
  return Object.fromEntries(set.all.map((one) => [nameOf(one), Number(one.digits)]))
}

const coverage = (lines?: number, branches?: number, functions?: number) => ({
  'coverage.lines': lines,
  'coverage.branches': branches,
  'coverage.functions': functions,
})
const tests = (total: number, failed: number, skipped: number, seconds: unknown) => ({
  'tests.total': total,
  'tests.failed': failed,
  'tests.skipped': skipped,
  'tests.seconds': seconds,
})
const go = (name: string, values: object) =>
  Object.fromEntries(
    Object.entries(values).map(([unit, value]) => [
      `bench.example.com/text.${name}.${unit}`,
      value,
    ]),
  )

/** What each tool printed about its own run. */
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
      for (const chunkSize of [1, 7, 1 << 16])
        expect(await read([saved], chunkSize)).toEqual(expected)
  })

  test('is refused where it is cut off', async () => {
    for (const share of [0.3, 0.5, 0.7])
      await expect(read([text.slice(0, text.length * share)])).rejects.toThrow(
        /^Report 1 .*(cut off|no report|is whole)/,
      )
  })
})

describe('lcov', () => {
  const record = (source: string, ...lines: string[]) =>
    ['TN:', `SF:${source}`, ...lines, 'end_of_record\n'].join('\n')

  test('counts a source file once, in one file or several, and a line that any record hit', async () => {
    const first = record(
      'src/a.c',
      'FN:1,f',
      'FNDA:0,f',
      'BRDA:1,0,0,-',
      'BRDA:1,0,1,2',
      'DA:1,1',
      'DA:2,0',
      'DA:3,0',
    )
    const second = record(
      '.\\src\\a.c',
      'FN:1,9,f',
      'FNDA:3,f',
      'BRDA:1,0,1,1',
      'DA:1,5',
      'DA:2,1,c2hlY2s',
    )
    const other = record('src/b.c', 'DA:1,0')
    for (const files of [[first, other, second], [first + other.trimEnd() + second]])
      expect(await read(files)).toEqual(coverage(50, 50, 100))
  })

  test('needs no totals, and makes do with nothing else', async () => {
    expect(await read([fixture('c8-lcov.info').replace(/^(L|BR|FN)[FH]:.*\n/gm, '')])).toEqual(
      EXPECTED['c8-lcov.info'],
    )
    expect(
      await read([
        record('a', 'LF:8', 'LH:2'),
        record('a', 'LF:8', 'LH:4'),
        record('b', 'DA:1,1', 'DA:2,1'),
      ]),
    ).toEqual(coverage(60))
  })

  test("reads lcov 2's functions and branches, and passes over an empty shard", async () => {
    const lines = [
      'FNL:0,1,3',
      'FNA:0,0,f<int>',
      'FNA:0,2,f<char>',
      'FNL:1,5',
      'FNA:1,0,g',
      'BRDA:2,e0,f(a, b),0',
      'BRDA:2,0,x,1',
      'MCDC:2,1,t,1,0,x',
    ]
    expect(await read([record('a', ...lines), record('b')])).toEqual(coverage(undefined, 50, 50))
  })

  test('is never rounded up to all', async () => {
    expect(await read([record('a', 'LF:100000', 'LH:99999')])).toEqual(coverage(99.99))
  })
})

test('Cobertura without totals is counted, and its DOCTYPE is neither fetched nor expanded', async () => {
  const doctype =
    '<!DOCTYPE coverage SYSTEM "missing.dtd" [<!ENTITY a "&b;&b;"><!ENTITY b SYSTEM "missing.txt">]>'
  const report = fixture('jest-cobertura.xml')
    .replace(/ (lines|branches)-(valid|covered)="\d+"/g, '')
    .replace(/<!DOCTYPE.*/, doctype)
    .replace('<sources>', '<sources>&a;')
  expect(await read([report])).toEqual(EXPECTED['jest-cobertura.xml'])
})

test('JUnit cases are counted whatever the totals, nesting and output, and files add up', async () => {
  const report = `<testsuites tests="99"><testsuite><testsuite>
    <testcase time="1,024.5"><flakyFailure><error/></flakyFailure></testcase>
    <testcase time="0,25"><error/><failure>\x00\x07 &nbsp;</failure></testcase>
    <testcase status="notrun"><system-out><![CDATA[<testcase/></testsuites>]]]></system-out></testcase>
    </testsuite><error message="cannot load"/></testsuite></testsuites>`
  const more = '<testsuite/>\n<?xml version="1.0"?><testsuite><testcase time="0.1"/></testsuite>'
  for (const chunkSize of [1, 1 << 16])
    expect(await read([report, more], chunkSize)).toEqual(tests(5, 2, 1, 1024.85))
})

test('Go benchmarks keep an ending that tells them apart, and may print', async () => {
  const report =
    'BenchmarkA \t1\t 1 ns/op\nBenchmarkA-4\t1\t 2 ns/op\nBenchmarkB-4\thello\n\t1\t0.1 ns/op +Inf MB/s\nBenchmarkB-4\t1\t0.2 ns/op\n'
  expect(await read([report])).toEqual({
    'bench.A.ns/op': 1,
    'bench.A-4.ns/op': 2,
    'bench.B.ns/op': 0.15,
  })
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
    ['<?xml version="1.0"?><report name="jacoco"/>', '<report>'],
    ['<coverage clover="3"><project/></coverage>', 'Clover'],
    ['<testsuite>\n<testcase>\n</testsuite>', 'line 3'],
    [
      JSON.stringify(Object.fromEntries(Array.from({ length: 10_001 }, (_, n) => [n, n]))),
      '10,000',
    ],
    [Buffer.from('1f8b0800', 'hex'), 'compressed'],
    [Buffer.from('{"größe": 1}', 'latin1'), 'not valid utf-8'],
  ].map(([content, cause]) => [cause, content]),
)('a report is refused with "%s" and its name', async (cause, content) => {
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
    numRuns: 3000,
  })
  expect(Math.min(endings.metrics, endings.error)).toBeGreaterThan(500)
})
