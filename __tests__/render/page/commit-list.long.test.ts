import { expect } from '@jest/globals'
import { useHistoryPage } from '../../rig/history-page.js'
import { testWith } from '../../rig/programs.js'
import { range, useWorld, world } from '../../rig/setup.js'

useWorld()

const browserTest = testWith(['chromium'])
const open = useHistoryPage()

/** Each note goes on a commit of its own, oldest first. */
function openNotes(notes: unknown[], options = {}) {
  const commits = world.origin.importCommits('main', notes.length)
  const textOf = (note) => (typeof note === 'string' ? note : JSON.stringify(note))
  world.origin.importNotes(
    'refs/notes/ci',
    commits.map((id, n) => [id, textOf(notes[n])]),
  )
  return open(commits.at(-1), options)
}

/** Returns the visible text of each commit that the filter finds. */
async function found(page, filter: string) {
  await page.getByRole('searchbox').fill(filter)
  return page.locator('.commit').allInnerTexts()
}

browserTest('every value of a JSON note can be found, and is shown', async () => {
  const many = Object.fromEntries(range(50).map((n) => [`case${n}`, 70_000_000 + n]))
  const { page, complaints } = await openNotes([
    { environment: 'production', run: 4713, version: '3.10' },
    { deploy: { region: { name: 'oslo', replicas: 860_421 }, canary: true, owner: null } },
    { jobs: [{ os: 'plan9', seconds: 77_123.5 }], tags: ['beta', false] },
    { build: 99_001_234, ratio: 0.123456789 },
    { ...many, runner: 'large' },
  ])
  expect(await page.locator('.note').last().innerText()).toMatch(/production\s+run\s+4713/)
  for (const [filter, shown] of [
    ['4713', /run\s+4713/],
    ['production 4713', /run\s+4713/],
    ['3.10', /version\s+3\.10/],
    ['oslo', /deploy\.region\.name\s+oslo/],
    ['860421', /replicas\s+860421/],
    ['canary true', /canary\s+true/],
    ['null', /owner\s+null/],
    ['plan9', /plan9/],
    ['77123.5', /77123\.5/],
    ['beta false', /"beta", ?false/],
    ['99001234', /build\s+99,001,234/],
    ['build 99,001,234', /build\s+99,001,234/],
    ['0.123456789', /ratio\s+0\.123457/],
    ['large 70000049', /case49\s+70,000,049/],
  ])
    expect([filter, await found(page, filter)]).toEqual([filter, [expect.stringMatching(shown)]])
  expect([await found(page, 'oslo 99001234'), complaints]).toEqual([[], []])
})

browserTest('a text that JSON has escaped is found as people write it', async () => {
  const { page } = await openNotes(['["Z\\u00fcrich"]', { paths: ['C:\\tools\\node'] }])
  expect(await found(page, 'zürich')).toEqual([expect.stringContaining('Step 0')])
  expect(await found(page, 'C:\\tools\\node')).toEqual([expect.stringContaining('Step 1')])
})

browserTest('the count that is stored beside a coverage is not listed as a note', async () => {
  const coverage = { lines: { covered: '5/8', unit: '%', value: 62.5 } }
  const { page } = await openNotes([{ coverage }, { coverage, status: 'passed' }])
  expect(await page.locator('.chart h4').allTextContents()).toEqual(['coverage.lines'])
  expect(await page.locator('.note table').allTextContents()).toEqual([
    'coverage.lines62.5 %statuspassed',
  ])
})

browserTest('a number never breaks on a phone', async () => {
  const name = 'benchmarks.parser.a_very_long_name_of_a_case/with_parameters/size_4096'
  const note = (value: number) => ({ [name]: { value, unit: 'ns/iter' }, status: 'passed' })
  const { page } = await openNotes([note(61_234), note(67_727)], {
    viewport: { width: 390, height: 720 },
  })
  await page.locator('summary').first().click()
  await page.locator('details td').first().waitFor()
  const lineCounts = await page.locator('.commit:first-child td').evaluateAll((cells) =>
    cells.map((cell) => {
      const text = document.createRange()
      text.selectNodeContents(cell)
      return [cell.textContent, text.getClientRects().length]
    }),
  )
  expect(lineCounts).toEqual([
    ['67727 ns/iter', 1],
    ['passed', 1],
    ['67.727 µs/iter', 1],
    ['+6.49 µs/iter (+11%)', 1],
  ])
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390)
})

browserTest('a filter under a zoom says how many more commits match, and shows them', async () => {
  const notes = range(40).map((n) => (n < 3 ? 'rollback' : 'deployed'))
  const { page } = await openNotes([...notes, 'rollback again'])
  const more = page.getByRole('button', { name: 'outside the zoom' })
  await page.getByRole('button', { name: 'Last 30' }).click()
  expect(await more.count()).toBe(0)
  expect(await found(page, 'rollback')).toHaveLength(1)
  expect(await more.textContent()).toBe('Show 3 more outside the zoom')
  await more.click()
  expect([await page.locator('.commit').count(), await more.count()]).toEqual([4, 0])
})
