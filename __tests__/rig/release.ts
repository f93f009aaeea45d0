import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { succeedHere } from './in-process.js'
import { world } from './setup.js'

export const written = (name = 'notes.md') => readFileSync(join(world.workspace, name), 'utf8')

/** The Markdown that `log` writes for all of main. */
export async function releaseNotes(inputs = {}) {
  await succeedHere({ command: 'log', range: 'main', 'output-file': 'notes.md', ...inputs })
  return written()
}

export const commitLink = (id: string) => `([${id.slice(0, 7)}](${world.url}/commit/${id}))`
export const pullLink = (number = 7) => `([#${number}](${world.url}/pull/${number}))`

/** Tags a commit on the server. A tag with a message is an annotated one. */
export function tag(name: string, commit: string, message?: string) {
  world.origin.later('tag', ...(message ? ['-m', message] : []), name, commit)
}

export const tagPush = (name: string, sha = world.head) => ({
  sha,
  event: { ref: `refs/tags/${name}`, before: '0'.repeat(40), after: sha },
})
