import { expect, test } from '@jest/globals'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expectSameAsGit } from '../rig/differential.js'
import { longTest } from '../rig/sets.js'
import { fakeId, range, useWorld, world } from '../rig/setup.js'

useWorld()

test('--version is the package version, and --help needs no repository', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(await world.gnotesOutput(['--version'], { cwd: world.workspace })).toBe(
    `gnotes ${version}\n`,
  )
  expect(await world.gnotesOutput(['--help'], { cwd: world.workspace })).toContain(
    '--remote <name or URL>',
  )
  expect(await world.gnotesOutput(['add', '--help'], { cwd: world.workspace })).toContain(
    '--separator',
  )
})

test('an empty --remote, as from an unset variable, is refused and writes nothing', async () => {
  const { code, stderr } = await world.gnotes(['append', '--remote', '', '-m', 'x'])
  expect([code, stderr, world.work.refs('refs/notes')]).toEqual([
    129,
    expect.stringContaining('--remote is empty'),
    [],
  ])
})

test('each subcommand gives the same output, exit code and commits as git notes', async () => {
  world.work.setNote(fakeId(1), 'gone\n', 'other')
  world.work.setNote('HEAD^', 'theirs\n', 'other')
  await expectSameAsGit([
    'add -m one',
    'add -m again',
    'append -m two',
    'copy HEAD HEAD^',
    'copy HEAD HEAD^',
    'edit',
    'show',
    'merge -s union other',
    'prune -v',
    'remove HEAD HEAD~2',
    'remove',
    'list',
    'get-ref',
  ])
})

test('concurrent local appends are all kept', async () => {
  await Promise.all(range(8).map((n) => world.gnotesOutput(['append', '-m', `${n}`])))
  expect(world.work.note('HEAD').split(/\n+/).sort().join('')).toBe('01234567')
})

test('when a note changes while you edit it, neither text is lost', async () => {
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
  await world.gnotesOutput(['merge', '--commit'])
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

longTest('sync and fetch bring two clones together', async () => {
  const [one, two] = [world.clone(), world.clone()]
  one.appendNote('HEAD', 'one')
  two.appendNote('HEAD', 'two')
  two.appendNote('HEAD', 'ci', 'ci')
  await world.gnotesOutput(['sync'], { cwd: one.path })
  await world.gnotesOutput(['--ref', '*', 'sync', world.url], { cwd: two.path })
  await world.gnotesOutput(['--ref', '*', 'fetch', 'origin'], { cwd: one.path })
  expect(one.note('HEAD')).toBe('one\n\ntwo\n')
  expect(one.git('for-each-ref', 'refs/notes')).toBe(two.git('for-each-ref', 'refs/notes'))
})
