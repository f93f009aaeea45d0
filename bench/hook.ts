import { identity, type Repo } from '../__tests__/rig/repo.js'
import { compare, inWorld, ratio, table, type Contender } from './measure.js'

/** What the hook of `gnotes setup` costs everyday work that has nothing to do with notes. */
export function hook(): Promise<void> {
  const row = table('With and without the hook', ['work', 'without', 'with', 'ratio'])
  return inWorld(0, async (world) => {
    const clones = [world.clone(), world.clone()]
    for (const clone of clones) {
      clone.git('checkout', '-q', '-b', 'hundred')
      for (let n = 0; n < 100; n++) clone.commit(`Change ${n}`, { [`file${n}.txt`]: `${n}\n` })
    }
    await world.gnotesOutput(['setup'], { cwd: clones[1]?.path })
    let second = 1_800_000_000
    const works = {
      'a rebase of 100 commits': ['rebase', '-q', '--force-rebase', 'main'],
      'a commit': ['commit', '-q', '--allow-empty', '-m', 'One'],
      'a fetch with nothing new': ['fetch', '-q'],
    }
    for (const [work, args] of Object.entries(works)) {
      const run =
        (clone: Repo): Contender =>
        () =>
        async () =>
          clone.run(args, { env: identity(second++) })
      const [without, withHook] = await compare(world, clones.map(run), 11)
      const times = [without, withHook].map(
        (one) => `${Math.round(1000 * (one?.seconds ?? NaN))} ms`,
      )
      row(work, ...times, ratio(withHook, without))
    }
  })
}
