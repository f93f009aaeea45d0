import { expect } from '@jest/globals'
import { useHistoryPage } from '../../rig/history-page.js'
import { testWith } from '../../rig/programs.js'
import { range, useWorld, world } from '../../rig/setup.js'

useWorld()

const browserTest = testWith(['chromium'])
const open = useHistoryPage()
const PHONE = { viewport: { width: 390, height: 720 }, hasTouch: true }
const LAPTOP = { viewport: { width: 1280, height: 720 }, hasTouch: true }

/** Opens the page of forty commits with 28 metrics each. */
async function openCharts(options) {
  const commits = world.origin.importCommits('main', 40)
  const metrics = (n: number) => Object.fromEntries(range(28).map((m) => [`case ${m}`, n + m]))
  world.origin.importNotes(
    'refs/notes/metrics',
    commits.map((id, n) => [id, JSON.stringify(metrics(n))]),
  )
  const { page, complaints } = await open(commits.at(-1), options)
  const plot = await page.locator('.u-over').first().boundingBox()
  const xOf = (n: number) => plot.x + (plot.width * n) / 39
  const addressOf = (first: number, last: number) =>
    `#from=${commits[first].slice(0, 12)}&to=${commits[last].slice(0, 12)}`
  return { page, complaints, plot, xOf, addressOf }
}

function settled(page) {
  return page.evaluate(
    'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
  )
}

async function expectInWindow(page, selector: string) {
  await page.locator(selector).waitFor()
  await settled(page)
  const { x, y, width, height } = await page.locator(selector).boundingBox()
  const window = page.viewportSize()
  const margins = [x, y, window.width - x - width, window.height - y - height]
  expect(margins.filter((margin) => margin < 0)).toEqual([])
}

async function swipe(page, from: [number, number], to: [number, number]) {
  const session = await page.context().newCDPSession(page)
  for (const step of range(7)) {
    const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * step) / 6)
    const type = step === 0 ? 'touchStart' : 'touchMove'
    await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] })
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await settled(page)
}

for (const [device, options] of Object.entries({ phone: PHONE, laptop: LAPTOP })) {
  browserTest(`the tooltip is inside a ${device}'s window after Tab and after a tap`, async () => {
    const { page, complaints, xOf } = await openCharts(options)
    await page.getByRole('button', { name: 'Notes' }).focus()
    for (let presses = 0; presses < 8; presses++) {
      await page.keyboard.press('Tab')
      await expectInWindow(page, '.tip:not(:empty)')
    }

    // Only the upper half of this chart is in the window.
    await page
      .locator('.plot')
      .nth(12)
      .evaluate((area) => scrollBy(0, area.getBoundingClientRect().top - innerHeight + 85))
    await page.locator('.plot').nth(12).locator('canvas').waitFor()
    await page.touchscreen.tap(xOf(2), 680)
    await expectInWindow(page, '.tip:not(:empty)')
    expect(await page.locator('.tip:not(:empty)').textContent()).toMatch(/Step [12][\da-f]{7} /)
    expect([page.context().pages().length, complaints]).toEqual([1, []])
  })
}

browserTest(
  'a finger zooms when it moves across a chart, and scrolls when it moves up',
  async () => {
    const { page, complaints, plot, xOf, addressOf } = await openCharts(PHONE)
    const y = plot.y + 100
    await swipe(page, [xOf(10.5), y], [xOf(29.5), y + 8])
    expect(new URL(page.url()).hash).toBe(addressOf(10, 30))
    await swipe(page, [xOf(10), y], [xOf(13), y - 150])
    await page.waitForFunction(() => scrollY > 50)
    expect([new URL(page.url()).hash, complaints]).toEqual([addressOf(10, 30), []])
  },
)

browserTest('a drag that leaves the plot zooms to where it ends', async () => {
  const { page, plot, xOf, addressOf } = await openCharts(LAPTOP)
  async function drag(from: number, to: number, endY: number) {
    await page.getByRole('button', { name: 'All', exact: true }).click()
    await page.mouse.move(xOf(from), plot.y + 20)
    await page.mouse.down()
    await page.mouse.move(xOf(to), endY, { steps: 5 })
    await page.mouse.up()
    return new URL(page.url()).hash
  }
  expect(await drag(4.5, 19.5, plot.y + plot.height + 5)).toBe(addressOf(4, 20))
  expect(await drag(30.5, 9.5, plot.y - 100)).toBe(addressOf(9, 31))
  expect(await drag(4.5, 60, plot.y + 20)).toBe(addressOf(4, 39).split('&')[0])
  expect(page.context().pages()).toHaveLength(1)
})

browserTest('printing draws every chart, as wide as the paper and in its colours', async () => {
  const { page, complaints } = await openCharts({ ...LAPTOP, colorScheme: 'dark' })
  await page.evaluate(() => {
    const hasLightBlue = (canvas) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
      return data.some((red, at) => at % 4 === 0 && red < 40 && data[at + 2] > 200)
    }
    addEventListener('beforeprint', () => {
      const canvases = [...document.querySelectorAll('canvas')]
      window.printed = canvases.filter((one) => one.clientWidth < 700 && hasLightBlue(one)).length
    })
  })
  await page.pdf()
  expect(await page.evaluate('window.printed')).toBe(28)
  await page.waitForFunction(() => document.querySelectorAll('canvas').length < 28)
  expect(complaints).toEqual([])
})

browserTest('a filter typed far down the page brings its chart into the window', async () => {
  const { page } = await openCharts(LAPTOP)
  await page.getByRole('button', { name: 'Notes' }).click()
  await page.keyboard.press('/')
  await page.keyboard.type('case 27')
  await expectInWindow(page, '.chart')
})
