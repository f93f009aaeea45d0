import { beforeEach, expect, test } from '@jest/globals'
import { addRemote, setupState, shell, sitDown, type } from '../../rig/person.js'
import { Repo } from '../../rig/repo.js'
import { join } from 'node:path'
import { useWorld, world } from '../../rig/setup.js'

useWorld()
beforeEach(sitDown)

test('git log shows every ref but the metrics, which gnotes log shows', async () => {
  const names = ['commits', 'm', 'me', 'meta', 'metric', 'metricx', 'metrics-linux', 'team/a']
  for (const name of [...names, 'metrics']) world.work.appendNote('HEAD', `in ${name}`, name)
  const { stdout, stderr } = await type('gnotes setup >/dev/null && git log -1')
  expect([stdout.match(/(?<= in ).*/g).sort(), stderr]).toEqual([names.sort(), ''])
  expect((await type('gnotes log -1')).stdout).toBe(stdout)
  expect((await type('gnotes log -1 --ref metrics')).stdout).toContain('in metrics\n')
})

test('only the default ref, and those that the person names, follow an amend and a rebase', async () => {
  const { work } = world
  work.git('config', 'notes.rewrite.rebase', 'false')
  work.git('config', 'notes.rewriteRef', 'refs/notes/review')
  await type('gnotes setup')
  work.git('checkout', '-q', '-b', 'mine', 'HEAD^')
  work.commit('Mine', { 'mine.txt': 'x' })
  const refs = ['commits', 'review', 'metrics', 'deployments']
  for (const ref of refs) work.setNote('HEAD', 'x\n', ref)
  work.later('commit', '-q', '--amend', '-m', 'Amended')
  work.later('rebase', '-q', 'main')
  expect(refs.filter((ref) => work.note('HEAD', ref))).toEqual(['commits', 'review'])
})

test('an amend prints no warning in a clone that has no notes yet', async () => {
  expect((await type('gnotes setup && git commit -q --amend -m New')).stderr).toBe('')
})

test('track works on a commit that was squashed from two commits with metrics', async () => {
  const { work } = world
  work.git('config', 'notes.rewriteRef', 'refs/notes/metrics')
  work.git('checkout', '-q', '-b', 'mine')
  work.commit('Mine', { 'mine.txt': 'one' })
  await type('gnotes track --data size=1 --data first=1')
  work.commit('fixup! Mine', { 'mine.txt': 'two' })
  await type('gnotes track --data size=2')
  work.later('-c', 'sequence.editor=true', 'rebase', '-q', '-i', '--autosquash', 'main')
  expect(() => JSON.parse(work.note('HEAD', 'metrics'))).toThrow()
  await type('gnotes track --data last=3')
  expect(JSON.parse(work.note('HEAD', 'metrics'))).toEqual({ size: 2, first: 1, last: 3 })
})

test("--undo restores the person's own settings and hooks exactly, even after setup has run twice", async () => {
  const { work } = world
  work.git('config', 'notes.displayRef', 'refs/notes/ci*')
  work.git('config', 'notes.rewriteRef', 'refs/notes/*')
  work.git('config', 'notes.rewrite.amend', 'no')
  for (const hook of ['pre-push', 'pre-commit']) work.script(`.git/hooks/${hook}`, 'exit 0')
  const before = setupState()
  await type('gnotes setup')
  const after = setupState()
  expect((await type('gnotes setup')).stdout).toMatch(/^Nothing to change/)
  expect(setupState()).toEqual(after)
  expect((await type('gnotes setup --undo')).stdout).toMatch(/^Removed the setting /)
  expect(setupState()).toEqual(before)
  expect((await type('gnotes setup --undo')).stdout).toBe('Nothing to undo.\n')
})

test('setup only warns when it is offline, and the next pull fetches the notes', async () => {
  world.origin.appendNote(world.head, 'Theirs')
  world.server.on('any', () => 'disconnect', Infinity)
  expect((await type('gnotes setup')).stderr).toContain(
    'warning: the notes of origin were not fetched',
  )
  world.server.reset()
  await type('git pull -q')
  expect(world.work.note('HEAD')).toBe('Theirs\n')
})

test('naming another remote moves the notes there, and the choice follows a rename', async () => {
  const { origin, work, head } = world
  const other = addRemote('other')
  origin.appendNote(head, 'one')
  await type('gnotes setup && gnotes setup other && git remote rename other team')
  await type('gnotes append -m two && git push -q origin main && git push -q team main')
  expect([origin.note(head), other.note(head)]).toEqual(['one\n', 'one\n\ntwo\n'])
  other.appendNote(head, 'three')
  await type('gnotes fetch && gnotes sync origin')
  expect([work.note(head), origin.note(head)]).toEqual([other.note(head), other.note(head)])
})

test('setup changes nothing if the remote is unknown, or if it is unclear which one is meant', async () => {
  addRemote('fork')
  world.work.git('remote', 'rename', 'origin', 'upstream')
  const before = setupState()
  for (const line of ['gnotes setup', 'gnotes setup typo'])
    expect(await shell(line)).toMatchObject({
      code: 128,
      stderr: expect.stringContaining('one of: upstream, fork'),
    })
  expect(setupState()).toEqual(before)
})

test('a refspec that would overwrite notes gets a warning', async () => {
  world.work.git('config', '--add', 'remote.origin.fetch', '+refs/notes/*:refs/notes/*')
  expect((await type('gnotes setup')).stderr).toContain('can overwrite or prune your notes')
})

test('setup works in a linked worktree', async () => {
  const repo = new Repo(join(world.folder, 'linked'), world.env)
  world.work.git('worktree', 'add', '-q', '-b', 'linked', repo.path)
  await type('gnotes setup && gnotes append -m mine && git push -q origin linked', { repo })
  expect([world.origin.note(world.head), repo.git('status', '--porcelain')]).toEqual(['mine\n', ''])
})
