import { expect, test } from '@jest/globals'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

/** A text that the code of each part needs in order to work. */
const TEXTS = {
  metrics: 'matches no metric',
  page: '<!doctype html>',
  'REST client': 'x-ratelimit-remaining',
  gate: 'notes-gate/',
}

function partsIn(files: string[]): string[] {
  const code = files.map((file) => readFileSync(file, 'utf8')).join('')
  return Object.keys(TEXTS).filter((part) => code.includes(TEXTS[part]))
}

async function filesLoadedBy(inputs: Record<string, string | boolean>): Promise<string[]> {
  const [probe, list] = [join(world.folder, 'probe.cjs'), join(world.folder, 'loaded.json')]
  const save = `require('fs').writeFileSync(${JSON.stringify(list)}, JSON.stringify(Object.keys(require.cache)))`
  writeFileSync(probe, `process.on('exit', () => ${save})`)
  await world.succeed(inputs, { env: { NODE_OPTIONS: `--require ${JSON.stringify(probe)}` } })
  return JSON.parse(readFileSync(list, 'utf8'))
}

test('a plain write loads nothing of the metrics, the page, the gate or the REST client', async () => {
  const bundle = readdirSync('dist').filter((name) => name.endsWith('.js'))
  expect(partsIn(bundle.map((name) => resolve('dist', name)))).toEqual(Object.keys(TEXTS))
  expect(partsIn(await filesLoadedBy({ message: 'Passed' }))).toEqual([])
  expect(partsIn(await filesLoadedBy({ message: 'Again', status: true }))).toEqual(['REST client'])
})
