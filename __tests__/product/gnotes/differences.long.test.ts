import { describe, expect, test } from '@jest/globals'
import { userInfo } from 'node:os'
import { identity, type Repo } from '../../rig/repo.js'
import { execute, GNOTES } from '../../rig/runner.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()

// Each test checks one row of the table of differences in docs/reference/gnotes.md. It runs once
// with git and once with gnotes.
describe.each([
  ['git', ['git', 'notes']],
  ['gnotes', [process.execPath, GNOTES]],
])('%s', (name, program) => {
  const either = <T>(git: T, gnotes: T) => (name === 'git' ? git : gnotes)
  const run = (args: string[], { env = {}, cwd = world.work.path } = {}) =>
    execute([...program, ...args], { cwd, env: { ...world.env, ...identity(), ...env } })
  const notesOf = (repo: Repo) => [repo.note('HEAD'), repo.note('HEAD^')]

  test('only gnotes refuses to prune in a shallow clone', async () => {
    const shallow = world.clone('--depth=1', '--no-tags')
    shallow.setNote(world.commits[0], 'not fetched\n')
    const { code } = await run(['prune'], { cwd: shallow.path })
    expect([code, shallow.note(world.commits[0])]).toEqual(
      either([0, undefined], [128, 'not fetched\n']),
    )
  })

  test('only gnotes keeps the notes of two writers at once', async () => {
    const env = { GIT_EDITOR: 'git notes add -m rival HEAD^; echo typed >' }
    expect((await run(['add'], { env })).code).toBe(0)
    expect(notesOf(world.work)).toEqual(['typed\n', either(undefined, 'rival\n')])
  })

  test('only gnotes refuses to overwrite a note that changed while you edited it', async () => {
    const env = { GIT_EDITOR: 'git notes add -m rival; echo typed >' }
    const { code } = await run(['edit'], { env })
    expect([code, world.work.note('HEAD')]).toEqual(either([0, 'typed\n'], [1, 'rival\n']))
  })

  test('only gnotes can finish a manual merge after other notes were written', async () => {
    const { work } = world
    for (const ref of ['commits', 'other']) work.setNote('HEAD', `${ref}\n`, ref)
    await run(['merge', 'other'])
    work.setNote('HEAD^', 'meanwhile\n')
    work.write(`.git/NOTES_MERGE_WORKTREE/${world.head}`, 'resolved\n')
    expect((await run(['merge', '--commit'])).code).toBe(either(128, 0))
    expect(notesOf(work)).toEqual([either('commits\n', 'resolved\n'), 'meanwhile\n'])
  })

  test('only gnotes keeps the text after a NUL under cat_sort_uniq', async () => {
    world.work.setNote('HEAD', 'a\0b\nc\n')
    world.work.setNote('HEAD', 'd\n', 'other')
    await run(['merge', '-s', 'cat_sort_uniq', 'other'])
    expect(world.work.note('HEAD')).toBe(either('a\nd\n', 'a\0b\nc\nd\n'))
  })

  test('only gnotes writes when no name or email is set and git may not guess them', async () => {
    world.work.git('config', 'user.useConfigOnly', 'true')
    const env = Object.fromEntries(Object.keys(identity()).map((key) => [key, undefined]))
    const { code } = await run(['add', '-m', 'x'], { env })
    const author = world.work.git('for-each-ref', '--format=%(authorname)', 'refs/notes/commits')
    expect([code, author]).toEqual(either([128, ''], [0, userInfo().username]))
  })

  test('only gnotes also looks for the file of -F in the current subfolder', async () => {
    const { work } = world
    for (const file of ['both', 'sub/both', 'sub/beside']) work.write(file, file)
    const cwd = `${work.path}/sub`
    await run(['add', '-F', 'both'], { cwd })
    await run(['add', '-F', 'beside', 'HEAD^'], { cwd })
    expect(notesOf(work)).toEqual(['both\n', either(undefined, 'sub/beside\n')])
  })

  test('only git translates its messages', async () => {
    const env = { LC_ALL: 'C.UTF-8', LANGUAGE: 'de' }
    const hasGerman = !world.work.attempt(['status'], { env }).stdout.includes('On branch')
    const { stderr } = await run(['show'], { env })
    expect(stderr.includes('no note found')).toBe(either(!hasGerman, true))
  })

  const linuxTest = process.platform === 'linux' ? test : test.skip
  linuxTest('only git shows a note through the pager', async () => {
    world.work.setNote('HEAD', 'x\n')
    const command = `${program.map((word) => `"${word}"`).join(' ')} show`
    const { stdout } = await execute(['script', '-qec', command, '/dev/null'], {
      cwd: world.work.path,
      env: { ...world.env, GIT_PAGER: 'sed s/^/paged:/' },
    })
    expect(stdout.trim()).toBe(either('paged:x', 'x'))
  })
})
