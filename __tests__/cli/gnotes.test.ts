import { describe, expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { identity } from '../rig/repo.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

async function succeed(args: string[], options = {}) {
  const run = await world.gnotes(args, options)
  expect(run).toMatchObject({ code: 0 })
  return run.stdout
}

test('--version is the package version, and --help needs no repository', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(await succeed(['--version'], { cwd: world.workspace })).toBe(`gnotes ${version}\n`)
  expect(await succeed(['--help'], { cwd: world.workspace })).toContain('--remote <name or URL>')
  expect(await succeed(['add', '--help'], { cwd: world.workspace })).toContain('--separator')
})

test('gives the notes of git 2.55 for the options that older gits lack', async () => {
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
    await succeed([given.command, ...texts, ...options.filter(Boolean), object])
    expect({ ...given, note: work.note(object) ?? null }).toEqual(given)
  }
})

test('-e opens the editor on the given text', async () => {
  await succeed(['add', '-m', 'given', '-e'], { env: { GIT_EDITOR: 'echo typed >>' } })
  expect(world.work.note('HEAD')).toBe('given\n\ntyped\n')
})

test('never calls git notes, and needs no identity', async () => {
  const trace = join(world.folder, 'trace')
  const nobody = Object.fromEntries(Object.keys(identity()).map((name) => [name, undefined]))
  world.work.git('config', 'user.useConfigOnly', 'true')
  for (const args of [['add', '-m', 'x'], ['list'], ['remove']])
    await succeed(args, { env: { ...nobody, GIT_TRACE: trace } })
  expect(readFileSync(trace, 'utf8')).toContain('git update-ref')
  expect(readFileSync(trace, 'utf8')).not.toContain('built-in: git notes')
})

test('concurrent local appends are all kept', async () => {
  await Promise.all(range(8).map((n) => succeed(['append', '-m', `${n}`])))
  expect(world.work.note('HEAD').split(/\n+/).sort().join('')).toBe('01234567')
})

test('a note that changes during the edit is not overwritten, and the typed text is kept', async () => {
  const run = await world.gnotes(['edit'], {
    env: { GIT_EDITOR: 'git notes add -m meanwhile; echo typed >' },
  })
  expect(run).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('changed while you were editing'),
  })
  expect(world.work.note('HEAD')).toBe('meanwhile\n')
  expect(readFileSync(join(world.work.path, '.git/NOTES_EDITMSG'), 'utf8')).toBe('typed\n')
})

test('merge --commit keeps a note that was written while the merge waited', async () => {
  const { work } = world
  for (const ref of ['commits', 'other']) work.setNote('HEAD', `${ref}\n`, ref)
  await world.gnotes(['merge', 'other'])
  work.setNote('HEAD^', 'meanwhile\n')
  work.write(`.git/NOTES_MERGE_WORKTREE/${world.head}`, 'resolved\n')
  await succeed(['merge', '--commit'])
  expect([work.note('HEAD'), work.note('HEAD^')]).toEqual(['resolved\n', 'meanwhile\n'])
})

test('prune refuses in a shallow clone', async () => {
  const shallow = world.clone('--depth=1')
  shallow.setNote(world.commits[0], 'not fetched\n')
  expect(await world.gnotes(['prune'], { cwd: shallow.path })).toMatchObject({
    code: 128,
    stderr: expect.stringContaining('shallow clone'),
  })
  expect(shallow.note(world.commits[0])).toBe('not fetched\n')
})

test('writes and merges structured notes', async () => {
  await succeed(['append', '-s', 'json', '--key', 'linux', '--data', '{"id": 9007199254740993}'])
  await succeed(['--ref', 'other', 'append', '-s', 'json', '--key=mac', '--build-info'], {
    env: { RUNNER_OS: 'macOS' },
  })
  await succeed(['merge', '-s', 'json', 'other'])
  expect(world.work.note('HEAD')).toBe(
    '{\n  "linux": {\n    "id": 9007199254740993\n  },\n  "mac": {\n    "runner-os": "macOS"\n  }\n}\n',
  )
  await succeed(['add', '-m', 'Built', '--data', 'a=1', '--data', 'b: 2', 'HEAD^'])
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
  expect(await succeed(['log'])).toBe(work.bytes(['log']).toString())
  const env = { GIT_NOTES_DISPLAY_REF: 'refs/notes/ci/b:refs/notes/ci/a' }
  expect(
    await succeed(['--remote', world.url, 'log', 'main~3..main'], { env, cwd: world.workspace }),
  ).toBe(work.bytes(['log', 'main~3..main'], { env }).toString())
})

describe('--remote', () => {
  test('runs every subcommand on the remote, outside any repository', async () => {
    const { origin } = world
    const remote = (...args: string[]) =>
      succeed(['--remote', world.url, ...args], { cwd: world.workspace })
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

  test("takes a remote's name and the repository's credential helper, under races, leaving local notes alone", async () => {
    const { work } = world
    work.git('remote', 'add', 'hub', world.url)
    work.git('config', 'credential.helper', '!f() { echo username=u; echo password=$PASSWORD; }; f')
    const env = { GIT_CONFIG_COUNT: '0', PASSWORD: 'ghs_write_0123456789abcdef' }
    await Promise.all(
      range(5).map((n) => succeed(['--remote', 'hub', 'append', '-m', `${n}`], { env })),
    )
    expect(world.origin.note(world.head).split(/\n+/).sort().join('')).toBe('01234')
    expect(work.refs('refs/notes')).toEqual([])
  })
})

test('sync and fetch bring two clones together', async () => {
  const [one, two] = [world.clone(), world.clone()]
  one.appendNote('HEAD', 'one')
  two.appendNote('HEAD', 'two')
  two.appendNote('HEAD', 'ci', 'ci')
  await succeed(['sync'], { cwd: one.path })
  await succeed(['--ref', '*', 'sync', world.url], { cwd: two.path })
  await succeed(['--ref', '*', 'fetch', 'origin'], { cwd: one.path })
  expect(one.note('HEAD')).toBe('two\n\none\n')
  expect(one.git('for-each-ref', 'refs/notes')).toBe(two.git('for-each-ref', 'refs/notes'))
})

describe('JSON documents', () => {
  const doc = (value: object) => `${JSON.stringify(value, null, 2)}\n`

  test('merge -s combine leaves to you what does not merge by key', async () => {
    for (const ref of ['commits', 'other']) world.work.setNote('HEAD', doc({ by: ref }), ref)
    expect(await world.gnotes(['merge', '-s', 'combine', 'other'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('CONFLICT (add/add)'),
    })
    expect(world.work.note('HEAD')).toBe(doc({ by: 'commits' }))
  })

  test('merge --commit merges by key with what was written meanwhile, or stops and keeps both', async () => {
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
    await succeed(['merge', '--commit'])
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
    await succeed(['add', '-s', 'json', '-F', 'note.json'])
    await succeed(['append', '-s', 'json', '-F', '-', 'HEAD^'], { input: bytes })
    expect([work.note('HEAD'), work.note('HEAD^')]).toEqual([doc({ é: 1 }), doc({ é: 1 })])
    await succeed(['--ref', 'ours', 'add', '-F', 'note.json'])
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

test.each(['fetch', 'sync'])("%s tells of a bad mergeStrategy in git's words", async (verb) => {
  world.origin.setNote(world.head, 'x\n')
  world.work.git('config', 'notes.mergeStrategy', 'foo')
  expect(await world.gnotes([verb])).toMatchObject({
    code: 128,
    stderr: expect.stringMatching(/^error: unknown notes merge strategy foo\nfatal: bad config/),
  })
})
