import { statSync } from 'node:fs'
import { join } from 'node:path'
import type { Locator } from 'playwright-core'
import { launchBrowser, openPage } from '../__tests__/rig/browser.js'
import { find } from '../__tests__/rig/locate.js'
import { compare, inWorld, peakMemory, table, time, type Contender } from './measure.js'
import { metricsNote } from './metrics.js'

export async function report(): Promise<void> {
  const row = table('The history page, at 30 ms a request, without a checkout', [
    ...['commits', 'metrics', 'time', 'requests', 'memory', 'page'],
    ...['until charts show', 'until a filter has answered'],
  ])
  for (const [count, metrics] of [
    [10_000, 20],
    [1000, 1000],
  ] as const) {
    await inWorld(30, async (world) => {
      const commits = world.origin.importCommits('main', count)
      world.origin.importNotes(
        'refs/notes/metrics',
        commits.map((id, n) => [id, metricsNote(metrics, n)]),
      )
      world.origin.git('repack', '-adq', '--window=2')
      const inputs = { command: 'report', walk: count, 'output-file': 'index.html' }
      const run: Contender = (wrapper) => () =>
        world.succeed(inputs, { sha: commits.at(-1), wrapper })
      const [{ seconds = NaN, requests = NaN } = {}] = await compare(world, [run], 1)
      const file = join(world.workspace, 'index.html')
      const page = `${(statSync(file).size / 1e6).toFixed(1)} MB`
      row(
        count.toLocaleString('en'),
        metrics,
        time(seconds),
        requests,
        await peakMemory(world, run),
        page,
        ...(await inBrowser(file)),
      )
    })
  }
}

async function inBrowser(file: string): Promise<string[]> {
  if (!find('chromium')) return ['n/a', 'n/a']
  const browser = await launchBrowser()
  try {
    // The first page also pays for the browser's own start.
    await openPage(browser, file)
    const { page } = await openPage(browser, file)
    const when = async (shown: Locator): Promise<number> => {
      const frame = 'new Promise((done) => requestAnimationFrame(() => done(performance.now())))'
      await shown.first().waitFor()
      return Number(await page.evaluate(frame)) / 1000
    }
    const drawn = await when(page.locator('canvas'))
    await page.getByRole('searchbox').fill('case 19')
    const filtered = await when(page.locator('.chart h4').first().filter({ hasText: '19' }))
    return [time(drawn), time(filtered - drawn)]
  } finally {
    await browser.close()
  }
}
