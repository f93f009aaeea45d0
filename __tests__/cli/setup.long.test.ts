import { beforeEach, describe, expect, test } from '@jest/globals'
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { plain } from '../rig/git-server.js'
import { identity, Repo } from '../rig/repo.js'
import { execute } from '../rig/runner.js'
import { useWorld, world } from '../rig/setup.js'
import { GNOTES_COMMAND } from '../rig/terminal.js'

useWorld()

let work: Repo

beforeEach(() => {
  work = world.work
  work.git('remote', 'set-url', 'origin', world.url)
})

async function setup(...args: string[]) {
  const run = await world.gnotes(['setup', ...args])
  expect(run).toMatchObject({ code: 0, stderr: '' })
  return run.stdout
}

/** Pushes a new commit. */
function push(args: string[] = [], { repo = work, env = {} } = {}) {
  repo.commit('More')
  return execute(['git', 'push', '-q', ...args, 'origin', 'HEAD'], {
    cwd: repo.path,
    env: { ...world.env, ...identity(), ...world.credentials, ...env },
  })
}

function state() {
  const top = join(work.path, '.git')
  return readdirSync(top, { recursive: true, encoding: 'utf8' })
    .filter((name) => /^config$|hooks/.test(name))
    .sort()
    .map((name) => {
      const stats = statSync(join(top, name))
      return [name, stats.mode, stats.isFile() && readFileSync(join(top, name), 'utf8')]
    })
}

test('a commit that a rebase has squashed from two tracked ones can be tracked', async () => {
  await setup()
  work.git('checkout', '-q', '-b', 'mine')
  for (const [subject, data] of [
    ['Mine', ['size=1', 'first=1']],
    ['fixup! Mine', ['size=2']],
  ]) {
    work.commit(subject, { 'mine.txt': subject })
    const run = await world.gnotes(['track', ...data.flatMap((one) => ['--data', one])])
    expect(run).toMatchObject({ code: 0 })
  }
  work.later('-c', 'sequence.editor=true', 'rebase', '-q', '-i', '--autosquash', 'main')
  expect(() => JSON.parse(work.note('HEAD', 'metrics'))).toThrow()
  expect(await world.gnotes(['track', '--data', 'last=3'])).toMatchObject({ code: 0 })
  expect(JSON.parse(work.note('HEAD', 'metrics'))).toEqual({ size: 2, first: 1, last: 3 })
})

test.each([
  ['a fresh clone', () => undefined],
  [
    'settings and a hook of its own',
    () => {
      work.git('config', 'notes.displayRef', 'refs/notes/ci')
      work.git('config', 'notes.rewriteRef', 'refs/notes/*')
      work.git('config', 'notes.rewrite.amend', 'no')
      work.script('.git/hooks/pre-push', 'exit 0')
      work.script('.git/hooks/pre-commit', 'exit 0')
    },
  ],
])('setup can be run twice, and undone exactly, in %s', async (_, prepare) => {
  prepare()
  const before = state()
  expect(await setup()).toMatch(/^Set notes.displayRef = [^]*\nInstalled /)
  const after = state()
  expect(await setup()).toMatch(/^Nothing to change/)
  expect(state()).toEqual(after)
  expect(await setup('--undo')).toMatch(/^Removed the setting notes.displayRef/)
  expect(state()).toEqual(before)
  expect(await setup('--undo')).toBe('Nothing to undo.\n')
})

describe('git push', () => {
  test('publishes nothing under --dry-run, and leaves a push of notes to git', async () => {
    await setup()
    work.appendNote(world.head, 'mine')
    for (const flag of ['--dry-run', '-n', '-fn'])
      expect(await push([flag])).toMatchObject({ code: 0, stderr: '' })
    work.git('config', 'alias.try', 'push -q origin HEAD --dry')
    const env = { ...world.env, ...world.credentials }
    expect(await execute(['git', 'try'], { cwd: work.path, env })).toMatchObject({ code: 0 })
    expect(world.origin.refs('refs/notes')).toEqual([])
    work.git('config', 'alias.both', '!git push -q origin refs/notes/commits HEAD #')
    expect(await execute(['git', 'both'], { cwd: work.path, env })).toMatchObject({ code: 0 })
    expect(world.origin.note(world.head)).toBe('mine\n')
  })

  test('works in a linked worktree', async () => {
    const repo = new Repo(join(world.folder, 'linked'), world.env)
    work.git('worktree', 'add', '-q', '-b', 'linked', repo.path)
    expect(await world.gnotes(['setup'], { cwd: repo.path })).toMatchObject({ code: 0 })
    repo.appendNote(world.head, 'mine')
    expect(await push([], { repo })).toMatchObject({ code: 0 })
    expect(world.origin.note(world.head)).toBe('mine\n')
    expect(repo.git('status', '--porcelain')).toBe('')
  })

  test('runs the earlier hook once, with its input and its say', async () => {
    work.script('.git/hooks/verdict', '[ -z "$REFUSE" ]')
    work.script('.git/hooks/pre-push', '{ echo "$@"; cat; } >>.git/seen; "${0%/*}/verdict"')
    await setup()
    work.appendNote(world.head, 'mine')
    expect(await push([], { env: { REFUSE: '1' } })).toMatchObject({ code: 1 })
    expect(world.origin.refs('refs/notes')).toEqual([])
    rmSync(join(work.path, '.git/seen'))
    expect(await push()).toMatchObject({ code: 0 })
    expect(readFileSync(join(work.path, '.git/seen'), 'utf8')).toBe(
      `origin ${world.url}\nHEAD ${work.tip('HEAD')} refs/heads/main ${world.head}\n`,
    )
    expect(world.origin.note(world.head)).toBe('mine\n')
  })

  test.each([
    ['an error', plain(500, 'Out of order')],
    ['silence', 'hang' as const],
  ])('goes through with one warning when the notes meet %s', async (_, fault) => {
    await setup()
    work.git('config', 'gnotes.hookTimeout', '1')
    work.appendNote(world.head, 'mine')
    world.server.on('discover', () => fault, Infinity)
    expect(await push()).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/^warning: notes were not synced: .*sync --all origin"\.\n$/),
    })
    expect(world.origin.tip('main')).toBe(work.tip('main'))
  })

  test('goes through with one warning when gnotes is gone', async () => {
    await setup()
    const hook = readFileSync(join(work.path, '.git/hooks/pre-push'), 'utf8')
    work.write('.git/hooks/pre-push', hook.replaceAll('index.js', 'removed.js'))
    expect(await push()).toMatchObject({
      code: 0,
      stderr: 'warning: notes were not synced: gnotes is not installed.\n',
    })
  })
})

test('under core.hooksPath it edits no hook, and the line that it prints works', async () => {
  work.git('config', 'core.hooksPath', '.husky')
  work.script('.husky/pre-push', 'true')
  work.git('add', '.husky')
  work.commit('Add hooks')
  const [, line] = /Add this line to your pre-push hook:\n +(.*)/.exec(await setup()) ?? []
  expect(work.git('status', '--porcelain')).toBe('')
  expect(existsSync(join(work.path, '.git/hooks/pre-push'))).toBe(false)
  work.script('.husky/pre-push', line)
  work.script('.git/bin/gnotes', `exec ${GNOTES_COMMAND} "$@"`)
  work.appendNote(world.head, 'mine')
  await push([], { env: { PATH: join(work.path, '.git/bin') + delimiter + world.env.PATH } })
  expect(world.origin.note(world.head)).toBe('mine\n')
})
