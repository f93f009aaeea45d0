import { beforeEach, expect, test } from '@jest/globals'
import { addRemote, setupState, sitDown, type } from '../../rig/person.js'
import { useWorld, world } from '../../rig/setup.js'

useWorld()
beforeEach(sitDown)

test('after setup, notes travel with git pull and git push', async () => {
  const { origin, work, head } = world
  origin.appendNote(head, 'Built', 'ci/linux')
  origin.setNote(head, '{"size": 1}', 'metrics')
  work.git('fetch', '-q', origin.path, '+refs/heads/*:refs/remotes/origin/*')
  const { stdout } = await type('gnotes setup')
  expect(stdout).toMatch(
    new RegExp(`with origin, and with no other[^]*at ${world.url}[^]*not pushed yet`),
  )
  origin.appendNote(head, 'Theirs')
  const pulled = await type('git pull -q && git log -1')
  expect(pulled.stderr).toBe('gnotes: Received 1 note in refs/notes/commits from origin.\n')
  expect(pulled.stdout).toMatch(/Notes:\n {4}Theirs\n\nNotes \(ci\/linux\):\n {4}Built\n$/)

  work.git('config', 'gnotes.private', 'Diary')
  work.appendNote(head, 'Secret', 'diary')
  const pushed = await type('gnotes append -m Reviewed && git push -q')
  expect(pushed.stderr).toBe('gnotes: Sent 1 note in refs/notes/commits to origin.\n')
  expect([origin.note(head), origin.note(head, 'diary')]).toEqual([
    'Theirs\n\nReviewed\n',
    undefined,
  ])
})

test('until it is undone, setup exchanges notes only with its remote, and never revives a deleted ref', async () => {
  const { origin, work, head } = world
  const fork = addRemote('fork')
  fork.appendNote(head, '12')
  for (const ref of ['commits', 'oops']) origin.appendNote(head, '90', ref)
  const before = setupState()
  await type('gnotes setup && git fetch -q fork && git push -q fork main')
  expect([fork.refs('refs/notes'), fork.note(head), work.note(head)]).toEqual([
    ['refs/notes/commits'],
    '12\n',
    '90\n',
  ])
  origin.git('update-ref', '-d', 'refs/notes/oops')
  const { stderr } = await type('git notes --ref oops append -m more && git push -q')
  expect(stderr).toContain('refs/notes/oops was deleted on origin')
  expect([origin.refs('refs/notes'), origin.note(head)]).toEqual([['refs/notes/commits'], '90\n'])
  await type('gnotes setup --undo')
  expect(setupState()).toEqual(before)
})
