import { beforeEach, describe, expect, test } from '@jest/globals'
import { commentEvent, openDiscussion } from '../rig/comments.js'
import { runHere, succeedHere } from '../rig/in-process.js'
import { notesOn, openPull, rebase, squash } from '../rig/landings.js'
import { annotated } from '../rig/moving-pull.js'
import { longRows, longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const ZEROS = '0'.repeat(40)
const review = (commit_id: string, eventName = 'pull_request_review') =>
  commentEvent('Fine', { eventName, commit_id })

test.each(['pull_request_review', 'pull_request_review_comment'])(
  'a step on a %s annotates the reviewed commit, without the API',
  async (eventName) => {
    openDiscussion()
    await succeedHere({ message: 'x' }, review(world.commits[1], eventName))
    expect([annotated(), world.server.count('api')]).toEqual([[world.commits[1]], 0])
  },
)

describe('in a merged pull request', () => {
  let pull
  beforeEach(() => {
    pull = openPull(7, ['A', 'B'])
  })
  const land = (method) => {
    method(pull)
    world.work.git('push', '-q', 'origin', 'main')
    return pull.landed
  }
  const labeled = () => ({
    eventName: 'pull_request',
    event: { action: 'labeled', pull_request: world.github.describe(pull) },
  })

  test.each([['a comment', () => commentEvent('/backport')], ...longRows(['a label', labeled])])(
    "a step on %s writes to the squash, and reads the head's note until then",
    async (_, event) => {
      const [squashed] = land(squash)
      const show = async (where = '') =>
        (await succeedHere({ command: 'show', where }, event())).outputs
      world.origin.setNote(pull.head, 'QA: passed\n')
      expect(await show()).toMatchObject({ object: pull.head, note: 'QA: passed\n' })
      await succeedHere({ message: 'QA: failed' }, event())
      expect(await show()).toMatchObject({ object: squashed, note: 'QA: failed\n' })
      expect(await show('QA == passed')).toMatchObject({ found: 'false' })
    },
  )

  test("a step on a review annotates the reviewed commit's rebased copy", async () => {
    const landed = land(rebase)
    await succeedHere({ message: 'x' }, review(pull.commits[0]))
    expect(notesOn(landed)).toEqual(['x\n', undefined])
  })
})

longTest('a step warns if the event may mean another commit, unless "object" is set', async () => {
  const workflow_run = { event: 'issue_comment', head_sha: world.head }
  const options = { eventName: 'workflow_run', event: { workflow_run } }
  for (const inputs of [
    { message: 'x' },
    { command: 'show' },
    { command: 'track', data: 'n: 1' },
  ]) {
    expect((await succeedHere(inputs, options)).warnings).toMatch(/issue_comment.*Set "object"/)
    expect((await succeedHere({ ...inputs, object: world.head }, options)).warnings).toBe('')
  }
})

describe("the range of a branch's first push", () => {
  const firstPush = (after: string, fields: object, inputs = {}) =>
    runHere(
      { message: 'x', object: `${ZEROS}..${after}`, ...inputs },
      {
        sha: after,
        event: {
          ref: 'refs/heads/fresh',
          before: ZEROS,
          after,
          repository: { default_branch: 'main' },
          ...fields,
        },
      },
    )
  const branchOff = () => {
    world.origin.git('branch', 'fresh', 'main')
    return world.origin.importCommits('fresh', 3)
  }

  test('holds the commits that the push brought', async () => {
    const [, ...pushed] = branchOff()
    await firstPush(pushed[1], { commits: pushed.map((id) => ({ id })) })
    expect(annotated()).toEqual(pushed.toSorted())
  })

  test("holds all that the default branch lacks, where the event's list is cut short", async () => {
    const pushed = branchOff()
    await firstPush(pushed[2], { commits: [{ id: pushed[2] }], total_commits: 3 })
    expect(annotated()).toEqual(pushed.toSorted())
  })

  test('is skipped if the push brought none', async () => {
    const run = await firstPush(world.head, { commits: [] })
    expect([run.code, run.notices, annotated()]).toEqual([
      0,
      expect.stringContaining('no new commit'),
      [],
    ])
  })

  test('is refused if it ends at another commit, with an error that explains the zeros', async () => {
    const run = await firstPush(world.head, {}, { object: `${ZEROS}..main~1` })
    expect(run.errors).toContain('zeros stand for a branch that did not exist yet')
  })
})

test("the range of a deletion leaves the default branch's commits alone", async () => {
  const [before] = world.commits
  const event = { ref: 'refs/heads/gone', before, after: ZEROS, deleted: true }
  for (const end of [world.head, ZEROS]) {
    const run = await succeedHere({ message: 'x', object: `${before}..${end}` }, { event })
    expect([run.notices, annotated()]).toEqual([expect.stringContaining('was deleted'), []])
  }
})
