import { fakeId, range, world } from './setup.js'

/** Gives the server this many notes, and one on the head. */
export function fill(count: number) {
  world.origin.importNotes('refs/notes/commits', [
    ...range(count).map((n) => [fakeId(n), `note ${n}\n`]),
    [world.head, 'old\n'],
  ])
}

/** Annotates one object of every kind that has to survive, and some that are gone. */
export function annotateAllKinds(goneCount: number) {
  const { origin, work, commits } = world
  origin.git('tag', '-a', 'v1', '-m', 'v1', commits[0])
  const pullHead = work.commit('Only in a pull request')
  work.git('push', '-q', 'origin', 'HEAD:refs/pull/1/head')
  const unreachable = origin.git('commit-tree', '-m', 'Force-pushed away', 'main^{tree}')
  const kept = [
    ...commits,
    pullHead,
    unreachable,
    ...origin.lines('rev-parse', 'v1', 'main~1^{tree}', 'main~2:file.txt'),
  ]
  const gone = range(goneCount).map((n) => fakeId(n))
  origin.importNotes(
    'refs/notes/commits',
    [...kept, ...gone].map((id) => [id, 'note\n']),
  )
  return { kept: kept.sort(), gone: gone.sort() }
}

export const annotated = () => world.origin.lines('notes', 'list').map((line) => line.slice(41))
