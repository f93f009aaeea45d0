import { expect, test } from '@jest/globals'
import { useWorld, world } from '../rig/setup.js'

useWorld()

function deploy() {
  const commits = world.origin.importCommits('main', 300)
  const records = [
    [commits[5], 'Env: production\nStatus: failed\n'],
    [commits[296], 'Env: production\nStatus: ok\n'],
    [commits[298], 'Env: staging\nStatus: ok\n'],
  ]
  world.origin.importNotes('refs/notes/commits', records)
  return commits
}

test('a long walk that ends three commits back costs what a short one does', async () => {
  const sha = deploy().at(-1)
  const cost = async (walk: number) => {
    world.server.reset()
    await world.succeed({ command: 'show', walk, where: 'env == production' }, { sha })
    return world.server.exchanges.map(({ body }) => body.toString())
  }
  expect(await cost(10_000)).toEqual(await cost(10))
})
