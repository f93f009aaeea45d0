import { beforeEach, describe, expect } from '@jest/globals'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expectNotesTravel, HOOK_USERS } from '../../../rig/hook-users.js'
import { addRemote, installRelease, setupState, shell, sitDown, type } from '../../../rig/person.js'
import { releaseTest } from '../../../rig/programs.js'
import { useWorld, world } from '../../../rig/setup.js'

// These clones have version 1 of setup, which the second release installed as a pre-push hook. The
// current gnotes is on their PATH.

useWorld()
beforeEach(sitDown)

const test = releaseTest(['sh'])
const LINE = 'gnotes pre-push "$@" || true'

function oldGnotes(args: string) {
  return installRelease('second').gnotes(args)
}

test('the old hook syncs only with origin, and does not bring back a deleted ref', async () => {
  const { origin, work, head } = world
  const fork = addRemote('fork')
  fork.appendNote(head, '12')
  for (const ref of ['commits', 'oops']) origin.appendNote(head, '90', ref)
  await oldGnotes('setup')
  await oldGnotes('fetch --all')
  origin.git('update-ref', '-d', 'refs/notes/oops')
  work.appendNote(head, 'mine')
  const { stderr } = await type(
    `git push -q fork main && git push -q ${fork.path} main && git push -q`,
  )
  expect([fork.note(head), origin.note(head), origin.refs('refs/notes')]).toEqual([
    '12\n',
    '90\n\nmine\n',
    ['refs/notes/commits'],
  ])
  expect(stderr).toContain('oops was deleted on origin')
})

test('the old hook publishes nothing in a dry run, or when git pushes the notes itself', async () => {
  const { origin, work, head } = world
  await oldGnotes('setup')
  work.appendNote(head, 'mine')
  work.git('config', 'alias.try', 'push -q origin HEAD --dry')
  expect((await type('git push -q --dry-run; git push -qn; git push -qfn; git try')).stderr).toBe(
    '',
  )
  expect(origin.refs('refs/notes')).toEqual([])
  await type('git push -q origin refs/notes/commits HEAD')
  expect(origin.note(head)).toBe('mine\n')
})

test('metrics that an amend has copied are not published, before or after setup is run again', async () => {
  await oldGnotes('setup')
  world.work.commit('Mine', { 'mine.txt': 'one' })
  await type('gnotes track --data n=1 && echo two >mine.txt && git commit -qa --amend -m Other')
  expect((await type('git push -q')).stderr).toContain('refs/notes/metrics is not sent')
  await type('gnotes setup && git push -q')
  expect(world.origin.refs('refs/notes')).toEqual([])
})

test("the person's own pre-push hook keeps working behind the old hook, and setup puts it back", async () => {
  const { work } = world
  work.script('.git/hooks/verdict', '[ -z "$REFUSE" ]')
  work.script('.git/hooks/pre-push', '{ echo "$@"; cat; } >>.git/seen; "${0%/*}/verdict"')
  const before = setupState()
  await oldGnotes('setup')
  work.appendNote(world.head, 'mine')
  work.commit('More')
  expect((await shell('git push -q', { env: { REFUSE: '1' } })).code).toBe(1)
  expect(world.origin.refs('refs/notes')).toEqual([])
  rmSync(join(work.path, '.git/seen'))
  await type('git push -q')
  expect(readFileSync(join(work.path, '.git/seen'), 'utf8')).toBe(
    `origin ${world.url}\nrefs/heads/main ${work.tip('HEAD')} refs/heads/main ${world.head}\n`,
  )
  expect(world.origin.note(world.head)).toBe('mine\n')

  await type('gnotes setup')
  expect(work.lines('config', '--get-all', 'notes.rewriteRef')).toEqual(['refs/notes/commit[s]'])
  await expectNotesTravel()
  await type('gnotes setup --undo')
  expect(setupState()).toEqual(before)
})

test('--undo restores a clone that still has the old hook', async () => {
  const before = setupState()
  await oldGnotes('setup')
  await type('git push -q && gnotes setup --undo')
  expect(setupState()).toEqual(before)
})

releaseTest(['git-lfs'])(
  'a call of "gnotes pre-push" leaves the standard input to the rest of the hook',
  async () => {
    const { work } = world
    await HOOK_USERS['git-lfs'].install()
    work.appendNote(world.head, 'mine')
    work.script('.git/hooks/pre-push', `${LINE}\ngit lfs pre-push "$@"`)
    await HOOK_USERS['git-lfs'].expectItWorks()
    expect(world.origin.note(world.head)).toBe('mine\n')
    work.script('.git/hooks/pre-push', `${LINE}\n! grep -q refs/heads/main`)
    work.commit('More')
    expect((await shell('git push -q')).code).toBe(1)
  },
)

test('after a new setup, a call of "gnotes pre-push" publishes nothing on a refused push', async () => {
  world.work.script('.git/hooks/pre-push', `${LINE}\nexit 1`)
  expect((await shell('gnotes setup && gnotes append -m x && git push -q')).code).toBe(1)
  expect(world.origin.refs('refs/notes')).toEqual([])
})

describe.each(['pre-commit', 'lefthook'])(
  'where %s has installed itself over the old hook',
  (program) => {
    releaseTest([program])('setup leaves both the hook manager and the notes working', async () => {
      const { install, expectItWorks } = HOOK_USERS[program]
      await install()
      await oldGnotes('setup')
      await install()
      await type('gnotes setup')
      await expectItWorks()
      await expectNotesTravel()
    })
  },
)
