import { beforeEach, expect, test } from '@jest/globals'
import { comment } from '../rig/comments.js'
import {
  fromDist,
  landingsOf,
  moveMain,
  notesOn,
  onBranchOf,
  onMerged,
  onPush,
  onSchedule,
  openPull,
  openStack,
  pushSquash,
  squash,
  startFrom,
} from '../rig/landings.js'
import { PullBranch } from '../rig/pull-branch.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

const NOTHING = { rewrites: [], pulls: [], warnings: [] }

test.each([
  ['the push', () => onPush({}, {}, fromDist)],
  ['the closed event', (pull) => onMerged(pull, {}, fromDist)],
  ['a range', () => onSchedule({ range: 'main~2..main' }, fromDist)],
])(
  "notes are carried to a bot's squash on %s, though main has changed the same file",
  async (_, carry) => {
    const lines = range(20)
      .map((n) => `${n}\n`)
      .join('')
    moveMain('Lines', { 'lines.txt': lines })
    const pull = openPull(1, ['A', 'B'])
    onBranchOf(pull, () => world.work.commit('End', { 'lines.txt': `${lines}end\n` }))
    moveMain('Start', { 'lines.txt': `start\n${lines}` })
    const commit = pushSquash(pull)
    world.work.commit('Later', { 'later.txt': 'x' })
    await carry(pull)
    expect(notesOn([commit])).toEqual(['note 1.0\n\nnote 1.1\n'])
  },
)

test('when a bot pushes several squashes at once, even of stacked pull requests, each gets its own notes', async () => {
  const pulls = [...openStack(), openPull(3, ['E'])]
  const squashes = pulls.map((pull) => pushSquash(pull))
  const landings = await landingsOf()
  expect(landings.pulls.map(({ last }) => last)).toEqual(squashes)
  expect(landings.rewrites).toEqual(
    pulls.flatMap(({ commits }, n) => commits.map((from) => ({ from, to: squashes[n] }))),
  )
})

test.each([
  ['the push', () => onPush({}, {}, fromDist)],
  ['the closed event', (pull) => onMerged(pull, {}, fromDist)],
])(
  'if a squash makes a different change, the warning on %s also names notes on force-pushed commits',
  async (_, carry) => {
    const branch = new PullBranch()
    const dropped = branch.head
    await comment('/note Fixed the crash')
    await comment('/note And the leak', {}, { id: 2 })
    branch.squashLocally()
    await comment('/note Typo', {}, { id: 3 })
    await comment('/note --undo', {}, { id: 4 })
    const copiedFrom = branch.squashLocally()
    await comment('/note Faster', {}, { id: 5 })
    branch.amend()
    await branch.carryAfterPush(copiedFrom)
    world.work.git('checkout', '-q', 'main')
    const commit = world.work.commit('Topic (#7)', { 'other.txt': 'x' })

    const { warnings } = await carry(branch.pull)
    expect(warnings.match(/(?<=Left the note on )\w+/g)).toEqual([dropped, branch.head])
    expect(warnings).toContain('/note entries of pull request 7')
    expect(notesOn([commit])).toEqual([undefined])
  },
)

test("a commit with an issue's number in its subject gets no notes", async () => {
  world.work.commit('Fix (#77)', { 'fix.txt': 'x' })
  expect(await landingsOf()).toMatchObject({ ...NOTHING, waited: 3500 })
})

test.each(['Revert topic (#1)', 'Follow up (#1)'])(
  'a later commit "%s" gets neither the notes nor a warning',
  async (subject) => {
    startFrom(pushSquash(openPull(1, ['A'])))
    world.work.git('revert', '--no-commit', 'HEAD')
    world.work.commit(subject)
    expect(await landingsOf()).toMatchObject(NOTHING)
  },
)

test.each([
  ['GitHub', squash],
  ['a bot', (pull) => pushSquash(pull)],
])('the cherry-pick of what %s has squashed on another branch carries nothing', async (_, land) => {
  const pull = Object.assign(openPull(1, ['A']), { baseRef: 'release' })
  world.work.git('checkout', '-q', '-b', 'release')
  land(pull)
  world.work.git('push', '-q', 'origin', 'release')
  world.work.git('checkout', '-q', 'main')
  moveMain()
  world.work.later('cherry-pick', 'release')
  expect(await landingsOf()).toMatchObject(NOTHING)
})

test('a pull request that was simply closed carries nothing', async () => {
  const pull = openPull(1, ['A'])
  moveMain()
  expect(await onMerged(pull)).toMatchObject({ warnings: '', outputs: { changed: 'false' } })
})
