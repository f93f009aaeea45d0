import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { comment } from '../rig/comments.js'
import { PullBranch } from '../rig/pull-branch.js'
import { pullLink, tag, tagPush, written } from '../rig/release.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

test('the example publishes a /note after a force-push and a squash, and gnotes writes the same', async () => {
  world.origin.appendNote(world.head, 'Released before')
  tag('v1.0', world.head, 'One')
  const branch = new PullBranch()
  await comment('/note Fixed the crash\n\nThanks, @bob')
  const before = branch.head
  branch.squashLocally()
  await branch.carryAfterPush(before)
  const [squash] = branch.merge('squash')
  await branch.carry()
  tag('v2.0', squash, 'Two')

  const example = readFileSync('examples/release-notes.yml', 'utf8')
  const [step] = parse(example.replace('${{ github.ref_name }}', 'v2.0')).jobs.release.steps
  const run = await world.succeed(step.with, tagPush('v2.0', squash))
  const expected = `- Fixed the crash ${pullLink()}\n\n  Thanks, \`@bob\`\n`
  expect(written('release-notes.md')).toBe(expected)
  expect(run.stdout).toContain('The range starts after v1.0,')
  expect(run.warnings).toBe('')

  const args = ['log', 'v*..v2.0', '-o', 'cli.md', '--remote', world.url]
  await world.gnotesOutput(args, { cwd: world.workspace })
  expect(written('cli.md')).toBe(expected)
})
