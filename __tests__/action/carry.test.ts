import { beforeEach, describe, expect, test } from '@jest/globals'
import { problem } from '../rig/github-api.js'
import { range, useWorld, world } from '../rig/setup.js'

useWorld()

let before: string
beforeEach(() => {
  before = world.head
})

/** A pull request whose commits each add a file and have a note. */
function openPull(number: number, subjects: string[]) {
  const { work, origin } = world
  work.git('checkout', '-q', '-B', `pr${number}`, 'main')
  const commits = subjects.map((subject, index) =>
    work.commit(subject, { [`src/${number}/${index}.txt`]: `${index}\n` }),
  )
  work.git('checkout', '-q', 'main')
  work.git('push', '-q', '-f', 'origin', `pr${number}:refs/pull/${number}/head`)
  commits.forEach((commit, index) => origin.setNote(commit, `note ${number}.${index}\n`))
  const pull = { number, commits, head: commits.at(-1), base: work.tip('main'), landed: undefined }
  world.github.pulls.push(pull)
  return pull
}

function squash(pull) {
  world.work.git('merge', '-q', '--squash', pull.head)
  pull.landed = [world.work.commit(`Squashed (#${pull.number})`)]
}

function rebase(pull, commits = pull.commits) {
  pull.landed = commits.map(
    (commit) => (world.work.later('cherry-pick', commit), world.work.tip('HEAD')),
  )
}

/** Somebody else's commit lands before the event. */
function moveMain(subject = 'Unrelated', files: Record<string, string> = { 'other.txt': subject }) {
  return (before = world.work.commit(subject, files))
}

/** Commits on a side branch, and returns the merge commit that brings them to main. */
function throughSideBranch(commit: () => void) {
  const { work } = world
  work.git('checkout', '-q', '-B', 'side', 'main')
  commit()
  work.git('checkout', '-q', 'main')
  moveMain()
  work.later('merge', '-q', '--no-ff', '-m', 'Merge side', 'side')
  return work.tip('main')
}

function onPush(inputs = {}, event = {}) {
  world.work.git('push', '-q', 'origin', 'main')
  const after = world.work.tip('main')
  return world.succeed(
    { command: 'carry', ...inputs },
    { sha: after, event: { ref: 'refs/heads/main', before, after, ...event } },
  )
}

function onMerged(pull, inputs = {}) {
  world.work.git('push', '-q', 'origin', 'main')
  const event = { action: 'closed', pull_request: world.github.describe(pull) }
  return world.succeed({ command: 'carry', ...inputs }, { eventName: 'pull_request', event })
}

const notesOn = (commits: string[]) => commits.map((commit) => world.origin.note(commit))

