import { beforeEach, describe, expect, test } from '@jest/globals'
import { identity, Repo } from '../rig/repo.js'
import { execute } from '../rig/runner.js'
import { useWorld, world } from '../rig/setup.js'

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

test('notes show in git log, and follow an amend and a rebase', async () => {
  work.git('config', 'notes.rewrite.rebase', 'false')
  await setup()
  work.git('checkout', '-q', '-b', 'mine', 'HEAD^')
  work.commit('Mine', { 'mine.txt': 'x' })
  work.setNote('HEAD', 'built\n', 'ci/linux')
  work.later('commit', '-q', '--amend', '-m', 'Amended')
  work.later('rebase', '-q', 'main')
  expect(work.git('log', '-1')).toMatch(/Amended\n\nNotes \(ci\/linux\):\n {4}built/)
})

describe('git push', () => {
  test('merges and publishes every notes ref but the private ones, then is silent', async () => {
    await setup()
    work.git('config', 'gnotes.private', 'diary')
    for (const ref of ['commits', 'ci/linux', 'diary']) work.appendNote(world.head, 'mine', ref)
    world.origin.appendNote(world.head, 'theirs')
    const { code, stderr } = await push()
    expect([code, ...stderr.trim().split('\n')]).toEqual([
      0,
      'gnotes: Received 1 note in refs/notes/commits from origin, and merged that with yours.',
      'gnotes: Sent 1 note in refs/notes/ci/linux to origin.',
      'gnotes: Sent 1 note in refs/notes/commits to origin.',
    ])
    expect(world.origin.refs('refs/notes')).toEqual(['refs/notes/ci/linux', 'refs/notes/commits'])
    expect(world.origin.note(world.head)).toBe('mine\n\ntheirs\n')
    expect(world.origin.tip('main')).toBe(work.tip('main'))
    world.server.reset()
    expect(await push()).toMatchObject({ code: 0, stderr: '' })
    expect([world.server.count('push'), world.server.count('fetch')]).toEqual([1, 0])
  })
})
