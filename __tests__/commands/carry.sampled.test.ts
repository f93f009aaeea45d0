import { beforeEach, describe, expect, test } from '@jest/globals'
import {
  before,
  moveMain,
  notesOn,
  onMerged,
  onPush,
  openPull,
  rebase,
  squash,
  startFrom,
  throughSideBranch,
} from '../rig/landings.js'
import { longTest, sampled } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

describe.each([
  sampled({ quick: ['push', () => onPush()], long: ['a merged pull_request', onMerged] }),
])('on %s', (_, carry) => {
  test('a squash gets one copy of all notes, in order, however often carry runs', async () => {
    const pull = openPull(1, ['A', 'B', 'C'])
    const stranger = moveMain()
    squash(pull)
    const run = await carry(pull)
    expect(notesOn([...pull.landed, stranger])).toEqual([
      'note 1.0\n\nnote 1.1\n\nnote 1.2\n',
      undefined,
    ])
    expect(notesOn(pull.commits)).toEqual(['note 1.0\n', 'note 1.1\n', 'note 1.2\n'])
    expect(run.outputs).toMatchObject({ object: pull.landed[0], changed: 'true' })
    expect((await carry(pull)).outputs.changed).toBe('false')
  })

  test('the note of a commit that a rebase drops is reported, and not put on an unrelated commit', async () => {
    const pull = openPull(1, ['Fix', 'Dropped', 'Fix'])
    const stranger = moveMain('Fix')
    rebase(pull, [pull.commits[0], pull.commits[2]])
    const run = await carry(pull)
    expect(notesOn([stranger, ...pull.landed])).toEqual([undefined, 'note 1.0\n', 'note 1.2\n'])
    expect(run.warnings).toContain(pull.commits[1])
  })

  longTest(
    'the copy of a dropped commit that another pull request landed is left alone',
    async () => {
      const pull = openPull(1, ['A', 'B'])
      moveMain()
      const other = { number: 2, head: pull.commits[0], base: before, landed: undefined }
      world.github.pulls.push(other)
      rebase(other, [pull.commits[0]])
      startFrom(other.landed[0])
      rebase(pull, [pull.commits[1]])
      await carry(pull)
      expect(notesOn([before, ...pull.landed])).toEqual([undefined, 'note 1.1\n'])
    },
  )

  test('a pull request that lands by a merge commit has nothing to carry', async () => {
    const pull = openPull(1, ['A', 'B'])
    world.work.later('merge', '-q', '--no-ff', '-m', 'Merge', pull.head)
    pull.landed = [world.work.tip('HEAD')]
    expect((await carry(pull)).outputs.changed).toBe('false')
  })

  longTest('a squash that lands by a merge commit gets the notes', async () => {
    const pull = openPull(1, ['A', 'B'])
    const merge = throughSideBranch(() => squash(pull))
    pull.landed.push(merge)
    await carry(pull)
    expect(notesOn(pull.landed)).toEqual(['note 1.0\n\nnote 1.1\n', undefined])
    expect((await carry(pull)).outputs.changed).toBe('false')
  })

  longTest(
    'rebased commits that land by a merge commit, among unrelated ones, get their notes',
    async () => {
      const pull = openPull(1, ['A', 'B'])
      let stranger: string
      const merge = throughSideBranch(() => {
        rebase(pull)
        stranger = world.work.commit('Stranger', { 'stranger.txt': 'x' })
      })
      pull.landed.push(merge)
      await carry(pull)
      expect(notesOn([...pull.landed, stranger])).toEqual([
        'note 1.0\n',
        'note 1.1\n',
        undefined,
        undefined,
      ])
    },
  )

  longTest(
    'the merge commit gets the notes if the squash cannot be told from its neighbours',
    async () => {
      const pull = openPull(1, ['A', 'B'])
      const side = []
      const merge = throughSideBranch(() => {
        world.work.git('merge', '-q', '--squash', pull.head)
        side.push(world.work.commit('One'), world.work.commit('Two', { 'two.txt': 'x' }))
      })
      pull.landed = [merge]
      await carry(pull)
      expect(notesOn([...side, merge])).toEqual([undefined, undefined, 'note 1.0\n\nnote 1.1\n'])
    },
  )

  longTest(
    'pull requests that were merged into a side branch get their notes when that branch lands',
    async () => {
      const pulls = [openPull(1, ['A', 'B']), openPull(2, ['C', 'D'])]
      for (const pull of pulls) Object.assign(pull, { baseRef: 'side' })
      const merge = throughSideBranch(() => {
        squash(pulls[0])
        rebase(pulls[1])
      })
      const outer = { number: 3, head: world.work.tip('side'), base: before, landed: [merge] }
      world.github.pulls.push(outer)
      await carry(outer)
      expect(notesOn([...pulls.flatMap(({ landed }) => landed), merge])).toEqual([
        'note 1.0\n\nnote 1.1\n',
        'note 2.0\n',
        'note 2.1\n',
        undefined,
      ])
    },
  )
})
