import { beforeEach, expect, test } from '@jest/globals'
import { comment, commentFromDist, openDiscussion, signed } from '../rig/comments.js'
import { longRows } from '../rig/sets.js'
import { useWorld, world } from '../rig/setup.js'

useWorld()
beforeEach(() => {
  openDiscussion()
  world.github.roles.bob = 'write'
})

const note = (ref?: string) => world.origin.note(world.head, ref)
const lastReply = () => world.github.comments.at(-1).body

test("--undo takes back only the commenter's last note, even if the run is repeated", async () => {
  await comment('/note Fine')
  world.origin.appendNote(world.head, 'Built')
  await comment('/note Typo\n\nin two paragraphs', {}, { id: 2 })
  await comment('/note Agreed', {}, { id: 3, login: 'bob' })
  const rest = `Built\n\n${signed('Agreed', 3, 'bob')}`
  for (const run of [commentFromDist, comment]) {
    await run('/note --undo', {}, { id: 4 })
    expect(note()).toBe(`${signed('Fine')}\n${rest}`)
  }
  expect(lastReply()).toMatch(/Took back your last note[^]*Typo/)
  await comment('/note --undo', {}, { id: 5 })
  await comment('/note --undo', {}, { id: 6 })
  expect([note(), lastReply()]).toEqual([rest, expect.stringContaining('You have no note')])
})

test('--undo reaches every allowed ref and copy, but no other pull request or later comment', async () => {
  const inputs = { 'allowed-refs': 'qa/*' }
  await comment(`/note --ref qa/a --commit ${world.commits[1]} Typo`, inputs)
  world.origin.setNote(world.head, `Built\n\n${signed('Typo')}`, 'qa/a')
  await comment('/note Elsewhere', inputs, {
    id: 2,
    html_url: `${world.url}/pull/8#issuecomment-2`,
  })
  await comment('/note Later', inputs, { id: 9 })
  const kept = note()
  await comment('/note --undo', inputs, { id: 3 })
  expect([world.origin.note(world.commits[1], 'qa/a'), note('qa/a'), note()]).toEqual([
    undefined,
    'Built\n',
    kept,
  ])
})

test('--undo brings back a replaced note only for someone who may replace notes', async () => {
  const inputs = { permission: 'read' }
  world.origin.setNote(world.head, 'Built\n')
  await comment('/note --replace Oops', inputs)
  expect(lastReply()).toMatch(/in place of earlier text[^]*What went[^]*Built/)
  await comment('/note Hello', inputs, { id: 2, login: 'eve' })
  await comment('/note --undo', inputs, { id: 3, login: 'eve' })
  world.github.roles.alice = 'read'
  expect((await comment('/note --undo', inputs, { id: 4 })).errors).toContain(
    'needs the role "write"',
  )
  world.github.roles.alice = 'write'
  await comment('/note --undo', inputs, { id: 5 })
  expect(note()).toBe('Built\n')
})

test("the reply to --remove shows all that went, others' text too", async () => {
  world.origin.setNote(world.head, 'Built\n')
  await comment('/note Agreed', {}, { login: 'bob' })
  await comment('/note --remove', {}, { id: 2 })
  expect(lastReply()).toMatch(/^.*\n<p>Removed the whole note.*\n\n<details>[^]*Built\nAgreed/)
})

test('--show lists the notes of every allowed ref under its name', async () => {
  const show = () => comment('/note --show', { 'allowed-refs': 'qa' })
  await show()
  expect(lastReply()).toMatch(/no notes in .*refs\/notes\/commits.*refs\/notes\/qa/)
  world.origin.setNote(world.head, 'Tested\n', 'qa')
  await show()
  expect(lastReply()).toContain('Tested')
})

test.each(['', ...longRows('---')])(
  "an entry of several paragraphs reads as one, without CI's line above it (%j)",
  async (separator) => {
    world.origin.setNote(world.head, 'Built\n')
    await comment('/note First\n\nStatus: fine\n\n---\nLast', { separator })
    const { summary } = await commentFromDist('/note --show', {}, { id: 2 })
    for (const shown of [lastReply(), summary])
      expect(shown).toMatch(
        /<pre>Built<\/pre>\s*<blockquote>.*alice.*<pre>First\n\nStatus: fine\n\n---\nLast</s,
      )
  },
)

test('a bare word such as "show" gets a hint instead of being stored, unless it follows --', async () => {
  expect((await comment('/note Show')).errors).toContain('Write --show')
  for (const body of ['/note --ref commits remove', '/note remove --commit abc1234'])
    expect((await comment(body)).errors).toContain('Write --remove')
  await comment('/note -- show', {}, { id: 2 })
  expect(note()).toBe(signed('show', 2))
})
