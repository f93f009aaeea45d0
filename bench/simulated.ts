import { Simulation, type Scenario } from '../__tests__/rig/simulation.js'
import { seededRandom } from '../__tests__/rig/virtual-time.js'
import { table, time } from './measure.js'

const HOUR = 3_600_000

export async function simulated(): Promise<void> {
  const row = table('Simulated, at 150 ms a request, with the default timeout', [
    'load',
    'a push takes',
    'queue',
    'landed',
    'median wait',
    'longest wait',
    'pushes a job',
  ])
  const random = seededRandom(1)
  const arrivals = (count: number, within: number): number[] =>
    Array.from({ length: count }, () => random() * within)
  const loads: [string, number[], Scenario['push']][] = [
    ['256 jobs within 1 s', arrivals(256, 1000), [150, 250]],
    ['256 jobs within 1 s', arrivals(256, 1000), [1000, 10_000]],
    ['1,000 an hour, for an hour', arrivals(1000, HOUR), [1000, 10_000]],
    ['10,000 an hour, for 15 minutes', arrivals(2500, HOUR / 4), [1000, 10_000]],
  ]
  for (const [load, starts, push] of loads) {
    for (const queue of [false, true]) {
      const { jobs, pushes } = await new Simulation({
        seed: 1,
        starts,
        objects: starts.length,
        queue,
        request: 150,
        push,
        timeout: 300_000,
      }).run()
      const landed = jobs.filter(({ outcome }) => outcome && 'commit' in outcome)
      const waits = landed
        .map(({ started, ended = NaN }) => (ended - started) / 1000)
        .sort((a, b) => a - b)
      const share = `${((100 * landed.length) / jobs.length).toFixed(1)}%`
      const [median = NaN, longest = NaN] = [waits[waits.length >> 1], waits.at(-1)]
      row(
        load,
        `${push[0] / 1000} to ${push[1] / 1000} s`,
        queue ? 'on' : 'off',
        share,
        time(median),
        time(longest),
        (pushes / jobs.length).toFixed(1),
      )
    }
  }
}
