import { beforeEach, describe, expect, test } from '@jest/globals'
import { plain } from '../../rig/git-server.js'
import { addRemote, nodeStarts, sitDown, type } from '../../rig/person.js'
import { posixTest, useWorld, world } from '../../rig/setup.js'

useWorld()
beforeEach(async () => {
  sitDown()
  world.origin.appendNote(world.head, 'base')
  await type('gnotes setup')
})

const WITHOUT_HOOKS = 'git -c core.hooksPath=/dev/null -c hook.gnotes.enabled=false'
const myNote = () => world.work.note(world.head)

describe('a pull', () => {
  test.each([
    'origin main',
    '--tags origin main',
    '--rebase --autostash origin main',
    '--no-rebase -X ours origin main',
  ])('with %s brings notes, with and without new commits', async (args) => {
    world.origin.appendNote(world.head, 'one')
    await type(`git pull -q ${args}`)
    expect(myNote()).toBe('base\n\none\n')
    world.origin.appendNote(world.head, 'two')
    world.origin.importCommits('main', 1)
    world.work.commit('Mine')
    await type(`git -c pull.rebase=false pull -q --no-edit ${args}`)
    expect(myNote()).toBe('base\n\none\n\ntwo\n')
  })

  posixTest('merges what a client without hooks has fetched, once', async () => {
    world.origin.appendNote(world.head, 'theirs')
    await type(`${WITHOUT_HOOKS} fetch -q`)
    expect(await nodeStarts('git pull -q')).toBe(1)
    expect(myNote()).toBe('base\n\ntheirs\n')
    expect(await nodeStarts('git pull -q')).toBe(0)
  })

  test('from another remote does nothing', async () => {
    addRemote('fork').appendNote(world.head, 'of the fork')
    world.origin.appendNote(world.head, 'theirs')
    await type(`${WITHOUT_HOOKS} fetch -q && git pull -q fork main`)
    await type('git branch -qu fork/main && git pull -q')
    expect(myNote()).toBe('base\n')
  })

  test('reports a conflict once, and does not bring back a ref that you have deleted', async () => {
    const { origin, work, head } = world
    for (const [n, repo] of [origin, work].entries()) repo.setNote(head, `{\n"n": ${n}\n}\n`, 'doc')
    work.git('update-ref', '-d', 'refs/notes/commits')
    const { stderr } = await type('git pull -q && git pull -q && git pull -q origin main')
    expect([stderr.match(/were not merged/g), myNote()]).toEqual([['were not merged'], undefined])
  })

  test('succeeds with one warning when the notes cannot be received', async () => {
    world.work.git('config', 'gnotes.hookTimeout', '1')
    const [tip] = world.origin.importCommits('main', 1)
    const isForNotes = ({ body }) => body.includes('refs/notes')
    world.server.on('ls-refs', (asked) => isForNotes(asked) && plain(500, 'Down'), Infinity)
    const { stderr } = await type('git pull -q origin main')
    expect(stderr).toMatch(/^warning: notes were not merged: .*fetch --all origin"\.\n$/)
    expect(world.work.tip('main')).toBe(tip)
  })
})

describe('notes whose history a shallow fetch has cut', () => {
  beforeEach(() => {
    for (const text of ['one', 'two', 'three']) world.origin.appendNote(world.head, text)
    world.work.appendNote(world.head, 'mine')
    world.origin.importCommits('main', 1)
  })

  test.each([
    ['the hook', 'git fetch -q --depth=1'],
    [
      'a later pull',
      `${WITHOUT_HOOKS} fetch -q --depth=1 && git reset -q --hard origin/main && git pull -q`,
    ],
    ['gnotes fetch', `${WITHOUT_HOOKS} fetch -q --depth=1 && gnotes fetch -q`],
    ['gnotes sync', `${WITHOUT_HOOKS} fetch -q --depth=1 && gnotes sync -q`],
  ])('are merged by %s, and the branches stay shallow', async (_, line) => {
    const { stderr } = await type(`${line} && git push -q origin origin/main:main`)
    const merged = 'base\n\none\n\ntwo\n\nthree\n\nmine\n'
    expect([myNote(), world.origin.note(world.head)]).toEqual([merged, merged])
    expect(stderr).not.toContain('warning')
    expect(world.work.git('rev-list', '--count', 'origin/main')).toBe('1')
  })
})
