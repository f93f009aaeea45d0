import { expect } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { useHistoryPage } from '../rig/history-page.js'
import { testWith } from '../rig/programs.js'
import { identity } from '../rig/repo.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()

const browserTest = testWith(['chromium'])
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
const HOSTILE =
  '</script><!--<script>window.owned=1</script><img src="http://127.0.0.1:9/x" onerror="window.owned=1">'

const open = useHistoryPage()

/** Makes forty commits. The size grows by 1 kB with each, and the thirtieth has no values. */
function history() {
  const commits = world.origin.importCommits('main', 40)
  const metrics = (n: number) => ({
    size: { app: { value: 1000 * (n + 1), unit: 'B' } },
    coverage: { lines: { value: 80 + (n % 3), unit: '%' } },
  })
  world.origin.importNotes(
    'refs/notes/metrics',
    commits.map((id, n) => [id, JSON.stringify(metrics(n))]).filter((_, n) => n !== 29),
  )
  world.origin.setNote(commits[5], 'Deployed to production\n', 'deploys')
  world.origin.setNote(commits[6], '{"linux": {"status": "flaky"}}\n', 'ci')
  return commits
}

async function seriousProblems(page) {
  await page.evaluate(AXE)
  const { violations } = await page.evaluate('axe.run()')
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => [id, nodes[0].html])
}

const titles = (page) => page.locator('.chart h4').allTextContents()

browserTest('a value in a chart leads to its commit, by pointing or clicking', async () => {
  const commits = history()
  const { page, requests, complaints } = await open(commits.at(-1))
  const plot = page.locator('.chart', { hasText: 'app' }).locator('.u-over')
  const { x, y, width, height } = await plot.boundingBox()
  const xOf = (n: number) => x + (width * n) / 39
  const isLineAt = (n: number) =>
    plot.evaluate((over, left) => {
      const canvas = over.parentElement.querySelector('canvas')
      const column = new OffscreenCanvas(1, canvas.height).getContext('2d')
      column.drawImage(canvas, Math.round(canvas.getBoundingClientRect().left - left), 0)
      const { data } = column.getImageData(0, 0, 1, canvas.height)
      return data.some((red, at) => at % 4 === 0 && red < 40 && data[at + 2] > 200)
    }, xOf(n))
  expect([await isLineAt(10.5), await isLineAt(29), await isLineAt(31.5)]).toEqual([
    true,
    false,
    true,
  ])

  await page.mouse.move(xOf(9), y + height / 2)
  expect(await page.locator('.tip:not(:empty)').textContent()).toMatch(
    new RegExp(`^10 kB \\+1 kB \\(\\+11%\\)Step 9${commits[9].slice(0, 7)}`),
  )
  expect([requests, complaints]).toEqual([[], []])
  const [popup] = await Promise.all([
    page.context().waitForEvent('page'),
    page.mouse.click(xOf(9), y + height / 2),
  ])
  await popup.waitForURL(`${world.url}/commit/${commits[9]}`)

  await page.mouse.move(xOf(4.5), y + 20)
  await page.mouse.down()
  await page.mouse.move(xOf(9.5), y + 20, { steps: 3 })
  await page.mouse.up()
  expect(page.url()).toContain(`#from=${commits[4].slice(0, 12)}&to=${commits[10].slice(0, 12)}`)
  await page.reload()
  expect(await page.locator('.commit').count()).toBe(7)
})

browserTest('one filter finds metrics, subjects and notes', async () => {
  const commits = history()
  const { page, complaints } = await open(commits.at(-1))
  await page.keyboard.press('/')
  await page.keyboard.type('COVER')
  expect(await titles(page)).toEqual(['coverage.lines'])
  await page.reload()
  expect([await page.getByRole('searchbox').inputValue(), await titles(page)]).toEqual([
    'COVER',
    ['coverage.lines'],
  ])
  for (const [words, n] of [
    ['production', 5],
    ['status flaky', 6],
    ['step 29', 29],
  ]) {
    await page.getByRole('searchbox').fill(words)
    const links = await page
      .locator('.commit', { hasText: `Step ${n}` })
      .locator('a')
      .getAttribute('href')
    expect([links, await titles(page)]).toEqual([`${world.url}/commit/${commits[n]}`, []])
  }
  await page.getByRole('searchbox').fill('no such thing')
  expect([await page.locator('.toolbar').textContent(), complaints]).toEqual([
    expect.stringContaining('Nothing matches'),
    [],
  ])
})

