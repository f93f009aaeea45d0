import { expect, test } from '@jest/globals'
import { deploy } from '../rig/deployments.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test('a long walk that ends three commits back costs what a short one does', async () => {
  const sha = deploy().at(-1)
  const cost = async (walk: number) => {
    world.server.reset()
    await world.succeed({ command: 'show', walk, where: 'env == production' }, { sha })
    return world.server.exchanges.map(({ body }) => body.toString())
  }
  expect(await cost(10_000)).toEqual(await cost(10))
})
