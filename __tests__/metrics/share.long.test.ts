import { describe, expect, test } from '@jest/globals'
import { rowsOf, stored } from '../rig/metrics.js'
import { hasReleases, writeRelease } from '../rig/releases.js'
import { Repo } from '../rig/repo.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

function tracking(covered: number, total: number) {
  const report = `SF:a\nLF:${total}\nLH:${covered}\nend_of_record\n`
  new Repo(world.workspace, world.env).write('lcov.info', report)
  return { command: 'track', file: 'lcov.info' }
}

test('a later compare judges the coverage of each matrix job by its exact counts', async () => {
  await world.succeed({ ...tracking(19_999, 25_000), key: 'py3.12' })
  const run = await world.action({ command: 'compare', checks: 'coverage.lines >= 80' })
  expect(run.errors).toBe(
    'py3.12.coverage.lines is 80% and fails >= 80 (19,999 of 25,000 is 79.996%).',
  )
  expect(rowsOf(run)).toMatchObject([{ value: 80, status: 'failed' }])
})

test('a run that counts only half the lines of its baseline passes with a warning', async () => {
  await world.succeed(tracking(800, 1000), { sha: world.commits[1] })
  const run = await world.succeed({ ...tracking(410, 500), checks: 'coverage.lines drop <= 0' })
  expect(run.warnings).toContain('counts 500 lines, and its baseline 1,000')
  expect(run.summary).toMatch(/⚠️[^]*counts 500 lines/)
})

test('a passing check gets a warning if every test was skipped, or a unit has changed', async () => {
  const size = (unit: string) => JSON.stringify({ size: { value: 9, unit } })
  await world.succeed({ command: 'track', message: size('kB') }, { sha: world.commits[1] })
  const report = '<testsuite><testcase name="a"><skipped/></testcase></testsuite>'
  new Repo(world.workspace, world.env).write('junit.xml', report)
  const checks = 'tests.failed == 0\nsize rise <= 2%'
  const run = await world.succeed({
    command: 'track',
    file: 'junit.xml',
    message: size('MB'),
    checks,
  })
  expect(run.warnings).toMatch(/No test ran[^]*another unit: "size"/)
})

const withHistory = hasReleases ? describe : describe.skip

withHistory.each(['second', 'third'])('the %s release (needs the whole git history)', (release) => {
  test('can still read and overwrite coverage that is stored with its counts', async () => {
    const older = { script: writeRelease(release, world.folder).action }
    await world.succeed(tracking(19_999, 25_000))
    const checks = 'coverage.* >= 80\n* rise <= 2%'
    const read = await world.succeed({ command: 'compare', checks }, older)
    expect(rowsOf(read)).toMatchObject([{ name: 'coverage.lines', value: 80 }])

    await world.succeed(tracking(85, 100), older)
    expect(stored().coverage.lines).toEqual({ covered: '19999/25000', unit: '%', value: 85 })
    expect((await world.action({ command: 'compare', checks })).code).toBe(0)
  })
})
