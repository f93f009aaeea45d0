import { expect, test } from '@jest/globals'
import { parseChecks } from '../../src/metrics/checks.js'
import { Comparer } from '../../src/metrics/comparison.js'
import { comparisonMarkup } from '../../src/render/comparison-markup.js'
import { comparisonText } from '../../src/render/comparison-text.js'
import { renderNote } from '../../src/render/markup.js'
import { formatChange, formatNumber } from '../../src/render/numbers.js'
import { fakeId, range } from '../rig/setup.js'

/** Each metric is a name, a unit, and its values from the newest on. */
function compared(metrics: [string, string | undefined, ...number[]][], checks = '') {
  const at = (index: number) =>
    new Map(
      metrics.flatMap(([name, unit, ...values]) =>
        index in values ? [[name, { digits: `${values[index]}`, unit }]] : [],
      ),
    )
  const comparer = new Comparer(at(0), parseChecks([checks]), undefined)
  for (const distance of [1, 2]) comparer.add({ object: fakeId(distance), distance }, at(distance))
  return comparer.result()
}
const markup = (comparison) =>
  comparisonMarkup(comparison, { repositoryUrl: 'http://127.0.0.1/octo/app', maxBytes: 60_000 })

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
])('%d %s reads as %s', (value, unit, text) => {
  expect(formatNumber(value, unit)).toBe(text)
})

test('a change is told with its share, and in points for a percentage', () => {
  expect([
    formatChange(312, 12_000, 'B'),
    formatChange(-0.5, 80, '%'),
    formatChange(1, 0, undefined),
  ]).toEqual(['+312 B (+2.6%)', '−0.5 pt', '+1'])
})

test('failed rows come first, then changed ones, and the first line says what failed', () => {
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
    '      Metric   Value  Baseline         Change  Check        History',
    'FAIL  c.lines  79.7%     80.3%        −0.6 pt  drop <= 0.5  ▅█▁',
    '      b.size   13 kB     12 kB  +1 kB (+8.3%)               ▁▅█',
    'ok    a.same       1         1             ±0  >= 1         ▄▄▄',
  ])
  expect(markup(comparison)).toMatch(
    /^<p>❌[^]*c\.lines[^]*b\.size[^]*<details><summary>1 unchanged metric[^]*a\.same/,
  )
})

test('3,000 metrics fit a comment, with the failed one on top and what is left out counted', () => {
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
  expect(html.split('<details>')[0].match(/<tr><td>/g)).toHaveLength(21)
  expect(html.match(/<tr><td>/g).length + Number(omitted.replace(',', ''))).toBe(3000)
})

test('names and units are inert', () => {
  const hostile = '</code></table>\n\n@all #1 [x](y) <img src=x>\x1b[2J'
  const comparison = compared([[hostile, hostile, 2, 1]], '* <= 1')
  expect(markup(comparison).replace(/<code>[^<>@\n]*<\/code>/g, '')).not.toMatch(/all|#1|img|\[x/)
  expect(comparisonText(comparison).filter((line) => /\p{Cc}/u.test(line))).toEqual([])
})

test('a nested JSON note is a table', () => {
  const note = Buffer.from('{"linux": {"status": "ok", "lines": {"value": 91.5, "unit": "%"}}}')
  expect(
    renderNote(note)
      .replace(/<\/?(code|td)>/g, '|')
      .replace(/\|+/g, '|'),
  ).toBe('<table>\n<tr>|linux.status|ok|</tr>\n<tr>|linux.lines|91.5 %|</tr>\n</table>')
})
