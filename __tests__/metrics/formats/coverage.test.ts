import { describe, expect, test } from '@jest/globals'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { measure } from '../../../src/commands/metrics/measure.js'
import { coverage, fixture, read, readWarned } from '../../rig/reports.js'

const record = (source: string, ...lines: string[]) =>
  ['TN:', `SF:${source}`, ...lines, 'end_of_record\n'].join('\n')
const cobertura = (lines: string, root = '') =>
  `<coverage><sources><source>${root}</source></sources><class filename="src/a.js"><lines>${lines}</lines></class></coverage>`
const hits = (...counts: number[]) =>
  counts.map((count, n) => `<line number="${n + 1}" hits="${count}"/>`).join('')

describe('lcov', () => {
  test('unites the records of one source file, whether they are in one report or several', async () => {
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

  test('is read without totals, or with totals alone', async () => {
    expect(await read([fixture('c8-lcov.info').replace(/^(L|BR|FN)[FH]:.*\n/gm, '')])).toEqual(
      coverage(100, 66.67, 60),
    )
    expect(
      await read([
        record('a', 'LF:8', 'LH:2'),
        record('a', 'LF:8', 'LH:4'),
        record('b', 'DA:1,1', 'DA:2,1'),
      ]),
    ).toEqual(coverage(60))
  })

  test('is read in the form of lcov 2, even beside an empty shard', async () => {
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

  test('counts neither further instances of a generic function nor unreachable branches', async () => {
    const generic = record(
      'a',
      'FN:1,f_i32',
      'FN:1,f_u8',
      'FNDA:1,f_i32',
      'FNDA:0,f_u8',
      'FNF:1',
      'FNH:1',
      'BRDA:1,0,0,1',
      'BRDA:1,U0,1,0',
    )
    for (const files of [[generic], [generic, generic]])
      expect(await read(files)).toEqual(coverage(undefined, 100, 100))
  })

  test('is never rounded up to 100%', async () => {
    expect(await read([record('a', 'LF:100000', 'LH:99999')])).toEqual(coverage(99.99))
  })
})

test('Cobertura without totals is counted by its lines, with its DOCTYPE ignored', async () => {
  const doctype =
    '<!DOCTYPE coverage SYSTEM "missing.dtd" [<!ENTITY a "&b;&b;"><!ENTITY b SYSTEM "missing.txt">]>'
  const report = fixture('jest-cobertura.xml')
    .replace(/ (lines|branches)-(valid|covered)="\d+"/g, '')
    .replace(/<!DOCTYPE.*/, doctype)
    .replace('<sources>', '<sources>&a;')
  expect(await read([report])).toEqual(coverage(62.5, 50, 60))
})

describe('shards', () => {
  test.each([
    ['llvm-cov', coverage(61.54, 75, 75)],
    ['coverage-py', coverage(83.33, 75)],
  ])('of %s give what the tool printed for their merge', async (tool, merged) => {
    expect(await readWarned(fixture(`${tool}-0.json`), fixture(`${tool}-1.json`))).toEqual([
      merged,
      '',
    ])
  })

  test.each([
    ['jest-lcov.info', 'jest-cobertura.xml'],
    ['jest-final.json', 'jest-clover.xml'],
    ['llvm-cov-0.json', 'llvm-lcov-0.info'],
    ['jacoco.xml', 'jacoco.xml'],
    ['go-cover.out', 'go-cover.out'],
  ])('%s and %s of the same run give the same coverage as one of them', async (first, second) => {
    expect(await read([fixture(first), fixture(second)])).toEqual(await read([fixture(first)]))
  })

  test('are united whatever their format', async () => {
    for (const other of [cobertura(hits(0, 1)), record('src/a.js', 'DA:1,0', 'DA:2,1')])
      expect(await readWarned(cobertura(hits(1, 0), '/app'), other)).toEqual([coverage(100), ''])
  })

  test('get a warning where they disagree on the lines, or do not say which branch they took', async () => {
    expect(await readWarned(cobertura(hits(1)), cobertura(hits(0, 0)))).toEqual([
      coverage(50),
      expect.stringContaining('disagree'),
    ])
    const half = cobertura('<line number="1" hits="1" condition-coverage="50% (1/2)"/>')
    expect(await readWarned(half, half)).toEqual([
      coverage(100, 50),
      expect.stringContaining('coverage.branches may be too low'),
    ])
  })

  test('that are summaries add up only if they share no source file', async () => {
    const summary = fixture('jest-summary.json')
    expect(await read([summary, summary.replaceAll('.js"', '.ts"')])).toEqual(
      coverage(62.5, 50, 60),
    )
    await expect(read([summary, summary])).rejects.toThrow(/summary cannot be united.*lcov/)
  })
})

describe("a monorepo's packages", () => {
  async function linesAmong(files: Record<string, string>) {
    const folder = mkdtempSync(join(tmpdir(), 'notes-test-'))
    try {
      for (const [path, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true })
        writeFileSync(join(folder, path), text.replace('TOP', folder))
      }
      const none = { sizes: [], messages: [], data: [], buildInfo: [], checks: [], warn() {} }
      const { metrics } = await measure({ ...none, folder, files: ['*/coverage/*'] })
      return metrics.get('coverage.lines').digits
    } finally {
      rmSync(folder, { recursive: true })
    }
  }
  const reports = {
    'a/coverage/lcov.info': record('src/a.js', 'DA:1,1'),
    'b/coverage/lcov.info': record('src/a.js', 'DA:1,0'),
  }

  test('count a path that they share once only if it leads to the same file', async () => {
    expect(
      await linesAmong({ ...reports, 'a/src/a.js': '', 'b/src/a.js': '', 'src/a.js': '' }),
    ).toBe('50')
    expect(await linesAmong({ ...reports, 'src/a.js': '' })).toBe('100')
    const absolute = { 'b/coverage/lcov.info': record('TOP/a/src/a.js', 'DA:1,0') }
    expect(await linesAmong({ ...reports, ...absolute, 'a/src/a.js': '' })).toBe('100')
  })

  test("add up without a checkout where Cobertura names each one's folder", async () => {
    expect(await read([cobertura(hits(1), '/app/a'), cobertura(hits(0), '/app/b')])).toEqual(
      coverage(50),
    )
  })
})
