import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { parseChecks } from '../../../src/metrics/checks.js'
import { Comparer } from '../../../src/metrics/comparison.js'
import { storedMetrics } from '../../../src/metrics/metric.js'
import { percent } from '../../../src/metrics/share.js'
import { PLAIN, verdict } from '../../../src/render/comparison/verdict.js'
import { warningsOf } from '../../../src/render/comparison/warnings.js'
import { markup } from '../../rig/comparisons.js'
import { fakeId } from '../../rig/setup.js'

const lines = (covered: number, total: number) => ({
  coverage: {
    lines: { value: percent({ covered, total }), unit: '%', covered: `${covered}/${total}` },
  },
})
const rounded = (value: number) => ({ coverage: { lines: { value, unit: '%' } } })

/** Compares two stored notes. */
function compared(before: object, now: object, checks = 'coverage.lines drop <= 0.5') {
  const metricsOf = (note: object) => storedMetrics(Buffer.from(JSON.stringify(note)))
  const comparer = new Comparer(metricsOf(now), parseChecks([checks]), undefined, {
    areStored: true,
  })
  comparer.add({ object: fakeId(1), distance: 1 }, metricsOf(before))
  return comparer.result()
}

test('the line counts stored with a coverage are not shown as a metric', () => {
  const [old, counted] = ['metrics-v1', 'metrics-covered-v1'].map((name) =>
    storedMetrics(readFileSync(`__tests__/fixtures/${name}.json`)),
  )
  expect([...counted.keys()]).toEqual([...old.keys()])
  expect(counted.get('linux.coverage.lines').count).toEqual({ covered: 5, total: 8 })
})

test.each([
  [{}, lines(19_999, 25_000), '>= 80', '>= 80 (19,999 of 25,000 is 79.996%)'],
  [{}, lines(2_499_999, 3_125_000), '>= 80%', 'is 79.99997%)'],
  [{}, lines(20_001, 25_000), '<= 80', 'is 80.004%)'],
  [lines(4, 5), lines(19_999, 25_000), 'drop <= 0', '(4 of 5 to 19,999 of 25,000 is −0.004 pt)'],
  [lines(20_076, 25_000), lines(19_949, 25_000), 'drop <= 0.5', 'is −0.508 pt)'],
  [lines(20_000, 25_000), lines(19_799, 25_000), 'drop <= 1%', 'is −0.804 pt)'],
  [lines(20_000, 25_000), lines(20_001, 25_000), 'rise <= 0', 'is +0.004 pt)'],
])(
  'a check that would pass only by rounding fails with the exact numbers: %#',
  (before, now, rule, reason) => {
    const comparison = compared(before, now, `coverage.lines ${rule}`)
    expect(comparison.passed).toBe(false)
    expect(verdict(comparison, PLAIN)).toContain(reason)
  },
)

test.each([
  [{}, lines(20_000, 25_000), '>= 80'],
  [{}, lines(1, 100_000), '> 0'],
  [{}, lines(2, 3), '== 66.67'],
  [lines(803, 1000), lines(798, 1000), 'drop <= 0.5'],
  [lines(200, 300), lines(202, 303), 'drop <= 0'],
  [lines(20_000, 25_000), lines(19_800, 25_000), 'drop <= 1%'],
  [rounded(80.3), lines(19_949, 25_000), 'drop <= 0.5'],
  [lines(20_076, 25_000), rounded(79.8), 'drop <= 0.5'],
])(
  'a check at its limit passes unless the line counts show that it fails: %#',
  (before, now, rule) => {
    expect(compared(before, now, `coverage.lines ${rule}`).passed).toBe(true)
  },
)

test.each(['19999/25000', '9/0', '9/8', 'most'])(
  'stored counts of %s are ignored, as they do not match a coverage of 85%%',
  (covered) => {
    const now = { coverage: { lines: { value: 85, unit: '%', covered } } }
    expect(compared({}, now, 'coverage.lines >= 80').rows).toMatchObject([
      { status: 'passed', count: undefined },
    ])
  },
)

const failing = { tests: { failed: 3 } }
const skipping = (skipped: number) => ({ tests: { total: 4, skipped, failed: 0 } })
const size = (value: number, unit: string) => ({ size: { value, unit } })

test.each([
  [lines(800, 1000), lines(410, 500), undefined, /500 lines, and its baseline 1,000.*this run/],
  [lines(400, 500), lines(820, 1000), undefined, /the baseline's run had all/],
  [{ ...rounded(30), ...failing }, rounded(60), undefined, /baseline may be too low.*3 tests/],
  [{ a: { ...rounded(30), ...failing } }, { a: rounded(60) }, undefined, /"a.coverage.lines"/],
  [rounded(80), { ...rounded(79.9), ...failing }, undefined, /3 tests failed in this run/],
  [{}, skipping(4), 'tests.failed == 0', /No test ran/],
  [size(1, 'kB'), size(9000, 'B'), 'size rise <= 2%', /another unit: "size"/],
  [{ a: { n: 1 }, b: { n: 1 } }, { a: { n: 1 } }, 'n <= 1', /Not checked.*"b.n"/],
])(
  'a doubtful pass has a warning in the log, the comment and the status: %#',
  (before, now, checks, warning) => {
    const comparison = compared(before, now, checks)
    expect(warningsOf(comparison)).toEqual([expect.stringMatching(warning)])
    expect(markup(comparison)).toMatch(/^<p>⚠️ .*\n\n<blockquote><p><b>Warning:/)
    expect(verdict(comparison, PLAIN)).toMatch(/^In doubt: /)
  },
)

test.each([
  [lines(800, 1000), lines(1000, 1250), undefined],
  [lines(800, 1000), lines(640, 800), undefined],
  [lines(16, 20), lines(40, 50), undefined],
  [{ a: rounded(60), b: failing }, { a: rounded(60), b: failing }, undefined],
  [rounded(60), { ...rounded(60), ...failing }, undefined],
  [{}, skipping(3), 'tests.failed == 0'],
])('an ordinary pass has a tick and no warning: %#', (before, now, checks) => {
  const comparison = compared(before, now, checks)
  expect(warningsOf(comparison)).toEqual([])
  expect(markup(comparison)).toMatch(/^<p>✅/)
})

test('a check matches each cell of a matrix, unless it matches a whole name', () => {
  const cells = { linux: { cover: 90, old: { cover: 1 } }, 'py3.12': { cover: 70 } }
  const statuses = (note: object) =>
    compared({}, note, 'cover >= 80').rows.map(({ status }) => status)
  expect(statuses(cells)).toEqual(['passed', 'unchecked', 'failed'])
  expect(statuses({ cover: 90, ...cells })).toEqual(['passed', ...Array(3).fill('unchecked')])
})
