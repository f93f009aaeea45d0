import { beforeEach, describe, expect, test } from '@jest/globals'
import { problem } from '../rig/github-api.js'
import {
  answerAsGitHub,
  API_STYLES,
  fromDist,
  landingsOf,
  mergeCommit,
  moveMain,
  notesOn,
  onBranchOf,
  onMerged,
  onPush,
  openNested,
  openPull,
  pushSquash,
  rebase,
  squash,
  startFrom,
} from '../rig/landings.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

const rebaseAll = (pull) =>
  rebase(pull, world.work.lines('rev-list', '--reverse', '--no-merges', `HEAD..${pull.head}`))
const squashUnnamed = (pull) => (pull.landed = [pushSquash(pull, 'A title of its own')])
/** Returns the commit of main that has added the same file as an inner pull request's commit. */
const adderOnMain = (index: number) =>
  world.work.git('log', '--no-merges', '--format=%H', 'main', '--', `src/2/${index}.txt`)
const fatesOf = ({ commits }, { rewrites }) =>
  commits.map((commit) => rewrites.find(({ from }) => from === commit)?.to ?? commit)

describe.each(API_STYLES)('on %s', (_, answer) => {
  beforeEach(() => void answer())
  const ways = { squashed: squash, rebased: rebaseAll, merged: mergeCommit }
  const inners = { ...ways, 'squashed without its number': squashUnnamed }

  test.each(Object.keys(inners).flatMap((inner) => Object.keys(ways).map((one) => [inner, one])))(
    'notes reach main from a pull request that is %s into another, which is then %s',
    async (innerWay, outerWay) => {
      const [outer, inner] = openNested(inners[innerWay])
      ways[outerWay](outer)
      const landings = await landingsOf()
      expect(fatesOf(inner, landings)).toEqual([adderOnMain(0), adderOnMain(1)])
      const isKept = innerWay === 'merged' && outerWay === 'merged'
      expect(landings.pulls).toMatchObject([
        { number: 2, last: adderOnMain(1), kept: isKept ? inner.commits : [] },
        { number: 1 },
      ])
    },
  )

  test('the notes of three pull requests, each merged into the next, reach the final squash', async () => {
    const [outer, inner] = openNested((inner) => {
      const innermost = Object.assign(openPull(3, ['X'], inner.head), { baseRef: 'pr2' })
      onBranchOf(inner, () => squash(innermost))
      world.work.git('checkout', '-q', 'pr1')
      squash(inner)
    })
    squash(outer)
    const { pulls } = await landingsOf()
    expect(pulls.map(({ number, last }) => [number, last])).toEqual(
      [3, inner.number, 1].map((number) => [number, outer.landed[0]]),
    )
    await onPush()
    expect(notesOn(outer.landed)[0]).toContain('note 3.0')
  })

  test("notes are not carried from main's commits that an inner pull request has merged in", async () => {
    const stranger = []
    const [outer] = openNested((inner) => {
      world.work.git('checkout', '-q', 'main')
      stranger.push(moveMain('Stranger', { 'stranger.txt': 'x' }))
      onBranchOf(inner, () => world.work.later('merge', '-q', '-m', 'Update', 'main'))
      world.work.git('checkout', '-q', 'pr1')
      squash(inner)
    })
    squash(outer)
    expect((await landingsOf()).rewrites.map(({ from }) => from)).not.toContain(stranger[0])
  })

  test('a cherry-pick from a pull request that was merged elsewhere does not bring its notes', async () => {
    const elsewhere = Object.assign(openPull(2, ['B']), { baseRef: 'release' })
    world.work.git('checkout', '-q', '-b', 'release')
    squash(elsewhere)
    world.work.git('push', '-q', 'origin', 'release')
    const port = openPull(1, ['A'])
    onBranchOf(port, () => world.work.later('cherry-pick', elsewhere.landed[0]))
    squash(port)
    expect((await landingsOf()).pulls).toMatchObject([{ number: 1 }])
  })

  test.each(Object.keys(ways))(
    'a long pull request that is %s behind many others takes few requests',
    async (way) => {
      const pull = openPull(
        1,
        range(30).map((n) => `Step ${n}`),
      )
      for (const n of range(30)) moveMain(n % 2 === 0 ? `Other (#${1000 + n})` : `Direct ${n}`)
      ways[way](pull)
      await onPush({ ref: 'none' }, {}, fromDist)
      expect(world.server.count('api')).toBeLessThanOrEqual(8)
      expect(world.server.count()).toBeLessThanOrEqual(14)
    },
  )
})

test('an inner pull request is followed through a rebase of the outer branch', async () => {
  answerAsGitHub()
  const [outer, inner] = openNested(squash)
  onBranchOf(outer, () => world.work.later('rebase', '-q', 'main'))
  squash(outer)
  const landings = await landingsOf()
  expect(fatesOf(inner, landings)).toEqual([...outer.landed, ...outer.landed])
  expect(landings.pulls).toMatchObject([{ number: 2, last: outer.landed[0] }, { number: 1 }])
})

test('an inner pull request that a force-push has dropped is named as left behind', async () => {
  answerAsGitHub()
  const [outer, inner] = openNested(squash)
  onBranchOf(outer, () => {
    world.work.git('reset', '-q', '--hard', 'HEAD~2')
    world.work.commit('Instead', { 'instead.txt': 'x' })
  })
  squash(outer)
  expect((await onPush()).warnings).toContain(inner.head)
  expect(notesOn(outer.landed)).toEqual(['note 1.0\n'])
})

test("a bot's squash into another pull request reaches main", async () => {
  answerAsGitHub()
  const [outer] = openNested((inner) => pushSquash(inner))
  squash(outer)
  expect((await landingsOf()).pulls).toMatchObject([{ number: 2, last: outer.landed[0] }, {}])
})

test.each([403, 404])(
  'carry does not wait if the server answers a list of pull requests with %d',
  async (status) => {
    answerAsGitHub()
    const { api } = world.server
    world.server.api = (exchange) =>
      exchange.url.includes('base=') ? problem(status, 'No') : api(exchange)
    const [outer] = openNested(squash)
    squash(outer)
    expect(await landingsOf()).toMatchObject({
      pulls: [{ number: 2 }, {}],
      warnings: [],
      waited: 0,
    })
  },
)

test('the notes of a pull request that was squashed into another reach main', async () => {
  const [outer, inner] = openNested(squash)
  squash(outer)
  const rewrite = { from: inner.head, to: outer.landed[0], via: inner.landed }
  expect((await landingsOf()).rewrites).toContainEqual(rewrite)
  await onPush()
  expect(notesOn(outer.landed)).toEqual(['note 1.0\n\nnote 2.0\n\nnote 2.1\n'])
})

test('notes reach main only once if they were carried to the outer pull request first', async () => {
  const [outer, inner] = openNested(squash)
  await onMerged(inner)
  squash(outer)
  await onPush()
  expect(notesOn(outer.landed)).toEqual(['note 1.0\n\nnote 2.0\n\nnote 2.1\n'])
})
