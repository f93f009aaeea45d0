import { afterAll } from '@jest/globals'
import { join } from 'node:path'
import { launchBrowser, openPage } from './browser.js'
import { world } from './setup.js'

/** Returns a function that reports on a commit, and opens the page in the test file's browser. */
export function useHistoryPage() {
  let launched
  afterAll(async () => (await launched)?.close())
  return async (sha: string, options = {}) => {
    await world.succeed({ command: 'report', ref: '*', 'output-file': 'index.html' }, { sha })
    const browser = await (launched ??= launchBrowser())
    return openPage(browser, join(world.workspace, 'index.html'), options)
  }
}
