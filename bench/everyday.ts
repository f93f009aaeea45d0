import { writeRelease } from '../__tests__/rig/releases.js'
import { appendWays } from './append.js'
import { serveNotes } from './fixtures.js'
import { compare, inWorld, ratio, table, time } from './measure.js'

const NETWORKS = [
  { latency: 50, handshake: 100 },
  { latency: 30, handshake: 0 },
]

/** One write among 200 notes, beside the recipes and the release that it must not fall behind. */
export async function everyday(): Promise<void> {
  const row = table('One write among 200 notes', [
    'a request',
    'a connection',
    'note',
    'this Action',
    'to the shell step',
    'to `--depth=1`',
    'to 3294d33',
  ])
  for (const { latency, handshake } of NETWORKS) {
    for (const isFirst of [true, false]) {
      await inWorld(latency, async (world) => {
        world.server.handshake = handshake
        const tip = await serveNotes(world, 200)
        const { byHand, action } = appendWays(world, isFirst ? `${tip}^` : tip)
        const contenders = [
          action(),
          byHand(),
          byHand('--depth=1'),
          action(writeRelease('third', world.folder).action),
        ]
        const [ours, ...others] = await compare(world, contenders, 21)
        row(
          `${latency} ms`,
          `${handshake} ms`,
          isFirst ? 'first' : 'further',
          time(ours?.seconds ?? NaN),
          ...others.map((other) => ratio(ours, other)),
        )
      })
    }
  }
}
