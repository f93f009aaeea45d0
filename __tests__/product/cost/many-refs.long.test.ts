import { expect, test } from '@jest/globals'
import { PullBranch } from '../../rig/pull-branch.js'
import { range, useWorld, world } from '../../rig/setup.js'
import { importNotesCommits } from '../../rig/team-refs.js'

useWorld()

const gitRequests = () => world.server.count() - world.server.count('api')

test('carry over a glob of 2,000 refs takes at most 10 requests to git', async () => {
  const branch = new PullBranch((inputs, options) => world.succeed(inputs, options))
  importNotesCommits(
    world.origin,
    range(2000).map((n) => ({ ref: `team/${n}`, verb: 'append', notes: [[branch.head, `${n}`]] })),
  )
  const [squash] = branch.merge('squash')
  await branch.carry({ ref: 'team/*', timeout: 300 })
  expect(world.origin.note(squash, 'team/1999')).toBe('1999\n')
  expect(gitRequests()).toBeLessThanOrEqual(10)
}, 300_000)

test('the walks from 30 commits on different branches fetch their ancestors together', async () => {
  const { origin, head } = world
  origin.appendNote(head, 'Built')
  const tips = range(30).map((n) => {
    const parent = origin.git('commit-tree', '-p', head, '-m', `Parent ${n}`, 'main^{tree}')
    const tip = origin.git('commit-tree', '-p', parent, '-m', `Tip ${n}`, 'main^{tree}')
    origin.git('update-ref', `refs/heads/topic-${n}`, tip)
    return tip
  })
  const { outputs } = await world.succeed({ command: 'show', object: tips.join('\n'), walk: 5 })
  expect(outputs.notes).toContain('Built')
  expect(gitRequests()).toBeLessThanOrEqual(10)
})
