import { expect, test } from '@jest/globals'
import { comparisonText } from '../../src/render/comparison/text.js'
import { formatChange, formatNumber, sparkline } from '../../src/render/numbers.js'
import { compared, goBenchmarks, markup } from '../rig/comparisons.js'
import { fakeId, range } from '../rig/setup.js'

const openRows = (html: string) => html.split('<details>')[0].match(/<tr><td>.*/g) ?? []

test.each([
  [12_400, 'B', '12.4 kB'],
  [999_999, 'bytes', '1 MB'],
  [0.0012, 's', '1.2 ms'],
  [1_500_000, 'ns/op', '1.5 ms/op'],
  [0.25, 'ns', '0.25 ns'],
  [4000, 's', '4,000 s'],
  [91.53, '%', '91.53%'],
  [-1_234_567.8, undefined, '−1,234,568'],
  [0.00001234, 'x', '0.00001234 x'],
  [1e300, undefined, '1.00e+300'],
])('%d %s is shown as %s', (value, unit, text) => {
  expect(formatNumber(value, unit)).toBe(text)
})

test('a change is shown with its relative size, or in points for a percentage', () => {
  expect([
    formatChange(312, 12_000, 'B'),
    formatChange(-0.5, 80, '%'),
    formatChange(1, 0, undefined),
  ]).toEqual(['+312 B (+2.6%)', '−0.5 pt', '+1'])
})

test('failed metrics come first, in the verdict and in the table', () => {
  const comparison = compared(
    [
      ['a.same', undefined, 1, 1, 1],
      ['b.size', 'B', 13_000, 12_000, 11_000],
      ['c.lines', '%', 79.7, 80.3, 80],
    ],
    'c.* drop <= 0.5\na.* >= 1',
  )
  expect(comparisonText(comparison)).toEqual([
    `1 of 2 checks failed: c.lines is 79.7% (−0.6 pt) and fails drop <= 0.5. Baseline: ${fakeId(1).slice(0, 12)}, 1 commit back.`,
    '',
    '       Metric    Change  Value  Baseline  Check',
    'FAIL   c.lines  −0.6 pt  79.7%     80.3%  drop <= 0.5',
    'worse  b.size     +8.3%  13 kB     12 kB',
    'ok     a.same        ±0      1         1  >= 1',
  ])
  expect(markup(comparison)).toMatch(
    /^<p>❌[^]*c\.lines[^]*b\.size[^]*<details><summary>1 unchanged metric[^]*a\.same/,
  )
})

test('a table of 3,000 metrics is cut to fit a comment, and keeps the failed one', () => {
  const metrics = range(3000).map((n) => [
    `bench.case ${n}`,
    'ns',
    n === 2999 ? 900 : 100 + (n % 9),
    100,
  ])
  const html = markup(compared(metrics, 'bench.* rise <= 50%'))
  const [, omitted] = /([\d,]+) metrics did not fit/.exec(html)
  expect(Buffer.byteLength(html)).toBeLessThanOrEqual(60_000)
  expect(html.split('\n')[0]).toContain('case 2999')
  expect(openRows(html)).toHaveLength(10)
  expect(html.match(/<tr><td>/g).length + Number(omitted.replace(',', ''))).toBe(3000)
})

test('names and units cannot become markup or mentions', () => {
  const hostile = '</code></table>\n\n@all #1 [x](y) <img src=x>\x1b[2J'
  const comparison = compared([[hostile, hostile, 2, 1]], '* <= 1')
  expect(markup(comparison).replace(/<code>[^<>@\n]*<\/code>/g, '')).not.toMatch(/all|#1|img|\[x/)
  expect(comparisonText(comparison).filter((line) => /\p{Cc}/u.test(line))).toEqual([])
})

test('a table of thirty benchmarks shows the notable changes under short names', () => {
  const html = markup(goBenchmarks(12))
  expect(openRows(html).map((row) => /❌|🔶|🟢/u.exec(row)[0])).toEqual(['❌', '🟢', '🔶', '🔶'])
  expect(html.match(/octo\/app\/internal/g)).toHaveLength(1)
  expect(openRows(html)[0]).toMatch(/noise\s≤\s\d+\sns/)
})

test('the verdict says when checks had too little history or no baseline', () => {
  expect(markup(goBenchmarks(3))).toMatch(/30 had too little history[^]*3 of 10 values/)
  expect(comparisonText(goBenchmarks(0)).slice(-2)).toEqual([
    expect.stringMatching(/s\/op/),
    'And 20 more metrics.',
  ])
  const first = markup(goBenchmarks(0))
  expect([openRows(first), first.split('\n')[0]]).toEqual([
    [],
    expect.stringMatching(/30 metrics\. .*track the base branch too/),
  ])
})

test.each([
  ['bench.a', 'MB/s', 'bench.* rise <= 500%', 'better'],
  ['errors', 'n/s', 'errors rise <= 500%', 'worse'],
  ['bench.a', 'ms', '', 'worse'],
  ['memory', 'MiB', '', 'worse'],
  ['uptime', 's', 'uptime drop <= 1', 'better'],
  ['linux.coverage.lines', '%', '', 'better'],
  ['score', undefined, 'score >= 0', 'better'],
  ['score', undefined, '', undefined],
])('a rise of %s in %s, with the checks "%s", is marked as %s', (name, unit, checks, trend) => {
  expect(compared([[name, unit, 2, 1]], checks).rows[0].trend).toBe(trend)
})

test('a sparkline, drawn from five values on, shows a small change as small', () => {
  const lines = [
    [100, 142],
    [100, 100, 100, 100, 102],
    [100, 100, 100, 100, 200],
  ]
  expect(lines.map((values) => sparkline(values, 0.4))).toEqual(['', '▄▄▄▄▅', '▁▁▁▁█'])
})

test('the table fits a terminal of 80 columns without cutting a number', () => {
  const lines = comparisonText(goBenchmarks(12), { width: 80, showsAll: true })
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80)
  expect(
    lines.filter((line) =>
      /^(?:FAIL|worse|better|ok) .*[%0] .*s\/op +noise ≤ [\d.]+ .?s$/.test(line),
    ),
  ).toHaveLength(30)
})

test('a name in double-width letters wraps without breaking the alignment', () => {
  const comparison = compared([
    ['検索/とソート/大きなファイル', 'B', 2, 1],
    ['plain', 'B', 2, 1],
  ])
  expect(comparisonText(comparison, { width: 40 }).slice(-4)).toEqual([
    '       Metric          Change  Value',
    'worse  plain            +100%    2 B',
    'worse  検索/とソート/   +100%    2 B',
    '       大きなファイル',
  ])
})
