import { expect, test } from '@jest/globals'
import { useWorld, world } from '../rig/setup.js'
import { PEOPLE, TeamWeek, type Stage } from '../rig/team-week.js'

useWorld()

/** People write with stock git and exchange with gnotes. CI is the Action. */
function fromDist(separator: string): Stage {
  const clones = new Map(PEOPLE.map((name) => [name, world.clone()]))
  const gnotes = ({ owner, ref }, ...args: string[]) => {
    const env = {
      GIT_AUTHOR_NAME: owner,
      GIT_AUTHOR_DATE: undefined,
      GIT_COMMITTER_DATE: undefined,
    }
    return world.gnotesOutput(['--ref', ref, ...args], { cwd: clones.get(owner).path, env })
  }
  return {
    objects: [world.head],
    async write(place, verb, object, message) {
      const force = verb === 'add'
      if (place.owner === 'remote')
        return world.succeed({ command: verb, message, object, separator, force: `${force}` })
      if (!force) return gnotes(place, 'append', `--separator=${separator}`, '-m', message, object)
      clones.get(place.owner).later('notes', '--ref', place.ref, 'add', '-f', '-m', message, object)
    },
    remove: (place, object) =>
      place.owner === 'remote'
        ? world.succeed({ command: 'remove', object, 'ignore-missing': 'true' })
        : gnotes(place, 'remove', '--ignore-missing', object),
    exchange: (place, verb) => gnotes(place, verb),
    merge: (ref) => world.succeed({ command: 'merge', from: `${ref}*`, separator }),
    note: async ({ owner, ref }, object) => (clones.get(owner) ?? world.origin).note(object, ref),
  }
}

test.each([
  [1, ''],
  [2, '---'],
  [3, ''],
])('week %i keeps each entry whole and single, with the separator %j', async (seed, separator) => {
  expect(await new TeamWeek(seed, fromDist(separator)).play(40)).toEqual([])
  expect(world.origin.fsck()).toBe('')
})

test('a note that the Action removes stays removed, after a clone has made the same merge', async () => {
  const { origin, head, commits } = world
  origin.appendNote(head, 'Leaked', 'commits')
  origin.later('notes', '--ref', 'team/ann', 'append', '-m', 'Reviewed', commits[0])
  const clone = world.clone()
  const gnotes = (...args: string[]) => world.gnotesOutput(args, { cwd: clone.path })
  await gnotes('fetch', '--all')
  await gnotes('merge', '-s', 'combine', 'team/ann')
  await world.succeed({ command: 'merge', from: 'team/*' })
  await world.succeed({ command: 'remove', object: `${head}\n${commits[0]}` })
  await gnotes('sync')
  expect([origin.git('notes', 'list'), clone.git('notes', 'list')]).toEqual(['', ''])
})
