import { describe, expect, test } from '@jest/globals'
import { NotesError } from '../../../src/base/errors.js'
import { clearDeadQueueRefs } from '../../../src/store/queue/cleanup.js'
import {
  appending,
  jobOf,
  OBJECT,
  onRemote,
  QUEUE,
  REF,
  ScriptedRemote,
} from '../../rig/scripted-remote.js'

describe('the loser of a race', () => {
  const refuse = ([{ before }]) => {
    if (before) throw new NotesError('bad-input', 'The note exists.')
  }

  test.each([
    ['add', 'manual', undefined],
    ['a write with a check', 'union', refuse],
  ])(
    'is refused as if it had come second, and never queues: %s',
    onRemote(async (remote, _, strategy, check) => {
      const job = jobOf(appending('ours', strategy), { check })
      remote.answers = [remote.loseRace]
      await expect(remote.publish(job)).rejects.toThrow(NotesError)
      expect([await remote.lines(), remote.pushes.length]).toEqual([['rival'], 1])
    }),
  )

  test('fails to remove a note that the winner has removed', async () => {
    const remote = new ScriptedRemote()
    await remote.rival()
    const job = jobOf({ kind: 'remove', object: OBJECT, ignoreMissing: false })
    remote.answers = [async (receive) => (await remote.update(job), receive())]
    await expect(remote.publish(job)).rejects.toThrow('has no note')
    expect(remote.pushes).toHaveLength(1)
  })

  test('never queues a change that it has to sign', async () => {
    const remote = new ScriptedRemote()
    const sign = async ({ tree, parents, message }) => remote.writeCommit(tree, parents, message)
    remote.answers = [remote.loseRace]
    await remote.append('ours', { authoring: { sign } })
    expect(remote.pushes.flatMap(({ updates }) => updates.map(({ ref }) => ref))).toEqual([
      REF,
      REF,
    ])
  })
})

describe('queued changes', () => {
  test('land oldest first, before the write', async () => {
    const remote = new ScriptedRemote()
    for (const name of ['2', '3', '1']) remote.enqueue(name, appending(name))
    await remote.append('ours')
    expect([await remote.lines(), remote.queued()]).toEqual([['1', '2', '3', 'ours'], []])
  })

  test('stay in the queue where the push that applies them loses its race', async () => {
    const remote = new ScriptedRemote()
    remote.enqueue('1', appending('queued'))
    remote.answers = [remote.loseRace]
    await remote.append('ours')
    expect(await remote.lines()).toEqual(['rival', 'queued', 'ours'])
  })

  test('that have landed already are only cleared away', async () => {
    const remote = new ScriptedRemote()
    for (const text of ['one', 'two']) {
      remote.enqueue('1', appending('queued'))
      await remote.append(text)
    }
    expect([await remote.lines(), remote.queued()]).toEqual([['queued', 'one', 'two'], []])
  })

  test('do not land once their owner has taken them back', async () => {
    const remote = new ScriptedRemote()
    remote.enqueue('1', appending('queued'))
    remote.answers = [(receive) => (remote.refs.delete(`${QUEUE}/1`), receive())]
    await remote.append('ours')
    expect(await remote.lines()).toEqual(['ours'])
  })

  const newer = (message) => message.replace('"version":1', '"version":2')
  const forAnotherRef = (message) => message.replace(REF, 'refs/notes/other')

  test.each([
    ['of a newer release', '1', appending('queued'), newer],
    ['that name another ref', '1', appending('queued'), forAnotherRef],
    ['in the queue of a deeper ref', 'deeper/1', appending('queued'), undefined],
    ['that need an answer', '1', appending('queued', 'manual'), undefined],
    ['that cannot be applied', '1', appending('{}', 'json'), undefined],
  ])(
    '%s are left there, and hold up no others',
    onRemote(async (remote, _, name, change, edit) => {
      await remote.rival()
      remote.enqueue(name, change, edit)
      remote.enqueue('2', appending('sound'))
      await remote.append('ours')
      expect([await remote.lines(), remote.queued()]).toEqual([['rival', 'sound', 'ours'], [name]])
    }),
  )

  test('are pruned only if no release will apply them, and never in a dry run', async () => {
    const remote = new ScriptedRemote()
    remote.enqueue('old-newer', appending('queued'), newer)
    remote.time = Math.floor(remote.clock.now() / 1000) - 3600
    remote.enqueue('newer', appending('queued'), newer)
    remote.enqueue('sound', appending('queued'))
    remote.enqueue('broken', appending('queued'), forAnotherRef)
    await clearDeadQueueRefs(remote, REF, { policy: remote.policy, dryRun: true })
    expect(remote.pushes).toEqual([])
    await clearDeadQueueRefs(remote, REF, { policy: remote.policy, dryRun: false })
    expect(remote.queued()).toEqual(['newer', 'sound'])
  })
})
