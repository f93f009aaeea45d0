import { beforeEach, expect, test } from '@jest/globals'
import { problem } from '../rig/github-api.js'
import { succeedHere } from '../rig/in-process.js'
import {
  fromDist,
  moveMain,
  notesOn,
  onPush,
  openPull,
  rebase,
  squash,
  startFrom,
} from '../rig/landings.js'
import { longRows, longTest } from '../rig/sets.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

longTest(
  'commits that share author, date and message are told apart by their patches',
  async () => {
    const { work, origin } = world
    const pull = openPull(1, ['Seed'])
    work.git('checkout', '-q', '-B', 'same', 'main')
    pull.commits = range(3).map((n) => {
      work.write(`deep/er/${n % 2}.txt`, `${n}\n`)
      work.git('add', '.')
      work.git('commit', '-q', '-m', 'wip')
      return work.tip('HEAD')
    })
    pull.head = pull.commits[2]
    work.git('push', '-q', '-f', 'origin', 'same:refs/pull/1/head')
    work.git('checkout', '-q', 'main')
    pull.commits.forEach((commit, n) => origin.setNote(commit, `${n}\n`))
    moveMain()
    rebase(pull)
    await onPush()
    expect(notesOn(pull.landed)).toEqual(['0\n', '1\n', '2\n'])
  },
)

test('a direct push and a new branch carry nothing', async () => {
  openPull(1, ['A'])
  world.work.commit('Direct')
  expect((await onPush()).stdout).toContain('No squashed or rebased pull request')
  world.server.reset()
  expect((await onPush({}, { before: '0'.repeat(40) })).stdout).toContain('is new')
  expect(world.server.count('api')).toBe(0)
})

test('carry waits for an API that lags, fails or limits the rate', async () => {
  const pull = openPull(1, ['A'])
  squash(pull)
  world.server.on(
    'api',
    () => ({ status: 200, headers: { 'content-type': 'application/json' }, body: '[]' }),
    2,
  )
  world.server.on('api', () => problem(502, 'Bad Gateway'))
  world.server.on('api', () => problem(403, 'secondary rate limit', { 'retry-after': '1' }))
  await onPush()
  expect(notesOn(pull.landed)).toEqual(['note 1.0\n'])
  const versions = world.server.exchanges
    .filter(({ step }) => step === 'api')
    .map(({ headers }) => headers['x-github-api-version'])
  expect(versions).toEqual(range(5).map(() => '2022-11-28'))
})

test('JSON notes stay valid JSON, and the landed commit keeps its own keys', async () => {
  const pull = openPull(1, ['A', 'B'])
  squash(pull)
  world.origin.setNote(pull.commits[0], '{"a": 1, "id": 1, "own": "no"}')
  world.origin.setNote(pull.commits[1], '{"id": 18446744073709551615}')
  world.origin.setNote(pull.landed[0], '{"own": "yes"}')
  await onPush()
  expect(notesOn(pull.landed)).toEqual(['{"a":1,"id":18446744073709551615,"own":"yes"}\n'])
  expect((await onPush()).outputs.changed).toBe('false')
})

test.each(['push', ...longRows('pull_request')])(
  'notes follow a force-push on %s to the commits with the same authorship or patch',
  async (eventName) => {
    const { work } = world
    const pull = openPull(1, ['Kept', 'Reworded', 'Rewritten'])
    const base = moveMain()
    work.git('checkout', '-q', '-B', 'pr1', 'main')
    const counterparts = pull.commits.map((commit, index) => {
      work.later('cherry-pick', commit)
      if (index === 2) work.write('src/1/2.txt', 'different\n')
      if (index > 0)
        work.later('commit', '-q', '-a', '--amend', '--reset-author', '-m', `New ${index}`)
      return work.tip('HEAD')
    })
    work.git('push', '-q', '-f', 'origin', 'main', 'pr1:refs/pull/1/head')
    const moved = { before: pull.head, after: counterparts[2] }
    const event =
      eventName === 'push'
        ? { ...moved, ref: 'refs/heads/pr1', forced: true, repository: { default_branch: 'main' } }
        : {
            ...moved,
            action: 'synchronize',
            pull_request: { number: 1, head: { sha: counterparts[2] }, base: { sha: base } },
          }
    const run = await (eventName === 'push' ? fromDist : succeedHere)(
      { command: 'carry' },
      { eventName, event },
    )
    expect(notesOn([base, ...counterparts])).toEqual([
      undefined,
      'note 1.0\n',
      'note 1.1\n',
      undefined,
    ])
    expect(run.warnings).toContain(pull.commits[2])
  },
)
