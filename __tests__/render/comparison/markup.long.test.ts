import { expect } from '@jest/globals'
import { launchBrowser } from '../../rig/browser.js'
import { goBenchmarks, markup } from '../../rig/comparisons.js'
import { commentPage } from '../../rig/github-look.js'
import { testWith } from '../../rig/programs.js'

testWith(['chromium', 'cmark-gfm'])(
  'thirty benchmarks fit one screen, and a phone shows each name and change',
  async () => {
    const browser = await launchBrowser()
    try {
      const page = await browser.newPage({ viewport: { width: 810, height: 900 } })
      await page.setContent(commentPage(markup(goBenchmarks(12))))
      expect((await page.locator('body').boundingBox()).height).toBeLessThan(500)
      await page.locator('summary').click()
      const overflows = await page
        .locator('table')
        .evaluateAll((all) => all.map((one) => one.scrollWidth - one.clientWidth))
      expect(overflows).toEqual([0, 0])

      await page.setViewportSize({ width: 350, height: 700 })
      const edges = await page
        .locator('td:nth-child(2)')
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right))
      expect([edges.length, edges.filter((edge) => edge > 350 - 16)]).toEqual([30, []])
    } finally {
      await browser.close()
    }
  },
)
