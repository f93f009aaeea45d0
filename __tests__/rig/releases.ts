import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** What worked with these, and what they stored, has to keep working. */
export const RELEASES = { first: '34bd8e1', second: '497b2f3', third: '3294d33' }

export const hasReleases =
  spawnSync('git', ['cat-file', '-e', `${RELEASES.first}^{commit}`]).status === 0

/** Writes out a release's dist/ below this folder, and returns its two scripts. */
export function writeRelease(release: keyof typeof RELEASES, folder: string) {
  const commit = RELEASES[release]
  const git = (...args: string[]) => execFileSync('git', args, { maxBuffer: 1 << 26 })
  const top = join(folder, commit)
  for (const path of git('ls-tree', '-r', '--name-only', commit, 'dist')
    .toString()
    .trim()
    .split('\n')) {
    mkdirSync(dirname(join(top, path)), { recursive: true })
    writeFileSync(join(top, path), git('show', `${commit}:${path}`))
  }
  // The first one's modules took their kind from the project's own package.json.
  writeFileSync(join(top, 'package.json'), '{"type": "module"}')
  return { action: join(top, 'dist/index.js'), gnotes: join(top, 'dist/gnotes/index.js') }
}
