import { identity, type Repo } from '../__tests__/rig/repo.js'
import { compare, inWorld, ratio, table, type Contender } from './measure.js'

/** What the hook of `gnotes setup` costs everyday work that has nothing to do with notes. */
export function hook(): Promise<void> {
  const row = table('Without a hook, with an empty one, and with ours', [
    'work',
    'none',
    'empty',
    'ours',
    'to none',
    'to empty',
  ])
  return inWorld(0, async (world) => {
    const { origin } = world
    origin.appendNote(world.head, 'Built')
    const clones = [world.clone(), world.clone(), world.clone()]
    for (const clone of clones) {
      clone.git('checkout', '-q', '-b', 'hundred')
      for (let n = 0; n < 100; n++) clone.commit(`Change ${n}`, { [`file${n}.txt`]: `${n}\n` })
    }
    clones[1]?.script('.git/hooks/reference-transaction', '')
    await world.gnotesOutput(['setup'], { cwd: clones[2]?.path })
    let second = 1_800_000_000
    const measure = async (work: string, args: string[], prepare?: (clone: Repo) => void) => {
      const run =
        (clone: Repo): Contender =>
        () => {
          prepare?.(clone)
          return async () => clone.run(args, { env: identity(second++) })
        }
      const results = await compare(world, clones.map(run), 7)
      const [none, empty, ours] = results
      const times = results.map((one) => `${Math.round(1000 * (one?.seconds ?? NaN))} ms`)
      row(work, ...times, ratio(ours, none), ratio(ours, empty))
    }
    await measure('a rebase of 100 commits', ['rebase', '-q', '--force-rebase', 'main'])
    await measure('a commit', ['commit', '-q', '--allow-empty', '-m', 'One'])
    await measure('a fetch with nothing new', ['fetch', '-q'])
    await measure('a push with no new notes', ['push', '-q', 'origin', 'main'])
    await measure('`git pull origin main`', ['pull', '-q', '--no-rebase', 'origin', 'main'])

    const names = Array.from({ length: 1000 }, (_, n) => `many/${n}`)
    const lines = (line: (name: string) => string) => ({ input: `${names.map(line).join('\n')}\n` })
    const create = lines((name) => `create refs/heads/${name} ${world.head}`)
    origin.run(['update-ref', '--stdin'], create)
    await measure('a fetch of 1,000 new branches', ['-C', '.', 'fetch', '-q'], (clone) => {
      const forget = lines((name) => `delete refs/remotes/origin/${name}`)
      clone.run(['-c', 'core.hooksPath=none', 'update-ref', '--stdin'], forget)
    })
  })
}
