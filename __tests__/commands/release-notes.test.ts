import { expect, test } from '@jest/globals'
import { comment, openDiscussion, signed } from '../rig/comments.js'
import { succeedHere } from '../rig/in-process.js'
import { PullBranch } from '../rig/pull-branch.js'
import { commitLink, pullLink, releaseNotes, written } from '../rig/release.js'
import { longRows, longTest } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()

const BUILD = {
  GITHUB_WORKFLOW: 'CI',
  GITHUB_JOB: 'build',
  GITHUB_RUN_ID: '1',
  GITHUB_RUN_ATTEMPT: '1',
  GITHUB_REF: 'refs/heads/main',
  GITHUB_ACTOR: 'ann',
  RUNNER_OS: 'Linux',
  RUNNER_ARCH: 'X64',
}

test('each entry is one item, oldest first, however many paragraphs it has', async () => {
  const { origin, commits, head } = world
  origin.appendNote(head, 'Faster start\n\nIt reads less.')
  origin.appendNote(head, 'New icon')
  origin.appendNote(commits[0], 'First light')
  expect(await releaseNotes()).toBe(
    `- First light ${commitLink(commits[0])}\n` +
      `- Faster start ${commitLink(head)}\n\n  It reads less.\n` +
      `- New icon ${commitLink(head)}\n`,
  )
})

longTest('after a squash, each carried entry is still an item with its own link', async () => {
  const branch = new PullBranch()
  world.origin.appendNote(branch.head, 'One\n\nand more')
  world.origin.appendNote(branch.head, 'Two')
  await comment('/note Three\n\nin detail')
  world.origin.appendNote(branch.push(), 'Four')
  const [squash] = branch.merge('squash')
  await branch.carry()
  const link = commitLink(squash)
  expect(await releaseNotes()).toBe(
    `- One ${link}\n\n  and more\n- Two ${link}\n- Three ${pullLink()}\n\n  in detail\n- Four ${link}\n`,
  )
})

test('an entry on several commits or refs is one item, but the same words written anew are another', async () => {
  const { origin, commits, head } = world
  await succeedHere({ message: 'Shared', object: commits.join('\n') })
  origin.git('notes', '--ref', 'other', 'append', '-m', 'Shared', commits[0])
  origin.appendNote(commits[1], 'Fixes a crash')
  origin.appendNote(head, 'Fixes a crash')
  expect(await releaseNotes({ ref: '*' })).toBe(
    `- Shared ${commitLink(commits[0])}\n- Fixes a crash ${commitLink(commits[1])}\n- Fixes a crash ${commitLink(head)}\n`,
  )
})

longTest('a copy of an entry in the range adds no item', async () => {
  const { origin, commits, head } = world
  origin.appendNote(commits[0], 'Plain')
  origin.appendNote(commits[0], signed('Said'))
  origin.git('notes', 'copy', commits[0], head)
  expect(await releaseNotes()).toBe(`- Plain ${commitLink(commits[0])}\n- Said ${pullLink()}\n`)
})

longTest('"where" chooses entries, and not whole notes', async () => {
  openDiscussion()
  await succeedHere({ message: 'Tidy up', data: 'Type: chore' })
  await comment('/note No more crash\n\nType: fix')
  const fix = `- No more crash ${pullLink()}\n\n  Type: fix\n`
  expect(await releaseNotes({ where: 'Type == fix' })).toBe(fix)
  expect(await releaseNotes({ where: 'Noted-by == @alice' })).toBe(fix)
})

test.each([
  {},
  { strategy: 'cat_sort_uniq' },
  { strategy: 'json' },
  { strategy: 'json', key: 'linux' },
])('build-info is left out and data stays, with %j', async (inputs) => {
  await succeedHere({ 'build-info': true, object: world.commits[0], ...inputs }, { env: BUILD })
  await succeedHere({ 'build-info': true, data: 'Size: 3', ...inputs }, { env: BUILD })
  const name = inputs.key ? 'linux.Size' : 'Size'
  expect(await releaseNotes()).toBe(`- ${name}: 3 ${commitLink(world.head)}\n`)
})

test("people's own fields stay, though build-info has such names too", async () => {
  await succeedHere({ data: 'Event: launch\nActor: Bo\nJob: none' })
  await succeedHere({ 'build-info': true, data: 'Ref: manual' }, { env: BUILD })
  const link = commitLink(world.head)
  expect(await releaseNotes()).toBe(
    `- Event: launch\\\n  Actor: Bo\\\n  Job: none ${link}\n- Ref: manual ${link}\n`,
  )
})

test.each([
  ['json', ['{"qa": "passed"}'], ['qa: passed']],
  ...longRows(['cat_sort_uniq', ['Zebra', 'Apple'], ['Zebra', 'Apple']]),
  ['union', ['One\n/note Two'], ['One', 'Two']],
])('comments under %s link to their pull request', async (strategy, texts, items) => {
  openDiscussion()
  for (const [index, text] of texts.entries())
    await comment(`/note ${text}`, { strategy }, { id: index + 1 })
  expect(await releaseNotes()).toBe(items.map((item) => `- ${item} ${pullLink()}\n`).join(''))
})

test('CRLF is read, an empty note is no item, and a binary one is left out with a warning', async () => {
  const { origin, commits, head } = world
  origin.setNote(commits[0], Buffer.from([0, 255]))
  origin.setNote(commits[1], '')
  origin.setNote(head, signed('One\ntwo').replaceAll('\n', '\r\n'))
  const run = await succeedHere({ command: 'log', range: 'main', 'output-file': 'NOTES.MD' })
  expect(written('NOTES.MD')).toBe(`- One\\\n  two ${pullLink()}\n`)
  expect(run.warnings).toContain(`not UTF-8 text, on ${commits[0]}.`)
  expect(JSON.parse(run.outputs.notes)).toHaveLength(3)
})

test('a credit that points to another server gives no link to it', async () => {
  world.origin.appendNote(
    world.head,
    'Hi\n\nNoted-by: @a https://example.com/o/r/pull/7#issuecomment-1',
  )
  expect(await releaseNotes()).toBe(`- Hi ${commitLink(world.head)}\n`)
})

test('without entries the file is empty, and the log says so', async () => {
  const run = await succeedHere({ command: 'log', range: 'main', 'output-file': 'notes.md' })
  expect(written()).toBe('')
  expect(run.stdout).toContain('so notes.md is empty')
})