describe.each([
  ['push', () => onPush()],
  ['a merged pull_request', onMerged],
])('on %s', (_, carry) => {
  test('a squash gets all notes in order; the originals stay; a second run changes nothing', async () => {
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

  test('a rebase that drops a commit puts nothing on a stranger, and reports it', async () => {
    const pull = openPull(1, ['Fix', 'Dropped', 'Fix'])
    const stranger = moveMain('Fix')
    rebase(pull, [pull.commits[0], pull.commits[2]])
    const run = await carry(pull)
    expect(notesOn([stranger, ...pull.landed])).toEqual([undefined, 'note 1.0\n', 'note 1.2\n'])
    expect(run.warnings).toContain(pull.commits[1])
  })

  test('the copy of a dropped commit that another pull request landed is left alone', async () => {
    const pull = openPull(1, ['A', 'B'])
    moveMain()
    const other = { number: 2, head: pull.commits[0], base: before, landed: undefined }
    world.github.pulls.push(other)
    rebase(other, [pull.commits[0]])
    before = other.landed[0]
    rebase(pull, [pull.commits[1]])
    await carry(pull)
    expect(notesOn([before, ...pull.landed])).toEqual([undefined, 'note 1.1\n'])
  })

  test('a merge commit needs nothing', async () => {
    const pull = openPull(1, ['A', 'B'])
    world.work.later('merge', '-q', '--no-ff', '-m', 'Merge', pull.head)
    pull.landed = [world.work.tip('HEAD')]
    expect((await carry(pull)).outputs.changed).toBe('false')
  })

  test('a squash that lands by a merge commit gets the notes', async () => {
    const pull = openPull(1, ['A', 'B'])
    const merge = throughSideBranch(() => squash(pull))
    pull.landed.push(merge)
    await carry(pull)
    expect(notesOn(pull.landed)).toEqual(['note 1.0\n\nnote 1.1\n', undefined])
    expect((await carry(pull)).outputs.changed).toBe('false')
  })

  test("a rebase that lands by a merge commit, among strangers' commits, gets them", async () => {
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
  })

  test('a squash that cannot be told from its neighbours leaves them to the merge commit', async () => {
    const pull = openPull(1, ['A', 'B'])
    const side = []
    const merge = throughSideBranch(() => {
      world.work.git('merge', '-q', '--squash', pull.head)
      side.push(world.work.commit('One'), world.work.commit('Two', { 'two.txt': 'x' }))
    })
    pull.landed = [merge]
    await carry(pull)
    expect(notesOn([...side, merge])).toEqual([undefined, undefined, 'note 1.0\n\nnote 1.1\n'])
  })

  test('pull requests that were merged into a side branch get theirs when that lands', async () => {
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
  })
})

test('two squashes that land by one merge commit each get their own notes', async () => {
  const pulls = [openPull(1, ['A', 'B']), openPull(2, ['C', 'D'])]
  const merge = throughSideBranch(() => pulls.forEach(squash))
  for (const pull of pulls) pull.landed.push(merge)
  await onPush()
  expect(notesOn(pulls.map(({ landed }) => landed[0]))).toEqual([
    'note 1.0\n\nnote 1.1\n',
    'note 2.0\n\nnote 2.1\n',
  ])
})

test('a squash on a side branch that lands by fast-forward gets the notes', async () => {
  const pull = Object.assign(openPull(1, ['A']), { baseRef: 'side' })
  squash(pull)
  await onPush()
  expect(notesOn(pull.landed)).toEqual(['note 1.0\n'])
})

test('a squash on another branch is carried, even if the default branch has it by now', async () => {
  const pull = Object.assign(openPull(1, ['A']), { baseRef: 'develop' })
  squash(pull)
  await onPush({}, { ref: 'refs/heads/develop', repository: { default_branch: 'main' } })
  expect(notesOn(pull.landed)).toEqual(['note 1.0\n'])
})

test('merging the default branch into another does not carry its pull requests again', async () => {
  const { work } = world
  const pull = openPull(1, ['A'])
  squash(pull)
  work.git('checkout', '-q', '-b', 'topic-under-test', before)
  before = work.commit('Topic')
  work.later('merge', '-q', '-m', 'Merge main', 'main')
  work.git('push', '-q', 'origin', 'topic-under-test')
  const event = {
    ref: 'refs/heads/topic-under-test',
    after: work.tip('HEAD'),
    repository: { default_branch: 'main' },
  }
  expect((await onPush({}, event)).outputs.changed).toBe('false')
  expect(
    world.server.exchanges.filter(({ url }) => url.includes(`${pull.landed[0]}/pulls`)),
  ).toEqual([])
})

test.each([
  ['cat_sort_uniq', '{"id":1}\n{"id":2}\n'],
  ['union', '{"id":2}\n\n{"id":1}\n'],
  ['combine', '{"id":2}\n\n{"id":1}\n'],
])('%s keeps every JSON record', async (strategy, expected) => {
  const pull = openPull(1, ['A', 'B'])
  squash(pull)
  pull.commits.forEach((commit, n) => world.origin.setNote(commit, `{"id":${2 - n}}\n`))
  await onMerged(pull, { strategy })
  expect(notesOn(pull.landed)).toEqual([expected])
})

test('documents that combine cannot merge are reported and left alone', async () => {
  const pull = openPull(1, ['A', 'B'])
  squash(pull)
  pull.commits.forEach((commit, n) => world.origin.setNote(commit, `{\n"id": ${n}\n}\n`))
  expect((await onMerged(pull, { strategy: 'combine' })).warnings).toMatch(/by key.*"strategy"/)
  expect(notesOn(pull.landed)).toEqual([undefined])
})

test('commits that share author, date and message are told apart by their patches', async () => {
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
})

test('several pull requests in one push, for a glob, make one push', async () => {
  const pulls = [openPull(1, ['A', 'B']), openPull(2, ['C', 'D']), openPull(3, ['E'])]
  world.origin.setNote(pulls[2].head, 'other ref\n', 'ci')
  squash(pulls[0])
  rebase(pulls[1])
  squash(pulls[2])
  await onPush({ ref: '*' })
  expect(notesOn(pulls.flatMap(({ landed }) => landed))).toEqual([
    'note 1.0\n\nnote 1.1\n',
    'note 2.0\n',
    'note 2.1\n',
    'note 3.0\n',
  ])
  expect(world.origin.note(pulls[2].landed[0], 'ci')).toBe('other ref\n')
  expect(world.server.count('push')).toBe(1)
})

test('three refs are carried on a server that has no atomic pushes', async () => {
  const pull = openPull(1, ['A'])
  for (const ref of ['a', 'b']) world.origin.setNote(pull.head, `${ref}\n`, ref)
  moveMain()
  squash(pull)
  world.server.settings['receive.advertiseAtomic'] = 'false'
  await onPush({ ref: '*' })
  const notes = ['a', 'b', 'commits'].map((ref) => world.origin.note(world.work.tip('main'), ref))
  expect(notes).toEqual(['a\n', 'b\n', 'note 1.0\n'])
})

test('a direct push and a new branch carry nothing', async () => {
  openPull(1, ['A'])
  world.work.commit('Direct')
  expect((await onPush()).stdout).toContain('No squashed or rebased pull request')
  world.server.reset()
  expect((await onPush({}, { before: '0'.repeat(40) })).stdout).toContain('is new')
  expect(world.server.count('api')).toBe(0)
})

test('a pull request of more than 250 commits', async () => {
  const { origin, work } = world
  origin.git('branch', 'long', 'main')
  const commits = origin.importCommits('long', 300)
  origin.importNotes(
    'refs/notes/commits',
    commits.map((commit, n) => [commit, `${n}\n`]),
  )
  const landed = [work.commit('Squashed')]
  world.github.pulls.push({ number: 1, head: commits[299], base: before, landed })
  await onPush()
  expect(origin.note(landed[0])).toBe(
    range(300)
      .map((n) => `${n}\n`)
      .join('\n'),
  )
})

test('waits for an API that does not know the pull request yet, fails or limits the rate', async () => {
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

test('a rate limit that outlasts the timeout fails at once, and says when it ends', async () => {
  squash(openPull(1, ['A']))
  world.server.on('api', () => problem(403, 'API rate limit exceeded', { 'retry-after': '3000' }))
  await expect(onPush()).rejects.toThrow('The rate limit ends in 3000 s')
})

test('JSON notes stay valid JSON, and the landed commit keeps its own keys', async () => {
  const pull = openPull(1, ['A', 'B'])
  squash(pull)
  world.origin.setNote(pull.commits[0], '{"a": 1, "id": 1, "own": "no"}')
  world.origin.setNote(pull.commits[1], '{"id": 18446744073709551615}')
  world.origin.setNote(pull.landed[0], '{"own": "yes"}')
  await onPush()
  expect(notesOn(pull.landed)).toEqual([
    '{\n  "a": 1,\n  "id": 18446744073709551615,\n  "own": "yes"\n}\n',
  ])
  expect((await onPush()).outputs.changed).toBe('false')
})

test.each([
  ['concatenate', 'own\n\nnote 1.0\n\nnote 1.1\n'],
  ['overwrite', 'note 1.1\n'],
  ['ignore', 'own\n'],
  ['cat_sort_uniq', 'note 1.0\nnote 1.1\nown\n'],
])("takes git's rewrite mode %s", async (strategy, expected) => {
  const pull = openPull(1, ['A', 'B'])
  squash(pull)
  world.origin.setNote(pull.landed[0], 'own\n')
  await onMerged(pull, { strategy })
  expect(notesOn(pull.landed)).toEqual([expected])
  expect((await onMerged(pull, { strategy })).outputs.changed).toBe('false')
})

test.each(['pull_request', 'push'])(
  'follows a force-push on %s, by authorship and then by patch',
  async (eventName) => {
    const { work } = world
    const pull = openPull(1, ['Kept', 'Reworded', 'Rewritten'])
    const base = moveMain()
    work.git('checkout', '-q', '-B', 'pr1', 'main')
    const twins = pull.commits.map((commit, index) => {
      work.later('cherry-pick', commit)
      if (index === 2) work.write('src/1/2.txt', 'different\n')
      if (index > 0)
        work.later('commit', '-q', '-a', '--amend', '--reset-author', '-m', `New ${index}`)
      return work.tip('HEAD')
    })
    work.git('push', '-q', '-f', 'origin', 'main', 'pr1:refs/pull/1/head')
    const moved = { before: pull.head, after: twins[2] }
    const event =
      eventName === 'push'
        ? { ...moved, ref: 'refs/heads/pr1', forced: true, repository: { default_branch: 'main' } }
        : {
            ...moved,
            action: 'synchronize',
            pull_request: { number: 1, head: { sha: twins[2] }, base: { sha: base } },
          }
    const run = await world.succeed({ command: 'carry' }, { eventName, event })
    expect(notesOn([base, ...twins])).toEqual([undefined, 'note 1.0\n', 'note 1.1\n', undefined])
    expect(run.warnings).toContain(pull.commits[2])
  },
)
