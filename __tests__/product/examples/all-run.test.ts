import { expect, test } from '@jest/globals'
import { readdirSync, readFileSync } from 'node:fs'

test('every example is run by a long test in this folder', () => {
  const run = readdirSync('__tests__/product/examples')
    .filter((name) => name.endsWith('.long.test.ts'))
    .map((name) => readFileSync(`__tests__/product/examples/${name}`, 'utf8'))
    .flatMap((source) => [...source.matchAll(/\b(?:pass|run|seesRun|comment)\('([\w-]+)'/g)])
    .map(([, name]) => `${name}.yml`)
  expect(readdirSync('examples').filter((name) => !run.includes(name))).toEqual([])
})
