import { expect, test } from '@jest/globals'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { commitLink, tag, written } from '../rig/release.js'
import { useWorld, world } from '../rig/setup.js'
import { GNOTES_COMMAND, onTerminal, terminalTest } from '../rig/terminal.js'

useWorld()

const inWorkspace = (name: string) => join(world.workspace, name)

test.each([true, false])(
  'a shallow checkout without tags finds the tag on the remote (protocol 2: %s)',
  async (isModern) => {
    world.server.speaksVersion2 = isModern
    tag('v1', world.commits[0], 'One')
    const workspace = world.clone('--depth=1', '--no-tags').path
    const run = await world.succeed({ command: 'log', range: 'v*..HEAD' }, { workspace })
    expect(run.stdout).toContain('Read 2 commits')
    expect(run.stdout).toContain('starts after v1,')
  },
)

test('a thousand tags cost no request each', async () => {
  const commits = world.origin.importCommits('main', 2000)
  const tags = commits
    .filter((_, index) => index % 2 === 0)
    .map((id, n) => `tag v${n}\nfrom ${id}\ntagger T <t@example.com> 1700000000 +0000\ndata 0\n`)
  world.origin.run(['fast-import', '--quiet'], { input: tags.join('') })
  world.origin.appendNote(commits.at(-1), 'Last')
  const run = await world.succeed({ command: 'log', range: 'v*..main', 'output-file': 'notes.md' })
  expect(run.stdout).toContain('starts after v999,')
  expect(written()).toBe(`- Last ${commitLink(commits.at(-1))}\n`)
  expect(world.server.count()).toBeLessThanOrEqual(20)
})

test('track reads a report in the given --encoding', async () => {
  writeFileSync(inWorkspace('numbers.json'), Buffer.from('{"café": 1}', 'latin1'))
  await world.gnotesOutput(['track', '-F', inWorkspace('numbers.json'), '--encoding=latin1'])
  expect(world.work.note(world.head, 'metrics')).toContain('café')
})

test('gnotes report names the tag that a glob stands for', async () => {
  world.work.git('tag', 'v1', world.commits[1])
  const run = await world.gnotes(['report', 'v*..main', '-o', inWorkspace('a.csv')])
  expect(run.stderr).toContain('starts after v1,')
})

test('carry takes a glob, and names the tag', async () => {
  tag('v1', world.commits[1])
  const run = await world.succeed({ command: 'carry', range: 'v*..main' })
  expect(run.stdout).toContain('starts after v1,')
})

test('a range without a start warns, and gives the range to use', async () => {
  tag('v2.0', world.head)
  world.work.git('tag', 'v2.0')
  expect((await world.succeed({ command: 'log', range: '..v2.0' })).warnings).toContain(
    '"v*..v2.0"',
  )
  expect((await world.gnotes(['log', '..v2.0'])).stderr).toContain('"v*..v2.0"')
})

test('gnotes does not take the edge of a shallow clone for the start of history', async () => {
  tag('v1', world.commits[0])
  const run = await world.gnotes(['log', 'v*..'], { cwd: world.clone('--depth=1').path })
  expect(run.code).toBe(128)
  expect(run.stderr).toContain('git fetch --unshallow --tags')
})

test.each(['md', 'json', 'txt'])(
  "gnotes log -o writes the Action's bytes to a .%s",
  async (ending) => {
    const { origin, work, commits, head } = world
    tag('v1', commits[0])
    origin.appendNote(commits[1], 'One')
    origin.appendNote(head, 'Two', 'ci')
    origin.appendNote(head, 'Only displayed', 'deploy')
    work.git('fetch', '-q', '--tags', 'origin', 'refs/notes/*:refs/notes/*')
    const env = { GIT_NOTES_DISPLAY_REF: 'deploy' }
    const inputs = { command: 'log', ref: 'commits\nci', range: 'v*..main' }
    await world.succeed({ ...inputs, 'output-file': `action.${ending}` }, { env })
    const args = [
      'log',
      '--ref=commits',
      '--ref=ci',
      'v*..main',
      '-o',
      inWorkspace(`cli.${ending}`),
    ]
    const run = await world.gnotes(ending === 'md' ? [...args, '--url', world.url] : args, { env })
    expect(run.stderr).toBe(
      'The range starts after v1, the nearest tag that matches "v*" before "main".\n',
    )
    expect(written(`cli.${ending}`)).toBe(written(`action.${ending}`))
    expect(written(`cli.${ending}`)).toMatch(/One[^]*Two|Two[^]*One/)
    expect(written(`cli.${ending}`).includes('Only displayed')).toBe(ending !== 'md')
  },
)

test.each([
  ['windows-1252', Buffer.from([0x80, 0xe9, 13, 10])],
  ['utf-8', Buffer.from('\uFEFF€é\r\n', 'utf16le')],
])('--encoding %s stores what the Action does', async (encoding, bytes) => {
  writeFileSync(inWorkspace('note.txt'), bytes)
  await world.succeed({ file: 'note.txt', encoding })
  await world.gnotesOutput(['add', '-F', inWorkspace('note.txt'), '--encoding', encoding])
  expect([world.origin.note(world.head), world.work.note(world.head)]).toEqual(['€é\n', '€é\n'])
})

test('an unknown --encoding is refused', async () => {
  const run = await world.gnotes(['add', '-m', 'x', '--encoding', 'klingon'])
  expect(run.code).toBe(128)
  expect(run.stderr).toContain('"klingon" is unknown')
})

terminalTest()('on a terminal, log in a clone without notes says how to get them', async () => {
  const screen = async () => (await onTerminal(world, `${GNOTES_COMMAND} log --no-pager`)).screen
  expect(await screen()).toMatch(/gnotes fetch --all.*gnotes setup/)
  expect((await world.gnotes(['log'])).stderr).toBe('')
  world.work.appendNote(world.head, 'x', 'ci')
  expect(await screen()).toContain('such as ci.')
  world.work.appendNote(world.head, 'x')
  expect(await screen()).not.toContain('hint')
})
