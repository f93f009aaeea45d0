import type { World } from '../__tests__/rig/world.js'
import { NOTES, serveNotes } from './fixtures.js'
import {
  compare,
  inWorld,
  peakMemory,
  ratio,
  recipe,
  size,
  table,
  time,
  type Contender,
  type Measurement,
} from './measure.js'

/** Each starts from a fresh shallow checkout, with the notes ref at `tip`. */
export function appendWays(world: World, tip: string) {
  const freshCheckout = () => (world.origin.git('update-ref', NOTES, tip), world.clone('--depth=1'))
  const byHand =
    (...options: string[]): Contender =>
    (wrapper) => {
      const checkout = freshCheckout()
      const steps = [
        ['fetch', ...options, world.url, `${NOTES}:${NOTES}`],
        ['notes', 'append', '-m', 'Passed'],
        ['push', world.url, NOTES],
      ]
      return () => recipe(world, checkout, steps, wrapper)
    }
  const action =
    (script?: string): Contender =>
    (wrapper) => {
      const workspace = freshCheckout().path
      return () =>
        world.succeed({ message: 'Passed' }, { workspace, wrapper, ...(script && { script }) })
    }
  return { byHand, action }
}

export async function oneAppend(sizes: number[], { withRecipes = true } = {}): Promise<void> {
  const row = table('One append, at 30 ms a request', [
    'notes',
    'way',
    'time',
    'ratio',
    'server, on the push',
    withRecipes ? 'against `--depth=1`' : 'ratio of the rest',
    'downloaded',
    'requests',
    'memory',
  ])
  let baseline: Measurement | undefined
  for (const count of sizes) {
    await inWorld(30, async (world) => {
      const { byHand, action } = appendWays(world, await serveNotes(world, count))
      const ways: [string, Contender][] = [
        ['shell step', byHand()],
        ['shell step, `--depth=1`', byHand('--depth=1')],
        ['this Action', action()],
      ]
      if (!withRecipes) ways.splice(0, 2)
      const results = await compare(
        world,
        ways.map(([, way]) => way),
        withRecipes && count > 10_000 ? 3 : 11,
      )
      // Against the recipe among as many notes, or else against ourselves among the fewest.
      if (withRecipes || !baseline) baseline = results[0]
      for (const [index, [name, way]] of ways.entries()) {
        const { seconds = NaN, bytes = NaN, requests = NaN, receiving = NaN } = results[index] ?? {}
        row(
          count.toLocaleString('en'),
          name,
          time(seconds),
          ratio(results[index], baseline),
          time(receiving),
          withRecipes
            ? ratio(results[index], results[1])
            : ratio(withoutServer(results[index]), withoutServer(baseline)),
          size(bytes),
          requests,
          await peakMemory(world, way),
        )
      }
    })
  }
}

function withoutServer(run: Measurement | undefined): Measurement | undefined {
  return run && { ...run, seconds: run.seconds - run.receiving }
}
