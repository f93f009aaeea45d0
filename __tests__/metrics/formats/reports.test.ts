import { describe, expect, test } from '@jest/globals'
import { fixture, read, readWarned, tests } from '../../rig/reports.js'
import { longTest } from '../../rig/sets.js'

describe('node --test', () => {
  const report = fixture('node-parent.xml')

  test('a parent that fails after its subtests have passed is a failure', async () => {
    for (const chunkSize of [1, 1 << 16])
      expect(await read([report], chunkSize)).toEqual(tests(3, 1, 0, 0.000843))
  })

  test('a parent that runs out of time is a failure', async () => {
    const cancelled = report.replace('fail 1', 'fail 0').replace('cancelled 0', 'cancelled 1')
    expect(await read([cancelled])).toMatchObject({ 'tests.failed': 1 })
  })

  test('a parent that fails through its subtest is no second failure', async () => {
    const failed = report.replace('"test"/>', '"test"><failure/></testcase>')
    expect(await read([failed.replace('fail 1', 'fail 2')])).toEqual(tests(2, 1, 0, 0.000843))
  })
})

describe('a data-driven test in TRX', () => {
  const parent = '<UnitTestResult executionId="p" duration="00:00:04" outcome="Failed"'
  const rows = (...outcomes: string[]) =>
    outcomes
      .map(
        (outcome, index) =>
          `<UnitTestResult executionId="r${index}" parentExecutionId="p" duration="00:00:01" outcome="${outcome}"/>`,
      )
      .join('')
  const nested = (inner: string) =>
    `${parent}><InnerResults>${inner}</InnerResults></UnitTestResult>`
  const run = (results: string) =>
    read([`<TestRun><Results>${results}</Results><ResultSummary outcome="Failed"/></TestRun>`])
  const three = rows('Passed', 'Failed', 'Passed')

  test.each([
    ['inside it', nested(three), 4],
    ['after it', `${parent}/>${three}`, 4],
    ['before it', `${three}${parent}/>`, 4],
    ['alone', three, 3],
  ])('counts as its rows, which stand %s', async (_, results, seconds) => {
    expect(await run(results)).toEqual(tests(3, 1, 0, seconds))
  })

  test('is a failure of its own where all its rows have passed', async () => {
    expect(await run(nested(rows('Passed')))).toEqual(tests(2, 1, 0, 4))
  })
})

describe('go test', () => {
  const events = fixture('go-bench.json').trimEnd().split('\n')
  const printed = events.map((line) => JSON.parse(line).Output ?? '').join('')

  test('-json gives the same benchmarks as the text, along with the counts of tests', async () => {
    const benchmarks = await read([printed])
    expect(Object.keys(benchmarks)).toEqual([
      'bench.example.com/m/other.Join.ns/op',
      'bench.example.com/m/text.Join.ns/op',
      'bench.example.com/m/text.Repeat/size-8.ns/op',
    ])
    expect(await read([events.join('\n')])).toEqual({ ...benchmarks, ...tests(3, 0, 1, 0) })
  })

  test('-json is read however its events split lines or mix packages', async () => {
    const [one, other] = ['m/text"', 'm/other"'].map((name) =>
      events
        .filter((line) => line.includes(name))
        .map((line) => JSON.parse(line))
        .flatMap(
          (event) => event.Output?.split('').map((Output) => ({ ...event, Output })) ?? event,
        )
        .map((event) => JSON.stringify(event)),
    )
    const mixed = one.flatMap((line, index) => [line, other[index] ?? '']).join('\n')
    expect(await read([mixed])).toEqual(await read([events.join('\n')]))
  })

  test('-json of benchmarks alone gives no counts of tests', async () => {
    const alone = events.filter((line) => !/"Test":"(?:Test|BenchmarkSkip)/.test(line))
    expect(await read([alone.join('\n')])).toEqual(await read([printed]))
  })

  test('a test that fails once under -count has failed, unless its package runs again', async () => {
    const report = fixture('go-count.json')
    expect(await read([report])).toEqual(tests(1, 1, 0, 0))
    expect(await read([report + report.replaceAll('"fail"', '"pass"')])).toEqual(tests(1, 0, 0, 0))
  })

  test('a benchmark that failed gets a warning', async () => {
    const [, warning] = await readWarned(fixture('go-bench-failed.txt'))
    expect(warning).toContain('no result for "BenchmarkJoin"')
  })
})

longTest("pytest-benchmark's JSON is read however many rounds it lists", async () => {
  const report = fixture('pytest-benchmark.json')
  const rounds = `${' '.repeat(20)}1.2223999874549917e-07,\n`.repeat(900_000)
  const large = report.replace(/"data": ?\[/, (opening) => opening + rounds)
  expect(large.length).toBeGreaterThan(38e6)
  expect(await read([large])).toEqual(await read([report]))
})
