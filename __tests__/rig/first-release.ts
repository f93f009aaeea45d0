import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from '@jest/globals'

/** The first release. What worked with it, and what it stored, has to keep working. */
const COMMIT = '34bd8e1'

const isAtHand = spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`]).status === 0

/** A shallow clone lacks that commit. */
export function firstReleaseTest(name: string, body: () => Promise<void>): void {
  if (isAtHand || process.env.REQUIRE_PROGRAMS === '1') test(name, body)
  else test.skip(`${name} (needs the project's history)`, body)
}

/** Writes out its gnotes, and returns the script. */
export function firstGnotes(folder: string): string {
  const git = (...args: string[]) => execFileSync('git', args, { maxBuffer: 1 << 26 })
  const paths = git('ls-tree', '-r', '--name-only', COMMIT, 'dist/gnotes').toString().trim()
  for (const path of paths.split('\n')) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), git('show', `${COMMIT}:${path}`))
  }
  return join(folder, 'dist/gnotes/index.js')
}
