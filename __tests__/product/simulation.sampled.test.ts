import { expect, test } from '@jest/globals'
import { sampled } from '../rig/sets.js'
import { range } from '../rig/setup.js'
import { REF, Simulation, type Scenario } from '../rig/simulation.js'
import { seededRandom } from '../rig/virtual-time.js'

function troubledScenario(seed: number): Scenario {
  const random = seededRandom(-seed)
  const pick = <T>(...choices: T[]) => choices[Math.floor(random() * choices.length)]
  const spread = pick(0, 2000, 10_000)
  return {
    seed,
    starts: range(pick(2, 3, 5, 8)).map(() => random() * spread),
    stockWriters: range(pick(0, 1, 4)).map(() => random() * (spread + 5000)),
    objects: pick(1, 3),
    queue: random() < 0.9,
    request: 150,
    push: pick([100, 300], [100, 2000]),
    timeout: pick(3000, 8000, 15_000, 300_000),
    faults: {
      failure: pick(0, 0.1, 0.3),
      lostReply: pick(0, 0.1, 0.4),
      delayed: pick(0, 0.2),
      kill: pick(0, 0.3),
    },
    refuses: pick(...range(8).map(() => undefined), 'atomic', 'namespace'),
    lag: pick(0, 0, 3000),
    cap: pick(undefined, undefined, {
      refs: pick(2, 3),
      kind: pick('too-many-refs', 'rule', 'transient'),
    }),
    newToken: pick(0, 0, 1000),
  }
}

test('under random faults, each successful write lands exactly once, and a withdrawn one never', async () => {
  const seeds = sampled({ quick: range(400), long: range(3000).slice(400) })
  const seen = new Map<string, number>()
  const note = (what: string) => seen.set(what, (seen.get(what) ?? 0) + 1)
  for (const seed of seeds) {
    const simulation = await new Simulation(troubledScenario(seed)).run()
    const before = await simulation.texts()
    await simulation.nextWrite()
    const texts = await simulation.texts()
    const line = simulation.line()
    const problems: string[] = []
    for (const [quirk, count] of Object.entries(simulation.met)) if (count > 0) note(quirk)

    for (const { text, outcome } of simulation.jobs) {
      const copies = texts.filter((one) => one === text).length
      if (copies > 1) problems.push(`${text} is there twice`)
      if (!outcome) note(copies > 0 && !before.includes(text) ? 'killed, then landed' : 'killed')
      else if ('commit' in outcome) {
        note('succeeded')
        if (copies === 0) problems.push(`${text} is lost`)
        if (line.find(({ id }) => id === outcome.commit)?.author.name !== text)
          problems.push(`${text} names another commit`)
      } else if (!outcome.error.startsWith('Timed out'))
        problems.push(`${text} failed: ${outcome.error}`)
      else if (/waits in the queue|may have landed/.test(outcome.error)) note('failed in doubt')
      else {
        note(outcome.error.includes('in the queue') ? 'withdrew' : 'failed')
        if (copies > 0) problems.push(`${text} failed, and landed without saying that it might`)
      }
    }
    const places = simulation.tips.map((tip) => line.findLastIndex(({ id }) => id === tip))
    if (places.some((place, index) => place < 0 || place >= (places[index - 1] ?? Infinity)))
      problems.push('the ref moved back')
    if ([...simulation.refs.keys()].some((ref) => ref !== REF))
      problems.push('the next write left changes in the queue')
    if (problems.length > 0) expect({ seed, problems }).toEqual({ seed, problems: [] })
  }
  // The random runs must reach every outcome and every server quirk, or they prove nothing.
  for (const ending of [
    'succeeded',
    'killed',
    'killed, then landed',
    'withdrew',
    'failed',
    'failed in doubt',
    'lag',
    'cap',
    'newToken',
  ]) {
    expect([ending, (seen.get(ending) ?? 0) > seeds.length / 150]).toEqual([ending, true])
  }
})
