import { NOTES, serveNotes } from './fixtures.js'
import { compare, inWorld, ratio, size, table, time, type Contender } from './measure.js'

export function metricsNote(count: number, commit: number): string {
  const entries = Array.from({ length: count }, (_, n) => [
    `case ${n}`,
    { value: Math.round(1000 * (n + 1) * (1 + Math.sin(commit * (n + 1)) / 20)), unit: 'ns' },
  ])
  return JSON.stringify({ bench: Object.fromEntries(entries) }, null, 2)
}

export function metrics(): Promise<void> {
  const row = table('50 metrics among 100,000 notes, at 30 ms a request, without a checkout', [
    'work',
    'time',
    'ratio',
    'requests',
    'downloaded',
  ])
  return inWorld(30, async (world) => {
    const { origin } = world
    await serveNotes(world, 100_000)
    const commits = origin.importCommits('main', 120)
    commits.slice(0, -1).forEach((commit, n) => origin.setNote(commit, metricsNote(50, n)))
    const tip = origin.git('rev-parse', NOTES)
    const step =
      (inputs: Record<string, string>): Contender =>
      () => {
        origin.git('update-ref', NOTES, tip)
        return () => world.succeed({ ...inputs, ref: NOTES }, { sha: commits.at(-1) })
      }
    const track = { command: 'track', message: metricsNote(50, 0), checks: 'bench.* rise <= noise' }
    const works = {
      'a plain append': step({ message: 'Passed' }),
      '`track`': step(track),
      '`track` with a new metric, sought in 100 commits': step({ ...track, data: 'new: 1' }),
    }
    const results = await compare(world, Object.values(works), 7)
    Object.keys(works).forEach((work, index) => {
      const { seconds = NaN, requests = NaN, bytes = NaN } = results[index] ?? {}
      row(work, time(seconds), ratio(results[index], results[0]), requests, size(bytes))
    })
  })
}
