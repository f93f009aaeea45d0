import { annotatedId, NOTES, notesHistory } from './fixtures.js'
import { compare, inWorld, ratio, recipe, table, time } from './measure.js'

/** Of an early note, so that both have to walk the whole history. */
export function blame(): Promise<void> {
  const row = table('Among 100,000 notes commits', ['`git log`', '`gnotes blame`', 'ratio'])
  return inWorld(0, async (world) => {
    const repo = await notesHistory(100_000)
    const id = annotatedId(5)
    const paths = [id, id.replace(/^../, '$&/'), id.replace(/^(..)(..)/, '$1/$2/')]
    const [log, ours] = await compare(
      world,
      [
        () => () => recipe(world, repo, [['log', NOTES, '--', ...paths]]),
        () => () => world.gnotesOutput(['blame', id], { cwd: repo.path }),
      ],
      5,
    )
    row(time(log?.seconds ?? NaN), time(ours?.seconds ?? NaN), ratio(ours, log))
  })
}
