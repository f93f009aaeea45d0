import { describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { identity } from '../rig/repo.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

test('options that older gits lack give the same notes as in git 2.55', async () => {
  const { work } = world
  const { cases } = JSON.parse(readFileSync('__tests__/fixtures/compose.json', 'utf8'))
  for (const [index, given] of cases.filter((_, n) => n % 12 === 0).entries()) {
    const object = fakeId(index)
    if (given.existing !== null) work.setNote(object, given.existing)
    const texts = given.messages.flatMap(([flag, text], n) => {
      if (flag === 'F') work.write(`${n}.txt`, text)
      return [`-${flag}`, flag === 'm' ? text : flag === 'F' ? `${n}.txt` : work.blob(text)]
    })
    const options = [
      given.command === 'add' && '-f',
      given.allowEmpty && '--allow-empty',
      given.separator !== null &&
        (given.separator === false ? '--no-separator' : `--separator=${given.separator}`),
      given.stripspace !== null && (given.stripspace ? '--stripspace' : '--no-stripspace'),
    ]
    await world.gnotesOutput([given.command, ...texts, ...options.filter(Boolean), object])
    expect({ ...given, note: work.note(object) ?? null }).toEqual(given)
  }
})

test('gnotes works without the "git notes" command and without a configured identity', async () => {
  const trace = join(world.folder, 'trace')
  const nobody = Object.fromEntries(Object.keys(identity()).map((name) => [name, undefined]))
  world.work.git('config', 'user.useConfigOnly', 'true')
  for (const args of [['add', '-m', 'x'], ['list'], ['remove']])
    await world.gnotesOutput(args, { env: { ...nobody, GIT_TRACE: trace } })
  expect(readFileSync(trace, 'utf8')).toContain('git update-ref')
  expect(readFileSync(trace, 'utf8')).not.toContain('built-in: git notes')
})

test('structured notes can be written and merged', async () => {
  await world.gnotesOutput([
    'append',
    '-s',
    'json',
    '--key',
    'linux',
    '--data',
    '{"id": 9007199254740993}',
  ])
  await world.gnotesOutput(
    ['--ref', 'other', 'append', '-s', 'json', '--key=mac', '--build-info'],
    {
      env: { RUNNER_OS: 'macOS' },
    },
  )
  await world.gnotesOutput(['merge', '-s', 'json', 'other'])
  expect(world.work.note('HEAD')).toBe(
    '{\n  "linux": {\n    "id": 9007199254740993\n  },\n  "mac": {\n    "runner-os": "macOS"\n  }\n}\n',
  )
  await world.gnotesOutput(['add', '-m', 'Built', '--data', 'a=1', '--data', 'b: 2', 'HEAD^'])
  expect(world.work.note('HEAD^')).toBe('Built\n\na: 1\nb: 2\n')
})

test('log prints what git log prints, locally and from a remote', async () => {
  const { work } = world
  work.run(['commit', '-q', '--allow-empty', '-m', 'Subject\n\nBody'], {
    env: { GIT_AUTHOR_DATE: '1700000000 -0930' },
  })
  work.setNote('HEAD', 'one\n\ntwo')
  for (const ref of ['ci/b', 'ci/a']) work.setNote('HEAD~2', `${ref}\n`, ref)
  work.git('config', 'notes.displayRef', 'refs/notes/ci/*')
  work.git('push', '-q', 'origin', 'main', 'refs/notes/*')
  expect(await world.gnotesOutput(['log'])).toBe(work.bytes(['log']).toString())
  const env = { GIT_NOTES_DISPLAY_REF: 'refs/notes/ci/b:refs/notes/ci/a' }
  expect(
    await world.gnotesOutput(['--remote', world.url, 'log', 'main~3..main'], {
      env,
      cwd: world.workspace,
    }),
  ).toBe(work.bytes(['log', 'main~3..main'], { env }).toString())
})

describe('--remote', () => {
  test('runs every subcommand on the remote, outside any repository', async () => {
    const { origin } = world
    const remote = (...args: string[]) =>
      world.gnotesOutput(['--remote', world.url, ...args], { cwd: world.workspace })
    await remote('add', '-m', 'one', 'main')
    await remote('copy', 'main', 'main^')
    await remote('--ref', 'other', 'append', '-m', 'two')
    await remote('merge', '-s', 'combine', 'other')
    expect(await remote('show', 'main')).toBe('one\n\ntwo\n')
    await remote('remove', 'main')
    origin.setNote(fakeId(1), 'gone\n')
    expect(await remote('prune', '-v')).toBe(`${fakeId(1)}\n`)
    expect(await remote('list')).toBe(`${origin.blob('one\n')} ${world.commits[1]}\n`)
    const typo = await world.gnotes(['--remote', world.url, 'add', '-m', 'x', fakeId(2)])
    expect(typo).toMatchObject({ code: 128, stderr: expect.stringContaining('no such object') })
  })

  test('racing writes to a named remote use the credential helper, and leave local notes alone', async () => {
    const { work } = world
    work.git('remote', 'add', 'hub', world.url)
    work.git('config', 'credential.helper', '!f() { echo username=u; echo password=$PASSWORD; }; f')
    const env = { GIT_CONFIG_COUNT: '0', PASSWORD: 'ghs_write_0123456789abcdef' }
    await Promise.all(
      range(5).map((n) => world.gnotesOutput(['--remote', 'hub', 'append', '-m', `${n}`], { env })),
    )
    expect(world.origin.note(world.head).split(/\n+/).sort().join('')).toBe('01234')
    expect(work.refs('refs/notes')).toEqual([])
  })
})

describe('JSON documents', () => {
  const doc = (value: object) => `${JSON.stringify(value, null, 2)}\n`

  test('merge -s combine reports a conflict for documents that do not merge by key', async () => {
    for (const ref of ['commits', 'other']) world.work.setNote('HEAD', doc({ by: ref }), ref)
    expect(await world.gnotes(['merge', '-s', 'combine', 'other'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('CONFLICT (add/add)'),
    })
    expect(world.work.note('HEAD')).toBe(doc({ by: 'commits' }))
  })

  test('merge --commit loses no document that was written while the merge waited', async () => {
    const { work } = world
    for (const ref of ['commits', 'other']) work.setNote('HEAD', doc({ by: ref }), ref)
    await world.gnotes(['merge', 'other'])
    work.write(`.git/NOTES_MERGE_WORKTREE/${world.head}`, doc({ by: 'both' }))
    work.setNote('HEAD', doc({ by: 'rival' }))
    expect(await world.gnotes(['merge', '--commit'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(world.head),
    })
    expect(work.note('HEAD')).toBe(doc({ by: 'rival' }))
    work.setNote('HEAD', doc({ by: 'commits', later: true }))
    await world.gnotesOutput(['merge', '--commit'])
    expect(work.note('HEAD')).toBe(doc({ by: 'both', later: true }))
  })

  const marked = '\uFEFF{"é": 1}\r\n'
  test.each([
    ['UTF-8', Buffer.from(marked)],
    ['UTF-16LE', Buffer.from(marked, 'utf16le')],
    ['UTF-16BE', Buffer.from(marked, 'utf16le').swap16()],
  ])('-s json reads %s with a byte-order mark, and plain -F keeps its bytes', async (_, bytes) => {
    const { work } = world
    work.write('note.json', bytes)
    await world.gnotesOutput(['add', '-s', 'json', '-F', 'note.json'])
    await world.gnotesOutput(['append', '-s', 'json', '-F', '-', 'HEAD^'], { input: bytes })
    expect([work.note('HEAD'), work.note('HEAD^')]).toEqual([doc({ é: 1 }), doc({ é: 1 })])
    await world.gnotesOutput(['--ref', 'ours', 'add', '-F', 'note.json'])
    work.git('notes', '--ref', 'stock', 'add', '-F', 'note.json')
    expect(work.noteBytes('HEAD', 'ours')).toEqual(work.noteBytes('HEAD', 'stock'))
  })

  test.each([
    ['fffe00007b000000', 'is UTF-32'],
    ['fffe7b', 'is not valid utf-16le'],
  ])('-s json refuses the bytes %s', async (hex, cause) => {
    const input = Buffer.from(hex, 'hex')
    expect(await world.gnotes(['add', '-s', 'json', '-F', '-'], { input })).toMatchObject({
      code: 128,
      stderr: `fatal: The file "-" ${cause}. Save it as UTF-8.\n`,
    })
  })
})

test.each(['fetch', 'sync'])(
  "%s reports a bad mergeStrategy setting in git's words",
  async (verb) => {
    world.origin.setNote(world.head, 'x\n')
    world.work.git('config', 'notes.mergeStrategy', 'foo')
    expect(await world.gnotes([verb])).toMatchObject({
      code: 128,
      stderr: expect.stringMatching(/^error: unknown notes merge strategy foo\nfatal: bad config/),
    })
  },
)

test('-e opens the editor on the given text', async () => {
  await world.gnotesOutput(['add', '-m', 'given', '-e'], { env: { GIT_EDITOR: 'echo typed >>' } })
  expect(world.work.note('HEAD')).toBe('given\n\ntyped\n')
})
