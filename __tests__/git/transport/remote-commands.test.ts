import { expect, test } from '@jest/globals'
import { GitConfig } from '../../../src/git/config.js'
import { Git } from '../../../src/git/git.js'
import { RemoteCommands } from '../../../src/git/transport/remote-commands.js'
import { routeTo } from '../../../src/git/transport/route.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

const REF = 'refs/notes/commits'

async function push(from: string, to: string | undefined) {
  const git = new Git({ cwd: world.work.path, env: world.env })
  const config = await GitConfig.read(git)
  const route = routeTo(git, { url: world.origin.path, name: undefined, token: undefined, config })
  return new RemoteCommands(route).push({ updates: [{ ref: REF, from, to }], atomic: false })
}

test('a push never overwrites or deletes commits that it has not seen', async () => {
  const [first, second] = world.commits
  world.origin.git('update-ref', REF, second)
  expect(await push(second, first)).toMatchObject({ kind: 'race' })
  expect(await push(first, undefined)).toMatchObject({ kind: 'race' })
  expect(world.origin.tip(REF)).toBe(second)
  expect(await push(second, undefined)).toBeUndefined()
  expect(world.origin.tip(REF)).toBeUndefined()
})
