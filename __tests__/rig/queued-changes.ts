import { readFileSync } from 'node:fs'
import type { World } from './world.js'

export const QUEUE = 'refs/notes-queue/commits'

/** Queues the commit of the first released format, or a variation of it. */
export function enqueue(
  { origin, head }: World,
  name: string,
  edit = (text: string) => text,
): void {
  const fixture = readFileSync('__tests__/fixtures/parked-v1.txt', 'utf8')
  const input = edit(fixture.replaceAll('a'.repeat(40), head))
  origin.run(['mktree'], { input: '' })
  const commit = origin.run(['hash-object', '-t', 'commit', '-w', '--stdin'], { input })
  origin.git('update-ref', `${QUEUE}/${name}`, commit)
}

/** Queues changes that each append their number. */
export function enqueueSeveral(world: World, count: number): void {
  for (let n = 1; n <= count; n++) {
    const content = Buffer.from(`parked ${n}\n`).toString('base64')
    enqueue(world, `000${n}`, (text) =>
      text
        .replace(/"id":"../, `"id":"0${n}`)
        .replace(/"content":"[^"]*"/, `"content":"${content}"`),
    )
  }
}
