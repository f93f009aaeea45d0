import { describe, expect, test } from '@jest/globals'
import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { WRITE_TOKEN } from '../rig/git-server.js'
import { runHere, succeedHere } from '../rig/in-process.js'
import { ACTION } from '../rig/runner.js'
import { longTest } from '../rig/sets.js'
import { fakeId, useSha256, useWorld, world } from '../rig/setup.js'

useWorld()

const put = (name: string, content: string | Buffer) =>
  writeFileSync(join(world.workspace, name), content)

test('an append without a checkout is reported in every output and the summary', async () => {
  const { origin, head } = world
  origin.setNote(head, 'Built\n', 'ci')
  const run = await world.succeed({
    message: 'Tests passed',
    separator: '---',
    ref: 'ci',
    strategy: 'union',
  })
  const note = 'Built\n---\nTests passed\n'
  expect(origin.note(head, 'ci')).toBe(note)
  expect(run.outputs).toEqual({
    object: head,
    ref: 'refs/notes/ci',
    commit: origin.tip('refs/notes/ci'),
    changed: 'true',
    attempts: '1',
    found: 'true',
    note,
    notes: JSON.stringify([{ object: head, ref: 'refs/notes/ci', note }]),
    value: '',
    fields: '{}',
    conflicts: '[]',
    passed: '',
    baseline: '',
    metrics: '',
  })
  expect(Object.keys(run.outputs)).toEqual(Object.keys(ACTION.outputs))
  expect(run.summary).toContain(`href="${world.url}/commit/${head}"`)
  expect(run.summary).toContain('Tests passed')
  expect(origin.git('log', '-1', '--format=%an|%s', 'refs/notes/ci')).toBe(
    "github-actions[bot]|Notes added by 'git notes append'",
  )
  expect(run.leftovers).toEqual([])
  expect(run.stdout + run.stderr).not.toContain(WRITE_TOKEN)
  expect(origin.fsck()).toBe('')
})

test.each([
  [{}, 'b\na\n\nb\n'],
  [{ 'no-separator': 'TRUE' }, 'b\na\nb\n'],
  [{ strategy: 'combine' }, 'b\na\n'],
  [{ strategy: 'Cat-Sort-Uniq' }, 'a\nb\n'],
  [{ strategy: 'ours' }, 'b\n'],
  [{ command: 'ADD', force: true }, 'b\n'],
  [{ strategy: 'theirs' }, 'b\na\n'],
  [{ stripspace: false, message: '  b  \n\n' }, 'b\na\n\n  b  \n\n'],
  [{ message: '  b  \r\n\r\n\r\n# c\r\n' }, 'b\na\n\n  b\n\n# c\n'],
  [{ force: true, message: '', 'allow-empty': true }, ''],
  [{ stripspace: '', queue: '', timeout: '', command: '' }, 'b\na\n\nb\n'],
])('writing with %j to an existing note gives %j', async (inputs, expected) => {
  world.origin.setNote(world.head, 'b\na\n')
  const before = world.origin.tip('refs/notes/commits')
  const run = await succeedHere({ message: 'b', ...inputs })
  expect(world.origin.note(world.head)).toBe(expected)
  expect(run.outputs.changed).toBe(String(expected !== 'b\na\n'))
  expect(world.origin.tip(`refs/notes/commits${expected === 'b\na\n' ? '' : '^'}`)).toBe(before)
})

test('a write that changes nothing pushes nothing', async () => {
  world.origin.setNote(world.head, 'b\na\n')
  const run = await world.succeed({ message: 'b', strategy: 'combine' })
  expect([run.outputs.changed, world.server.count('push')]).toEqual(['false', 0])
})

test('add refuses to replace a note, and names the object', async () => {
  world.origin.setNote(world.head, 'old\n')
  const run = await runHere({ command: 'add', message: 'new' })
  expect(run).toMatchObject({
    code: 1,
    errors: expect.stringContaining(`${world.head} already has a note`),
  })
  expect(world.origin.note(world.head)).toBe('old\n')
})

test('a write uses the given author and commit message, and the ref from the environment', async () => {
  await world.succeed(
    { message: 'x', author: 'Release Job <r@example.com>', 'commit-message': 'Record it' },
    { env: { GIT_NOTES_REF: 'refs/notes/env' } },
  )
  expect(world.origin.git('log', '--format=%an <%ae>|%cn|%s', 'refs/notes/env')).toBe(
    'Release Job <r@example.com>|Release Job|Record it',
  )
})

test('a dry run reports the result and pushes nothing', async () => {
  const run = await world.succeed({ message: 'x', 'dry-run': true })
  expect(run.outputs).toMatchObject({ changed: 'false', note: 'x\n', commit: '' })
  expect(run.stdout).toContain('Dry run')
  expect(world.server.count('advertise')).toBe(0)
})

longTest('several revisions are resolved on the remote and annotated in one push', async () => {
  const { origin, commits } = world
  origin.git('tag', '-a', 'v1', '-m', 'Version 1', commits[0])
  const blob = origin.git('rev-parse', 'main:file.txt')
  const revisions = [
    'main~1',
    'v1',
    'v1^{commit}',
    'origin/main^{tree}',
    blob.toUpperCase(),
    'HEAD^',
  ]
  const run = await world.succeed({ message: 'x', object: revisions.join('\r\n') })
  const expected = [commits[1], origin.tip('v1'), commits[0], origin.tip('main^{tree}'), blob]
  expect(run.outputs.object.split('\n')).toEqual(expected)
  expect(expected.map((id) => origin.note(id))).toEqual(expected.map(() => 'x\n'))
  expect(world.server.count('push')).toBe(1)
  expect(
    (await world.succeed({ command: 'show', object: commits[1].slice(0, 8) })).outputs.object,
  ).toBe(commits[1])
})

