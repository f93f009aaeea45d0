import { expect, test } from '@jest/globals'
import { runHere, succeedHere } from '../../rig/in-process.js'
import { tag, tagPush } from '../../rig/release.js'
import { longTest } from '../../rig/sets.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

const log = (range: string, options = {}) => runHere({ command: 'log', range }, options)

test('a glob starts the range after the nearest tag on an ancestor, never a tag on the last commit itself', async () => {
  const { commits, head } = world
  tag('v0.9', commits[0])
  tag('v1', commits[1])
  tag('v1.0.0', commits[1], 'Annotated')
  tag('v2.0-rc1', head)
  tag('v2.0', head, 'Annotated')
  tag('v-of-a-tree', `${head}^{tree}`)
  const { stdout } = await log('v*..v2.0')
  expect(stdout).toContain('Read 1 commit,')
  expect(stdout).toContain('starts after v1.0.0, the nearest tag that matches "v*" before "v2.0"')
  expect((await log('refs/tags/v0.?..')).stdout).toContain('starts after v0.9,')
})

test('without a tag on an ancestor, the range is all of history', async () => {
  const { stdout } = await log('v*..main')
  expect(stdout).toContain('Read 3 commits')
  expect(stdout).toContain('There is no tag that matches "v*" before "main"')
})

test('a later fix to an old release is not the nearest tag, though it has been merged', async () => {
  const { work, commits, head } = world
  work.git('checkout', '-q', '-b', 'old', commits[0])
  const fix = work.commit('Fix')
  work.git('checkout', '-q', 'main')
  work.later('merge', '-q', '-m', 'Merge', 'old')
  work.git('push', '-q', 'origin', 'main')
  tag('v1.0.1', fix)
  tag('v2.0', head)
  expect((await log('v*..main')).stdout).toContain('starts after v2.0,')
})

longTest('a range with a glob also works in the object input and in report', async () => {
  tag('v1', world.commits[0])
  const { outputs } = await succeedHere({ message: 'x', object: 'v*..main' })
  expect(outputs.object.split('\n').sort()).toEqual(world.commits.slice(1).sort())
  const report = { command: 'report', range: 'v*..main', 'output-file': 'a.csv' }
  expect((await succeedHere(report)).stdout).toContain('on 2 commits')
})

test.each(['v1..v*', 'v*'])('the range %s is refused, as it ends in a glob', async (range) => {
  expect((await log(range)).errors).toContain('Only its start may be one')
})

test.each([
  ['v2.0', 'v*..v2.0'],
  ['app@2.0', 'app@*..app@2.0'],
  ['2.0', '[0-9]*..2.0'],
])('log on the push of the tag %s suggests the range %s in a warning', async (name, range) => {
  tag(name, world.head)
  expect((await runHere({ command: 'log' }, tagPush(name))).warnings).toContain(`"${range}"`)
  expect(await log(range, tagPush(name))).toMatchObject({ code: 0, warnings: '' })
})

test("log also suggests a range on a release, or where a tag's push gives zeros as the start", async () => {
  const release = { eventName: 'release', env: { GITHUB_REF: 'refs/tags/v2' } }
  expect((await runHere({ command: 'log' }, release)).warnings).toContain('"v*..v2"')
  const fromZeros = await log(`${'0'.repeat(40)}..${world.head}`, tagPush('v2'))
  expect(fromZeros.warnings).toContain('"v*..v2"')
})
