import { beforeEach, describe, expect, test } from '@jest/globals'
import { problem } from '../rig/github-api.js'
import {
  API_STYLES,
  landingsOf,
  mergeCommit,
  moveMain,
  notesOn,
  onBranchOf,
  onMerged,
  onPush,
  openPull,
  openStack,
  pushSquash,
  rebase,
  squash,
  startFrom,
} from '../rig/landings.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

const nextPush = () => startFrom(world.work.tip('main'))
const carriedCommits = async () => (await landingsOf()).rewrites.map(({ from }) => from)
const squashUnnamed = (pull) => (pull.landed = [pushSquash(pull, 'A title of its own')])

describe.each(API_STYLES)('on %s', (_, answer) => {
  beforeEach(() => void answer())
  const ways = [
    ['squashed under a title without its number', squashUnnamed],
    ['squashed', squash],
    ['rebased', (pull) => rebase(pull)],
    ['squashed by a bot', (pull) => pushSquash(pull)],
  ]

  test.each(ways)(
    "a stacked pull request's squash gets no notes of the lower one, which was %s earlier",
    async (_, land) => {
      const [lower, upper] = openStack()
      land(lower)
      for (const n of range(6)) moveMain(`Other (#${1000 + n})`)
      squash(upper)
      expect(await carriedCommits()).toEqual(upper.commits)
    },
  )

  test('a rebased upper pull request warns of none of the lower commits', async () => {
    const [lower, upper] = openStack()
    squash(lower)
    nextPush()
    rebase(upper)
    expect((await onMerged(upper)).warnings).toBe('')
    expect(notesOn(upper.landed)).toEqual(['note 2.0\n', 'note 2.1\n'])
  })

  test("the lower pull request's notes are left out after the upper one has merged main", async () => {
    const [lower, upper] = openStack()
    squash(lower)
    onBranchOf(upper, () => world.work.later('merge', '-q', '-m', 'Update', 'main'))
    moveMain('Later')
    squash(upper)
    expect(await carriedCommits()).toEqual([...upper.commits, upper.head])
  })

  test("the lower pull request's notes are left out after it was amended and got more commits", async () => {
    const [lower, upper] = openStack()
    onBranchOf(lower, () => {
      world.work.later('commit', '-q', '--amend', '--no-edit')
      world.work.commit('More', { 'more.txt': 'x' })
    })
    squash(lower)
    nextPush()
    squash(upper)
    expect(await carriedCommits()).toEqual(upper.commits)
  })

  test('the top one of three stacked pull requests gets no notes of the other two', async () => {
    const [lower, middle] = openStack()
    const top = openPull(3, ['E'], middle.head)
    rebase(lower)
    squash(middle)
    nextPush()
    squash(top)
    expect(await carriedCommits()).toEqual(top.commits)
  })

  test("the lower pull request's notes are carried too if it has landed only on another branch", async () => {
    const [lower, upper] = openStack()
    world.work.git('checkout', '-q', '-b', 'release')
    squash(Object.assign(lower, { baseRef: 'release' }))
    world.work.git('push', '-q', 'origin', 'release')
    world.work.git('checkout', '-q', 'main')
    moveMain('Prepare (#1)')
    squash(upper)
    expect(await carriedCommits()).toEqual([...lower.commits, ...upper.commits])
  })

  test('lower commits that a merge commit has landed are kept', async () => {
    const [lower, upper] = openStack()
    mergeCommit(lower)
    nextPush()
    squash(upper)
    expect((await landingsOf()).pulls).toMatchObject([{ number: 2, kept: lower.commits }])
  })
})

test('two squashes of a stack in one push each get their own notes', async () => {
  const stack = openStack()
  stack.forEach(squash)
  expect((await onPush()).stdout).toContain('Another pull request had landed 2 of its commits')
  expect(notesOn(stack.map(({ landed }) => landed[0]))).toEqual([
    'note 1.0\n\nnote 1.1\n',
    'note 2.0\n\nnote 2.1\n',
  ])
})

test('if the API refuses, carry on a merged pull request warns after a single request', async () => {
  const [, upper] = openStack()
  squash(upper)
  world.server.api = () => problem(403, 'Resource not accessible by integration')
  expect((await onMerged(upper)).warnings).toMatch(/stacked.*pull-requests: read/)
  expect(notesOn(upper.landed)[0]).toContain('note 2.1')
  expect(world.server.count('api')).toBe(1)
})