test('a write works in a SHA-256 repository', async () => {
  await useSha256()
  await world.succeed({ message: 'one' })
  await world.succeed({ message: 'two', object: world.head }, { sha: '' })
  expect(world.origin.note(world.head)).toBe('one\n\ntwo\n')
  expect(world.origin.fsck()).toBe('')
})

describe('bad input gets a clear error, and nothing is written', () => {
  test.each([
    [{ object: fakeId('typo') }, `Cannot resolve "${fakeId('typo')}": there is no such object`],
    [{ object: fakeId('typo', 'sha256') }, 'the ids of this repository have 40 digits'],
    [{ object: 'main~9' }, 'Cannot resolve "main~9": "main" has no such ancestor'],
    [{ force: 'yes' }, 'Give one of: true, false'],
    [{ token: '' }, 'the input "token" is empty'],
    [{ path: 'nowhere' }, 'there is no checkout'],
    [{ 'output-file': '.' }, 'it is a folder'],
  ])('for %j', async (inputs, message) => {
    const run = await world.action({ message: 'x', ...inputs })
    expect(run).toMatchObject({
      code: 1,
      errors: expect.stringContaining(message),
      leftovers: [],
      outputs: { changed: 'false' },
    })
    expect(world.origin.refs('refs/notes')).toEqual([])
  })

  test.each([
    [{ object: '--upload-pack=x' }, 'cannot start with "-"'],
    [{ ref: '-x' }, 'its name starts with "-"'],
    [{ ref: 'a b' }, '"refs/notes/a b" cannot be a notes ref'],
    [{ ref: 'team/*' }, 'is a glob'],
    [{ file: 'absent.txt' }, 'Cannot read the file "absent.txt"'],
    [{ message: '' }, 'There is no text to write'],
    [{ message: ' \n', force: true, stripspace: false }, 'There is no text to write'],
    [{ strategy: 'onion' }, '"strategy" is "onion". Give one of: union, combine'],
    [{ command: 'apend' }, '"command" is "apend". Give one of: append, add'],
    [{ command: 'append', strategy: 'ours' }, 'contradicts'],
    [{ force: 'yes' }, 'Give one of: true, false'],
    [{ timeout: 'soon' }, 'a number of seconds'],
    [{ author: 'nobody' }, 'Write "Name <email>"'],
    [{ repository: '../app' }, '"owner/name"'],
  ])('for %j, whatever the server', async (inputs, message) => {
    expect(await runHere({ message: 'x', ...inputs })).toMatchObject({
      code: 1,
      errors: expect.stringContaining(message),
      outputs: { changed: 'false' },
    })
    expect(world.origin.refs('refs/notes')).toEqual([])
  })

  test('for a file over 50 MiB', async () => {
    put('huge', '')
    truncateSync(join(world.workspace, 'huge'), 50 * 2 ** 20 + 1)
    expect((await world.action({ file: 'huge' })).errors).toContain('a note may hold 50 MiB')
    expect(world.server.count()).toBe(0)
  })

  test('if there is no git on the PATH', async () => {
    const run = await world.action({ message: 'x' }, { env: { PATH: world.workspace } })
    expect(run.errors).toContain('Install git 2.31 or later')
  })
})

describe('files', () => {
  longTest('a glob in "file" serves any command, in the order of the names', async () => {
    for (const name of ['b', 'a', 'c[1]']) put(`${name}.txt`, name)
    await world.succeed({ file: '?.txt\nc[1].txt' })
    expect(world.origin.note(world.head)).toBe('a\n\nb\n\nc[1]\n')
  })

  test('what PowerShell saves gives the same note as what bash saves', async () => {
    const text = '\uFEFFPrix: 5 € ✓\r\nok\r\n'
    put('bom.txt', text)
    put('le.txt', Buffer.from(text, 'utf16le'))
    put('be.txt', Buffer.from(text, 'utf16le').swap16())
    put('ansi.txt', Buffer.from('Prix: 5 \x80\r\n', 'latin1'))
    const run = await succeedHere({
      message: 'First',
      file: 'bom.txt\nle.txt\n\nbe.txt\nansi.txt',
      encoding: 'windows-1252',
    })
    expect(world.origin.note(world.head)).toBe(
      `First\n\n${'Prix: 5 € ✓\nok\n\n'.repeat(3)}Prix: 5 €\n`,
    )
    expect(run.warnings).toBe('')
  })

  test('bytes that are not UTF-8 are kept, with a warning that names the encoding input', async () => {
    put('latin.txt', Buffer.from('caf\xe9\n', 'latin1'))
    const run = await succeedHere({ file: 'latin.txt' })
    expect(world.origin.noteBytes(world.head)?.toString('latin1')).toBe('caf\xe9\n')
    expect(run.warnings).toContain('"encoding"')
    expect(JSON.parse(run.outputs.notes)[0]).toMatchObject({ note: null, base64: 'Y2Fm6Qo=' })
  })
})

test('a note cannot inject commands or markup into the log, the outputs or the summary', async () => {
  const hostile =
    '::error::one\n  ::add-mask::x\nmid ##[error]two\r::warning::three\n</pre><script>@octocat $(touch x) `id`\n'
  await world.succeed({ message: hostile })
  const shown = await world.succeed({ command: 'show' })
  expect(shown.outputs.note).toBe(hostile)
  expect(shown.stdout).toContain('::error::one')
  expect(shown.commands).toEqual([])
  expect(shown.summary).not.toMatch(/<script|@octocat/)
  const failed = await world.action({ file: '##[warning]x' })
  expect(failed.commands.map(({ name }) => name)).toEqual(['error'])
  expect(failed.stdout).not.toContain('##[')
})
