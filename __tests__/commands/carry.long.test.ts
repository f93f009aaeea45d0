import { beforeEach, expect, test } from '@jest/globals'
import { problem } from '../rig/github-api.js'
import { succeedHere } from '../rig/in-process.js'
import {
  before,
  fromDist,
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
import { range, useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => void startFrom(world.head))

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

test.each([
  ['cat_sort_uniq', '{"id":1}\n{"id":2}\n'],
  ['union', '{"id":2}\n\n{"id":1}\n'],
  ['combine', '{"id":2}\n\n{"id":1}\n'],
])('carrying with %s keeps every JSON record', async (strategy, expected) => {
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
  expect((await onMerged(pull, { strategy: 'combine' }, fromDist)).warnings).toMatch(
    /by key.*"strategy"/,
  )
  expect(notesOn(pull.landed)).toEqual([undefined])
})

test('three refs are carried on a server that has no atomic pushes', async () => {
  const pull = openPull(1, ['A'])
  for (const ref of ['a', 'b']) world.origin.setNote(pull.head, `${ref}\n`, ref)
  moveMain()
  squash(pull)
  world.server.settings['receive.advertiseAtomic'] = 'false'
  await onPush({ ref: '*' }, {}, fromDist)
  const notes = ['a', 'b', 'commits'].map((ref) => world.origin.note(world.work.tip('main'), ref))
  expect(notes).toEqual(['a\n', 'b\n', 'note 1.0\n'])
})

test('the notes of a pull request with more than 250 commits are carried', async () => {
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

test('a rate limit that outlasts the timeout fails at once, and says when it ends', async () => {
  squash(openPull(1, ['A']))
  world.server.on('api', () => problem(403, 'API rate limit exceeded', { 'retry-after': '3000' }))
  await expect(onPush()).rejects.toThrow('The rate limit ends in 3000 s')
})

test.each([
  ['concatenate', 'own\n\nnote 1.0\n\nnote 1.1\n'],
  ['overwrite', 'note 1.1\n'],
  ['ignore', 'own\n'],
  ['cat_sort_uniq', 'note 1.0\nnote 1.1\nown\n'],
])("carry takes git's rewrite mode %s as its strategy", async (strategy, expected) => {
  const pull = openPull(1, ['A', 'B'])
  squash(pull)
  world.origin.setNote(pull.landed[0], 'own\n')
  await onMerged(pull, { strategy })
  expect(notesOn(pull.landed)).toEqual([expected])
  expect((await onMerged(pull, { strategy })).outputs.changed).toBe('false')
})

test('notes follow a whole history that was rewritten from its root', async () => {
  const { origin } = world
  const olds = [...world.commits, ...origin.importCommits('main', 300)]
  origin.importNotes(
    'refs/notes/commits',
    olds.map((id, n) => [id, `note ${n}\n`]),
  )
  // Rewrite the history as git-filter-repo does: the files move, and no commit is shared.
  const stream = origin
    .bytes(['fast-export', 'main'])
    .toString()
    .replace(/^M \d+ \S+ (.*)$/gm, (line, path) => line.replace(path, `moved/${path}`))
  origin.run(['fast-import', '--quiet', '--force'], { input: stream })
  const news = origin.lines('rev-list', '--reverse', 'main')
  expect(news.filter((id) => olds.includes(id))).toEqual([])
  const event = { ref: 'refs/heads/main', before: olds.at(-1), after: news.at(-1), forced: true }
  await fromDist({ command: 'carry' }, { sha: news.at(-1), event })
  expect(origin.lines('log', '--reverse', '--format=%N', 'main')).toEqual(
    olds.map((_, n) => `note ${n}`),
  )
})

test('merging the default branch into another does not carry its pull requests again', async () => {
  const { work } = world
  const pull = openPull(1, ['A'])
  squash(pull)
  work.git('checkout', '-q', '-b', 'topic-under-test', before)
  startFrom(work.commit('Topic'))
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

test('the notes of several pull requests in several refs are carried with one push', async () => {
  const pulls = [openPull(1, ['A', 'B']), openPull(2, ['C', 'D']), openPull(3, ['E'])]
  world.origin.setNote(pulls[2].head, 'other ref\n', 'ci')
  squash(pulls[0])
  rebase(pulls[1])
  squash(pulls[2])
  await onPush({ ref: '*' }, {}, fromDist)
  expect(notesOn(pulls.flatMap(({ landed }) => landed))).toEqual([
    'note 1.0\n\nnote 1.1\n',
    'note 2.0\n',
    'note 2.1\n',
    'note 3.0\n',
  ])
  expect(world.origin.note(pulls[2].landed[0], 'ci')).toBe('other ref\n')
  expect(world.server.count('push')).toBe(1)
})

test('a range that is longer than the limit gets a warning that says where to go on', async () => {
  const commits = world.origin.importCommits('main', 252)
  const run = await succeedHere({ command: 'carry', range: 'main' }, { eventName: 'schedule' })
  expect(run.warnings).toMatch(new RegExp(`at ${commits[1]}, after 250 commits.*"range"`))
  expect(world.server.count('api')).toBe(250)
})
