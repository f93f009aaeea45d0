import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'

test('a plain write loads nothing of the metrics, the page or the REST client', () => {
  // The bundler names each module that it includes or refers to.
  const names = readFileSync('dist/index.js', 'utf8').match(/(?<=MODULE: ).*|\w+_js__WEBPACK/g)
  expect(names).toContain('./src/store/publish/publish.ts')
  expect(names.filter((name) => /[/_]metrics[/_]|render.history|octokit/.test(name))).toEqual([])
})
