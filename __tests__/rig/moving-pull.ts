import { commentEvent, openDiscussion } from './comments.js'
import { identity } from './repo.js'
import { world } from './setup.js'

/** When the comment is written, in seconds. */
export const COMMENTED = 1_750_000_000

/** A commit on the server that is dated this many seconds after the comment. */
export function commitAt(offset: number, parent = world.head): string {
  const args = ['commit-tree', '-m', `At ${offset}`, '-p', parent, 'main^{tree}']
  return world.origin.run(args, { env: identity(COMMENTED + offset) })
}

/** Opens pull request 7, whose head was pushed an hour before the comment. */
export function openMovingPull(): void {
  openDiscussion()
  world.github.pushes = [{ pull: 7, after: world.head, time: COMMENTED - 3600 }]
}

/** Moves the pull request's head, this many seconds after the comment. */
export function pushAt(offset: number, after: string): string {
  const [pull] = world.github.pulls
  world.github.pushes.push({ pull: 7, before: pull.head, after, time: COMMENTED + offset })
  world.origin.git('update-ref', 'refs/pull/7/head', after)
  return (pull.head = after)
}

export const timedComment = (body = '/deploy', fields = {}) =>
  commentEvent(body, { created_at: new Date(COMMENTED * 1000).toISOString(), ...fields })

/** The objects that have a note. */
export const annotated = () =>
  world.origin.tip('refs/notes/commits')
    ? world.origin.lines('notes', 'list').map((line) => line.split(' ')[1])
    : []
