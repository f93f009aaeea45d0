import { expect, test } from '@jest/globals'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { NotesError } from '../../src/base/errors.js'
import { parseChecks } from '../../src/metrics/checks.js'
import { Comparer } from '../../src/metrics/comparison.js'
import { meetsAll, parseConditions } from '../../src/metrics/conditions.js'
import { storedMetrics } from '../../src/metrics/metric.js'
import { nameMatcher } from '../../src/metrics/names.js'
import { recordsOf } from '../../src/notes/entries/records.js'
import { sampled } from '../rig/sets.js'

const measure = (text: string | number) => {
  const [digits, unit] = `${text}`.split(' ')
  return { digits, unit }
}

/** Returns the status that a check gives a value. `history` holds the earlier values, newest first. */
function statusOf(
  check: string,
  value: string | number,
  history: (string | number)[] = [],
  name = 'x',
) {
  const comparer = new Comparer(new Map([[name, measure(value)]]), parseChecks([check]), undefined)
  history.forEach((old, index) =>
    comparer.add({ object: `${index}`, distance: index + 1 }, new Map([[name, measure(old)]])),
  )
  return comparer.result().rows[0].status
}

const steady = Array.from({ length: 20 }, (_, n) => 95 + (n % 6))

test.each([
  ['x >= 80', 80, [], 'passed'],
  ['x > 80', 80, [], 'failed'],
  ['x<80', 79.99, [], 'passed'],
  ['x == 1e2', '100.0', [], 'passed'],
  ['x != 0', '-0', [], 'failed'],
  ['x == 9007199254740993', '9007199254740992', [], 'failed'],
  ['x >= 80%', '80 %', [], 'passed'],
  ['x <= 1.5 kB', '1501 B', [], 'failed'],
  ['x <= 2ms', '1999999 ns/op', [], 'passed'],
  ['x drop <= 0.5', 79.8, [80.3], 'passed'],
  ['x drop <= 0.5', 79.79, [80.3], 'failed'],
  ['x drop <= 0', 99, [1], 'passed'],
  ['x RISE <= 2%', 1.122, [1.1], 'passed'],
  ['x rise <= 2%', 1.1221, [1.1], 'failed'],
  ['x rise <= 10%', -9, [-10], 'passed'],
  ['x rise <= 50%', 1, [0], 'failed'],
  ['x rise <= 1', 5, [], 'no-baseline'],
  ['x rise <= 0.1', '1.3 ms', ['1200 us'], 'passed'],
  ['x rise <= 0.1', '1.4 ms/op', ['0.0012 s/op'], 'failed'],
  ['x rise <= 0', '9 kB', ['1 B', '1 kB'], 'no-baseline'],
  ['x rise <= noise', 115, steady, 'passed'],
  ['x rise <= noise', 115.01, steady, 'failed'],
  ['x rise <= noise', 116, [...steady, 1000], 'failed'],
  ['x drop <= noise', 80.75, steady, 'passed'],
  ['x drop <= noise', 80.7, steady, 'failed'],
  ['x rise <= noise', 1000, steady.slice(0, 9), 'no-baseline'],
  ['x rise <= 1\n# x <= 0\nx <= 4', 5, [], 'failed'],
])(
  'the check %j on the value %s, with the history %j, has the status %s',
  (check, value, history, status) => {
    expect(statusOf(check, value, history)).toBe(status)
  },
)

test('the name of a metric in a check may hold spaces and operators', () => {
  expect(statusOf('bench.echo a > /dev/* <= 1', 2, [], 'bench.echo a > /dev/null')).toBe('failed')
})

test.each([
  ['x', 'compares nothing'],
  ['x => 1', 'none of the operators'],
  ['>= 1', 'names no metric'],
  ['x >= ', 'plain number'],
  ['x >= 1,5', 'plain number'],
  ['x rise >= 1', 'needs "<="'],
  ['x <= noise', 'needs "rise" or "drop"'],
  ['x <= 1 ms', 'without a unit'],
  ['y >= 1', 'matches no metric. Name one of: "x"'],
])('the check %j is refused', (check, cause) => {
  expect(() => statusOf(check, 1)).toThrow(cause)
})

test('a star in the name of a metric matches any text', () => {
  const text = (letters: string) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 })
  const holds = (pattern: string, name: string) =>
    nameMatcher(pattern)(name) ===
    new RegExp(`^${pattern.replaceAll('.', '\\.').replaceAll('*', '.*')}$`).test(name)
  fc.assert(fc.property(text('ab.**'), text('ab.'), holds), { seed: 1, numRuns: 3000 })
})

test('metrics that the first release with metrics stored are still read', () => {
  const stored = storedMetrics(readFileSync('__tests__/fixtures/metrics-v1.json'))
  expect([...stored].map(([name, { digits, unit }]) => [name, digits, unit])).toEqual([
    ['linux.bench.example.com/text.Join.ns/op', '98.81', 'ns/op'],
    ['linux.coverage.lines', '62.5', '%'],
    ['linux.legacy', '7', undefined],
    ['linux.warnings', '3', undefined],
  ])
})

