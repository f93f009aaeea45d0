import { expect, test } from '@jest/globals'
import { succeedHere } from '../rig/in-process.js'
import { PullLife } from '../rig/pull-life.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()

const fromDist = (inputs, options) => world.succeed(inputs, options)

test.each(range(31))(
  'in random pull request %i, only the entries that still stand land, and only a sign-off opens a gate',
  async (seed) => {
    const life = new PullLife(seed, seed % 15 === 14 ? fromDist : succeedHere)
    await life.work(20)
    const ids = life.standing.map(({ id }) => id)
    const idsIn = (text: string) => [...text.matchAll(/Entry (\d+)\./g)].map(([, id]) => Number(id))
    const story = life.log.join('\n')
    expect([story, idsIn(await life.show()).sort((a, b) => a - b)]).toEqual([story, ids])

    const { method, landed } = await life.land()
    for (const commit of landed) await life.askGate(commit)
    expect([life.log.join('\n'), life.gates.map(({ isOpen }) => isOpen)]).toEqual([
      life.log.join('\n'),
      life.gates.map(({ isSignedOff }) => isSignedOff),
    ])

    const notes = landed.flatMap((commit) => world.origin.note(commit) ?? [])
    const texts = notes.flatMap((note) => note.split(/(?<=#issuecomment-\d+\n)\n/))
    const inOrder =
      method === 'squash' ? texts : texts.toSorted((a, b) => idsIn(a)[0] - idsIn(b)[0])
    expect([story, inOrder]).toEqual([story, life.standing.map(({ text }) => text)])
  },
)
