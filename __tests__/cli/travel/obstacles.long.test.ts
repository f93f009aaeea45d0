import { beforeEach, expect, test } from '@jest/globals'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { HOOK_USERS } from '../../rig/hook-users.js'
import { sitDown, type } from '../../rig/person.js'
import { testWith } from '../../rig/programs.js'
import { Repo } from '../../rig/repo.js'
import { useWorld, world } from '../../rig/setup.js'

// Where the hook cannot work, people are told once, with what to run instead.

useWorld()
beforeEach(sitDown)

const write = async (repo = world.work) => (await type('gnotes append -m x', { repo })).stderr

test('setup says what the hook costs, and how to do without it', async () => {
  const { stdout, stderr } = await type('gnotes setup')
  expect(stdout).toMatch(/ms for each commit.*Windows.*\n.*setup --undo.*sync --all/)
  expect(stderr + (await write())).toBe('')
})

test('a shallow clone is told at setup that a new branch sends no notes, and the remedy works', async () => {
  const repo = world.clone('--depth=1')
  const { stderr } = await type('gnotes setup', { repo })
  expect([stderr, await write(repo)]).toEqual([expect.stringContaining('only some branches'), ''])
  await type(`${/git remote set-branches.*/.exec(stderr)[0]}; git push -q origin main:new`, {
    repo,
  })
  expect(world.origin.note(world.head)).toBe('x\n')
})

test.each(['git push -q', 'git pull -q'])(
  '%s warns once when the refspec for notes has been removed',
  async (line) => {
    await type('gnotes setup && git notes add -m mine && git remote set-branches origin main')
    expect((await type(line)).stderr).toMatch(/^warning: .*refspec.*"gnotes setup" again/)
    expect((await type(line)).stderr + (await write())).toBe('')
    await type('gnotes setup && git push -q')
    expect(world.origin.note(world.head)).toBe('mine\n\nx\n')
  },
)

testWith(['husky'])(
  'a second worktree with husky either has the hook or gets one warning',
  async () => {
    await HOOK_USERS.husky.install()
    const { stdout } = await type('gnotes setup && git worktree add -q ../second')
    const repo = new Repo(join(world.folder, 'second'), world.env)
    await type('husky', { repo })
    const isInSettings = stdout.includes("in git's settings")
    expect((await write(repo)).includes('in this worktree')).toBe(!isInSettings)
    expect(await write(repo)).toBe('')
    await type(`${isInSettings ? '' : 'gnotes setup && '}git push -q origin second`, { repo })
    expect(world.origin.note(world.head)).toBe('x\n\nx\n')
    await type('gnotes setup --undo')
    expect(existsSync(join(repo.path, '.husky/_/reference-transaction'))).toBe(false)
  },
)

testWith(['jj'])('a clone that jj takes over gets one warning', async () => {
  await type('gnotes setup && jj git init --colocate')
  expect([await write(), await write()]).toEqual([expect.stringMatching(/jj.*sync --all/), ''])
})

test('the notes of a core.notesRef that is set later follow an amend', async () => {
  await type('gnotes setup && git config core.notesRef refs/notes/review')
  await type('git notes add -m mine && git commit -q --amend -m Amended')
  expect(world.work.note('HEAD', 'review')).toBe('mine\n')
})