browserTest('the charts are accessible by keyboard, also on a phone in dark mode', async () => {
  const commits = history()
  const { page, complaints } = await open(commits.at(-1), {
    colorScheme: 'dark',
    viewport: { width: 360, height: 700 },
  })
  await page.locator('canvas').first().waitFor()
  await page.getByRole('application').first().focus()
  for (const key of ['End', 'ArrowLeft', '+']) await page.keyboard.press(key)
  expect(await page.locator('.tip:not(:empty)').textContent()).toContain('Step 38')
  expect(page.url()).toContain('#from=')
  await page.keyboard.press('0')
  await page.locator('summary').first().click()
  expect(await page.locator('details[open] table').textContent()).toContain('size.app40 kB')
  expect(
    await page.evaluate(
      '[document.documentElement.scrollWidth, getComputedStyle(document.body).backgroundColor]',
    ),
  ).toEqual([360, 'rgb(13, 17, 23)'])
  expect([await seriousProblems(page), complaints]).toEqual([[], []])
})

browserTest('hostile names and notes are shown as harmless text', async () => {
  const { origin } = world
  const sha = origin.run(['commit-tree', '-m', HOSTILE, '-p', 'main', 'main^{tree}'], {
    env: { GIT_AUTHOR_NAME: '"&\'' + 'x' },
  })
  origin.git('update-ref', 'refs/heads/main', sha)
  origin.setNote(
    sha,
    JSON.stringify({ [HOSTILE]: { value: 1, unit: HOSTILE }, text: HOSTILE, ['__proto__']: 2 }),
    '<b>',
  )
  origin.setNote(sha, HOSTILE)
  origin.setNote(world.head, 'long '.repeat(1_000_000))
  origin.setNote(world.commits[0], Buffer.from([0, 255]))
  const { page, requests, complaints } = await open(sha)
  await page.locator('canvas').first().waitFor()
  await page.getByRole('application').first().focus()
  const text = await page.locator('body').innerText()
  expect(await page.locator('.commit pre').first().textContent()).toBe(HOSTILE)
  expect(text).toMatch(/1 note is cut short[^]*The whole note has 5 MB[^]*A binary note of 2 B/)
  expect(await page.evaluate('[window.owned, document.querySelectorAll("img, b").length]')).toEqual(
    [undefined, 0],
  )
  expect([await seriousProblems(page), requests, complaints]).toEqual([[], [], []])
  // The content security policy would also stop a script that got into the page.
  expect(await page.evaluate(`fetch('${world.url}').then(() => 'sent', () => 'blocked')`)).toBe(
    'blocked',
  )
})

browserTest('the page stays usable with no notes at all, and with 1,000 metrics', async () => {
  const empty = await open(world.head)
  expect(await empty.page.locator('main').textContent()).toContain('command: track')
  expect([await seriousProblems(empty.page), empty.complaints]).toEqual([[], []])

  const note = JSON.stringify(Object.fromEntries(range(1000).map((n) => [`case ${n}`, n])))
  for (const commit of world.commits) world.origin.setNote(commit, note, 'metrics')
  const { page } = await open(world.head)
  await page.locator('canvas').first().waitFor()
  expect(await page.locator('canvas').count()).toBeLessThan(30)
  await page.getByRole('searchbox').fill('case 999')
  expect(await titles(page)).toEqual(['case 999'])
})

browserTest('on a page with few charts, each chart gets the whole width', async () => {
  const tip = world.work.run(['commit-tree', '-m', 'A year on', '-p', 'main', 'main^{tree}'], {
    env: identity(1_800_000_000),
  })
  world.work.git('push', '-q', 'origin', `${tip}:refs/heads/main`)
  world.origin.setNote(tip, '{"a": 1, "b": 2, "c": 3}\n', 'metrics')
  const { page } = await open(tip)
  const widths = await page
    .locator('.chart')
    .evaluateAll((all) => all.map((one) => one.clientWidth > 1200))
  expect(widths).toEqual([true, true, true])
  expect(await page.locator('body').innerText()).toMatch(/1 commit; 15 Jan 2027$/m)
})
