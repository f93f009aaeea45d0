import { pathToFileURL } from 'node:url'
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core'
import { locate } from './locate.js'

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: locate('chromium') })
}

/** Opens a file, and records whatever the page logs or asks for. No request leaves the browser. */
export async function openPage(
  browser: Browser,
  file: string,
  options: BrowserContextOptions = {},
) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options })
  const [requests, complaints]: [string[], string[]] = [[], []]
  await context.route(/^(?!file:)/, (route) => {
    requests.push(route.request().url())
    return route.fulfill({ body: '' })
  })
  const page = await context.newPage()
  page.on('console', (message) => complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(error.message))
  await page.goto(pathToFileURL(file).href)
  return { page, requests, complaints }
}
