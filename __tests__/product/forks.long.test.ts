import { expect, test } from '@jest/globals'
import { commentFromDist, signed } from '../rig/comments.js'
import { READ_TOKEN } from '../rig/git-server.js'
import { PullBranch } from '../rig/pull-branch.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test("an entry survives a fork's rebase, whose run may not write", async () => {
  let token: string | undefined
  const branch = new PullBranch((inputs, options) =>
    world.succeed(inputs, { ...options, ...(token && { token }) }),
  )
  Object.assign(branch.pull, { fork: 'stranger/app' })
  const old = branch.head
  await commentFromDist('/note Fixed the crash')
  branch.rebase()
  token = READ_TOKEN
  expect((await branch.carryAfterPush(old)).outputs.changed).toBe('false')
  token = undefined
  const [squash] = branch.merge('squash')
  await branch.carry()
  expect(world.origin.note(squash)).toBe(signed('Fixed the crash'))
})
