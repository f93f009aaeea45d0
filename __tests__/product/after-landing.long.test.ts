import { expect, test } from '@jest/globals'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pushedRefs } from '../rig/git-server.js'
import { QUEUE } from '../rig/queued-changes.js'
import { identity } from '../rig/repo.js'
import { execute, GNOTES } from '../rig/runner.js'
import { fakeId, posixTest, useWorld, world } from '../rig/setup.js'

// People run a failed step again, which would write its text twice. So once a note is pushed, no
// later failure may change the exit code.

useWorld()

const fullDiskTest = existsSync('/dev/full') ? test : test.skip

test('an output-file that is spoilt during the push only warns', async () => {
  world.server.on('push', () => mkdirSync(join(world.workspace, 'note.txt')))
  const run = await world.succeed({ message: 'x', 'output-file': 'note.txt' })
  expect(run).toMatchObject({
    outputs: { changed: 'true' },
    warnings: expect.stringContaining('note.txt'),
  })
})

posixTest('a job that is cancelled once its note has landed still succeeds', async () => {
  let child
  world.server.speaksVersion2 = false
  const cancel = () => (child.kill('SIGTERM'), 'hang')
  world.server.on('push', () => world.server.on('discover', cancel))
  const run = await world.action({ message: 'x' }, { onSpawn: (spawned) => (child = spawned) })
  expect([child.killed, run.code, run.outputs.changed]).toEqual([true, 0, 'true'])
})

test('a log that is closed does not fail a write', async () => {
  const run = await world.action({ message: 'x' }, { onSpawn: (child) => child.stdout.destroy() })
  expect([run.code, run.leftovers, world.origin.note(world.head)]).toEqual([0, [], 'x\n'])
})

test('a queue that prune cannot clear only warns', async () => {
  world.origin.setNote(fakeId(1), 'gone\n')
  world.origin.git('update-ref', `${QUEUE}/junk`, 'main')
  const refuse = (exchange) =>
    pushedRefs(exchange).includes(`${QUEUE}/junk`) && { reject: 'hook declined' }
  world.server.on('push', refuse, Infinity)
  const run = await world.succeed({ command: 'prune' })
  expect(run).toMatchObject({
    outputs: { changed: 'true' },
    warnings: expect.stringContaining(QUEUE),
  })
})

function shell(line: string) {
  const script = `gnotes() { "${process.execPath}" "${GNOTES}" "$@"; }; set -o pipefail; ${line}`
  return execute(['bash', '-c', script], {
    cwd: world.work.path,
    env: { ...world.env, ...identity() },
  })
}
const scratchFolders = () =>
  readdirSync(world.folder).filter((name) => name.startsWith('git-notes-'))

posixTest('gnotes survives a closed pipe after its push, and leaves no folder', async () => {
  world.origin.setNote(world.head, 'x\n')
  expect(await shell('gnotes --remote origin show | true')).toMatchObject({ code: 141, stderr: '' })
  expect(await shell('gnotes --remote origin remove 2>&1 | true')).toMatchObject({ code: 0 })
  expect([world.origin.note(world.head), scratchFolders()]).toEqual([undefined, []])
})

fullDiskTest('on a full disk gnotes fails as git does, unless it has pushed', async () => {
  world.work.setNote(world.head, 'x\n')
  for (const command of ['list', 'get-ref'])
    expect(await shell(`gnotes ${command} >/dev/full`)).toEqual(
      await shell(`git notes ${command} >/dev/full`),
    )
  expect(await shell('gnotes sync >/dev/full')).toMatchObject({ code: 0 })
  expect([world.origin.note(world.head), scratchFolders()]).toEqual(['x\n', []])
})
