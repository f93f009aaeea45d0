import { expect, test } from '@jest/globals'
import { merge, mergeTips } from '../../src/commands/merge.js'
import { remove } from '../../src/commands/remove.js'
import { show } from '../../src/commands/show.js'
import { write } from '../../src/commands/write.js'
import { separatorBytes } from '../../src/notes/text.js'
import { MemoryProject } from '../rig/memory-project.js'
import { sampled } from '../rig/sets.js'
import { fakeId, range } from '../rig/setup.js'
import { SEPARATORS, TeamWeek, type Stage } from '../rig/team-week.js'
import { seededRandom } from '../rig/virtual-time.js'

function inMemory(seed: number): Stage {
  const project = new MemoryProject()
  const random = seededRandom(seed)
  project.time = 1_000_000
  project.tick = [() => 10, () => 0, () => Math.floor(random() * 30) - 10][seed % 3]
  const separator = separatorBytes(SEPARATORS[Math.floor(seed / 3) % SEPARATORS.length])
  const rule = { strategy: 'combine', separator } as const
  const nameOf = ({ owner, ref }) => `refs/notes/${owner}/${ref}`
  return {
    objects: [fakeId(1), fakeId(2)].slice(0, 1 + (seed % 2)),
    write: (place, verb, object, text) =>
      write(project, {
        verb,
        ref: nameOf(place),
        objects: [object],
        content: Buffer.from(text),
        strategy: verb === 'add' ? 'ours' : 'union',
        separator,
        allowEmpty: false,
      }),
    remove: (place, object) =>
      remove(project, { ref: nameOf(place), objects: [object], ignoreMissing: true }),
    async exchange(place, verb) {
      const [local, remote] = [nameOf(place), nameOf({ ...place, owner: 'remote' })]
      await project.update({
        refs: [local, remote],
        async plan(draft) {
          const [ours, theirs] = [local, remote].map((name) => ({
            name,
            tip: draft.tips.get(name),
          }))
          const { tip } = theirs.tip
            ? await mergeTips(draft, ours, theirs, { ...rule, theirsFirst: true })
            : ours
          const moved = verb === 'sync' ? [local, remote] : [local]
          return { updates: new Map(tip ? moved.map((name) => [name, tip]) : []) }
        },
      })
    },
    merge: (ref) =>
      merge(project, {
        ...rule,
        ref: 'refs/notes/remote/commits',
        from: [`refs/notes/remote/${ref}*`],
      }),
    note: async (place, object) =>
      (await show(project, { ref: nameOf(place), objects: [object] })).notes[0]?.content.toString(),
  }
}

test('after any week of a team, each entry stands whole and once, unless it was removed', async () => {
  const { first, count, steps } = sampled({
    quick: { first: 0, count: 70, steps: 40 },
    long: { first: 1000, count: 2000, steps: 40 },
  })
  for (const seed of range(count).map((index) => first + index)) {
    const week = new TeamWeek(seed, inMemory(seed))
    const faults = await week.play(steps)
    expect({ seed, faults, log: faults.length > 0 ? week.log : [] }).toEqual({
      seed,
      faults: [],
      log: [],
    })
  }
})
