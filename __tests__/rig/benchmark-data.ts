import { world } from './setup.js'

/** One run in a history of github-action-benchmark. */
export const run = (
  id: string,
  date: number,
  tool: string,
  ...benches: [string, unknown, string][]
) => ({
  commit: { id },
  date,
  tool,
  benches: benches.map(([name, value, unit]) => ({ name, value, unit })),
})

export const save = (entries: object) =>
  world.work.write('data.js', `window.BENCHMARK_DATA = ${JSON.stringify({ entries }, null, 2)}\n`)
