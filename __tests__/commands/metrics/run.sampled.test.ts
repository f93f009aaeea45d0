import { expect, test } from '@jest/globals'
import { show } from '../../../src/commands/show.js'
import { MeasuringTeam, ref } from '../../rig/measuring-team.js'
import { sampled } from '../../rig/sets.js'
import { range } from '../../rig/setup.js'

test('in random histories every verdict is right, or else the run is unusual and warns', async () => {
  const totals = {}
  for (const seed of sampled({ quick: range(4), long: range(128).slice(4) })) {
    const team = new MeasuringTeam(seed)
    for (let steps = 0; steps < 160; steps++) await team.step()
    const objects = [...team.project.files.keys()].filter(
      (object) => !team.assumedFiles.has(team.filesOf(object)),
    )
    const { notes } = await show(team.project, { ref, objects })
    const stored = notes.map(({ object, content }) => [seed, object, JSON.parse(`${content}`).n])
    expect(stored).toEqual(notes.map(({ object }) => [seed, object, team.truth(object)]))
    for (const [kind, count] of Object.entries(team.seen))
      totals[kind] = (totals[kind] ?? 0) + count
  }
  if (process.env.SHOW_COUNTS) console.log(totals)
  expect(Object.keys(totals).filter((kind) => totals[kind] < 3)).toEqual([])
})
