import { beforeEach, describe, expect, test } from '@jest/globals'
import { commentFromDist, openDiscussion } from '../rig/comments.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(openDiscussion)

test('eight comments at once all land', async () => {
  const runs = await Promise.all(
    range(8).map((id) => commentFromDist('/note same words', {}, { id })),
  )
  expect(runs.map(({ code }) => code)).toEqual(range(8).map(() => 0))
  expect(
    world.origin
      .note(world.head)
      .match(/(?<=issuecomment-)\d/g)
      .sort()
      .join(''),
  ).toBe('01234567')
  expect(world.origin.lines('log', '--format=%an', 'refs/notes/commits')).toEqual(
    range(8).map(() => 'alice'),
  )
})

describe('on a merged pull request', () => {
  let olds: string[]
  let stranger: string
  const notesOn = (commits: string[]) => commits.map((commit) => world.origin.note(commit))

  beforeEach(() => {
    const { work } = world
    work.git('checkout', '-q', '-B', 'pr7')
    olds = ['A', 'B'].map((name) => work.commit(name, { [name]: name }))
    work.git('checkout', '-q', 'main')
    stranger = work.commit('Stranger')
    work.git('push', '-q', '-f', 'origin', 'main', 'pr7:refs/pull/7/head')
    world.github.pulls = [{ number: 7, base: world.head, head: olds[1] }]
  })

  /** Returns the new commits of main, oldest first. */
  function land(method: 'squash' | 'rebase' | 'merge') {
    const { work } = world
    if (method === 'rebase') work.later('cherry-pick', ...olds)
    else work.later('merge', '-q', method === 'squash' ? '--squash' : '--no-commit', 'pr7')
    if (method !== 'rebase') work.commit('Landed')
    work.git('push', '-q', 'origin', 'main')
    const landed = work.lines('rev-list', '--first-parent', '--reverse', `${stranger}..main`)
    return (world.github.pulls[0].landed = landed)
  }

  test('--remove takes the note of the commit that landed', async () => {
    const [squash] = land('squash')
    for (const commit of [olds[1], squash]) world.origin.setNote(commit, 'x\n')
    await commentFromDist('/note --remove')
    expect(notesOn([olds[1], squash])).toEqual(['x\n', undefined])
  })
})
