import { expect, test } from '@jest/globals'
import { createHash } from 'node:crypto'
import { commentFromDist, signed } from '../../rig/comments.js'
import { PullBranch } from '../../rig/pull-branch.js'
import { fakeId, range, useWorld, world } from '../../rig/setup.js'

useWorld()

/** Adds one notes commit for each note, as the bot would for Alice in other pull requests. */
function otherPullsGetNotes(count: number): void {
  const time = Math.floor(Date.now() / 1000)
  const commits = range(count).map((index) => {
    const url = `${world.url}/pull/${100 + index}#issuecomment-${index}`
    const id = createHash('sha256').update(url).digest('hex').slice(0, 32)
    return [
      'commit refs/notes/commits',
      `author alice <77+alice@users.noreply.127.0.0.1> ${time} +0000`,
      `committer github-actions[bot] <bot@example.com> ${time} +0000`,
      `data <<END\nNotes added by 'git notes append'\n\nNotes-Change-Id: ${id}\nEND`,
      ...(index === 0 ? [`from ${world.origin.tip('refs/notes/commits')}`] : []),
      `M 100644 inline ${fakeId(index).replace(/^../, '$&/')}`,
      `data <<END\nOther ${index}\n\nNoted-by: @alice ${url}\nEND\n`,
    ].join('\n')
  })
  world.origin.run(['fast-import', '--quiet'], { input: commits.join('') })
  world.origin.git('repack', '-adq')
}

async function requestsOf(run: () => Promise<{ code: number; warnings: string }>) {
  world.server.reset()
  const { code, warnings } = await run()
  expect(code).toBe(0)
  return { requests: world.server.count(), warnings }
}

test('among 10,000 notes of other pull requests, --undo and carry stay within 30 requests', async () => {
  const branch = new PullBranch((inputs, options) => world.succeed(inputs, options))
  world.origin.importNotes(
    'refs/notes/commits',
    range(300).map((index) => [fakeId(`old ${index}`), 'Old\n']),
  )
  await commentFromDist('/note Kept')
  await commentFromDist('/note Typo', {}, { id: 2 })
  branch.squashLocally()
  otherPullsGetNotes(9_990)

  const undo = await requestsOf(() => commentFromDist('/note --undo', {}, { id: 3 }))
  const [squash] = branch.merge('squash')
  const carry = await requestsOf(() => branch.carry())
  expect(world.origin.note(squash)).toBe(signed('Kept'))
  expect(Math.max(undo.requests, carry.requests)).toBeLessThanOrEqual(30)
  expect(undo.warnings + carry.warnings).toBe('')
}, 300_000)

test('carry warns where its search ends at the limit', async () => {
  const branch = new PullBranch()
  await commentFromDist('/note Too old')
  branch.squashLocally()
  otherPullsGetNotes(10_001)
  branch.merge('squash')
  expect((await branch.carry()).warnings).toContain('only the last 10,000 were searched')
}, 300_000)
