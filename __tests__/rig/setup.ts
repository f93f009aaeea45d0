import { afterEach, beforeEach, test } from '@jest/globals'
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { World } from './world.js'

/** Each test's own world, in files that call `useWorld`. */
export let world: World

export function useWorld(): void {
  beforeEach(async () => {
    world = await World.create()
  })
  afterEach(() => world.dispose())
}

export async function useSha256(): Promise<void> {
  await world.dispose()
  world = await World.create({ format: 'sha256' })
}

/** For tests that need signals, a terminal or POSIX tools. */
export const posixTest = process.platform === 'win32' ? test.skip : test

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index)
}

/** An id that no object has. */
export function fakeId(seed: number | string, format = 'sha1'): string {
  return createHash(format).update(`object ${seed}`).digest('hex')
}

/** A hash of each file below a folder. */
export function snapshot(folder: string): Record<string, string> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  const paths = files.map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(
    paths.map((path) => [path, createHash('sha1').update(readFileSync(path)).digest('hex')]),
  )
}

/** A payload that GitHub has really sent. */
export function examplePayload(name: string, action?: string) {
  const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples')
  const { examples } = definitions.find((definition: { name: string }) => definition.name === name)
  return JSON.parse(
    JSON.stringify(examples.find((example: { action?: string }) => example.action === action)),
  )
}