const DEPLOYS =
  'Deployed\n\nEnvironment: staging\nStatus: ok\n\nEnvironment: production\nStatus: failed\n---\nBuild: 10\n'
function isMetIn(note: string, conditions: string): boolean {
  const parsed = parseConditions([conditions])
  return recordsOf(Buffer.from(note)).some((record) => meetsAll(parsed, record))
}

const BY_ANN =
  'Tests: failed\n\nQA: passed\n\nNoted-by: @Ann https://example.com/o/r/pull/1#issuecomment-1\n'
const DOCUMENT =
  '{\n"ci": {"ok": true, "lines": {"value": 91.5, "unit": "%"}}, "tags": ["a", "b"], "url": "x?a=1", "v": "1.10"\n}\n'
const LINES = '{"os": "linux", "ok": false}\n{"os": "mac", "ok": true}\n'

test.each([
  [DEPLOYS, 'environment == production', true],
  [DEPLOYS, 'ENVIRONMENT = production\nstatus == ok', false],
  [DEPLOYS, 'environment == staging\nstatus != failed', true],
  [DEPLOYS, 'environment == Production', true],
  [DEPLOYS, 'build > 9', true],
  ['QA:failed\nOS:\tlinux\nArch : arm\n', 'QA == failed\nOS == linux\nArch == arm', true],
  ['https://example.com\nC:\\build\nstd::sort failed\n12:30 done\nmain.c:12 broke\n', '*', false],
  ['\uFEFFQA: passed\r\n', 'QA == passed', true],
  ['Built\n\n\uFEFFQA=passed\n', 'QA == passed', true],
  [DEPLOYS, 'build\nstatus', false],
  [DEPLOYS, 'missing != x', false],
  [DEPLOYS, 'status > 1', false],
  ['We said that\nStatus: ok\nis not enough\n', 'status', true],
  [DOCUMENT, 'ci.ok == true\nci.lines >= 91.50', true],
  [DOCUMENT, 'ci\n*.lines < 100', true],
  [DOCUMENT, 'tags == b\nurl == x?a=1', true],
  [DOCUMENT, 'tags != b', false],
  [DOCUMENT, 'v == "1.1"', false],
  [LINES, 'os == mac\nok == true', true],
  [LINES, 'os == linux\nok == true', false],
  ['\0\xff', 'a', false],
  ['Built by hand\nBranch: main\nand checked\n', 'Branch == main', true],
  ['TEST=manual\nBranch: main\n', 'Branch == main\ntest == manual', true],
  ['Code-Review+2: Ann\nBranch: main\n', 'Branch == main\nCode-Review+2', true],
  ['A: 1\nsome prose\nB: 2\n', 'A == 1\nB == 2', false],
  ['Built\n{\n  "os": "linux"\n}\n', 'os == linux', true],
  ['Built\r\nBranch: main\r\n', 'Branch == main', true],
  ['https://example.com\n', 'https', false],
  ['Environment: Production\n', 'Environment == production', true],
  ['Environment: Production\n', 'Environment != production', false],
  ['Environment: Production\n', 'Environment == "production"', false],
  ['image-digest: sha256:1\n', 'image_digest == sha256:1', true],
  ['{"a-b": 1}', 'a_b', false],
  [BY_ANN, 'Noted-by == @ann\nQA == passed', true],
  [BY_ANN, 'Noted-by != @ann', false],
  [BY_ANN, 'Noted-by != ann', false],
  [BY_ANN, 'Noted-by != @bo\nQA', true],
  [BY_ANN, 'Noted-by == @ann\nTests', false],
])('whether the note %j meets the conditions %j is %s', (note, conditions, isMet) => {
  expect(isMetIn(note, conditions)).toBe(isMet)
})

test.each(['status: ok', 'status ==', 'Noted-by != @', '== ok', 'a => 1'])(
  'the condition %j is refused',
  (line) => {
    expect(() => parseConditions([line])).toThrow(JSON.stringify(line))
  },
)

test('any check or condition gives a verdict or a clear error', () => {
  const parts = [
    'x',
    '*',
    ' ',
    'rise',
    'drop',
    '<=',
    '>',
    '=',
    '!',
    'noise',
    '%',
    '1',
    '.',
    '-',
    'e',
    '999',
    'ms',
    '"',
    '\n',
    '#',
    ':',
  ]
  const holds = (text: string) => {
    for (const attempt of [() => statusOf(text, '1 ms', steady), () => isMetIn(DOCUMENT, text)]) {
      try {
        expect(['passed', 'failed', 'no-baseline', 'unchecked', true, false]).toContain(attempt())
      } catch (error) {
        expect(error).toBeInstanceOf(NotesError)
      }
    }
  }
  fc.assert(fc.property(fc.string({ unit: fc.constantFrom(...parts) }), holds), {
    seed: 2,
    numRuns: sampled({ quick: 700, long: 2000 }),
  })
})
