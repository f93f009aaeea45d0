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
} from './measure.js'

/** Above this, the whole history would take the recipe minutes. */
const MAX_FULL_FETCH = 100_000

export async function oneAppend(sizes: number[]): Promise<void> {
  const row = table('One append, at 30 ms a request', [
    'notes',
    'way',
    'time',
    'against the first',
    'downloaded',
    'requests',
    'memory',
  ])
  for (const count of sizes) {
    await inWorld(30, async (world) => {
      const tip = await serveNotes(world, count)
      const freshCheckout = () => (
        world.origin.git('update-ref', NOTES, tip),
        world.clone('--depth=1')
      )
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
      const action: Contender = (wrapper) => {
        const workspace = freshCheckout().path
        return () => world.succeed({ message: 'Passed' }, { workspace, wrapper })
      }
      const ways: [string, Contender][] = [
        ['recipe', byHand()],
        ['recipe, `--depth=1`', byHand('--depth=1')],
        ['this Action', action],
      ]
      if (count > MAX_FULL_FETCH) ways.shift()
      const results = await compare(
        world,
        ways.map(([, way]) => way),
        count < MAX_FULL_FETCH ? 15 : 3,
      )
      for (const [index, [name, way]] of ways.entries()) {
        const { seconds = NaN, bytes = NaN, requests = NaN } = results[index] ?? {}
        row(
          count.toLocaleString('en'),
          name,
          time(seconds),
          ratio(results[index], results[0]),
          size(bytes),
          requests,
          await peakMemory(world, way),
        )
      }
    })
  }
}
