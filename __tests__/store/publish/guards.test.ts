import { describe, expect, test } from '@jest/globals'
import { NotesError } from '../../../src/base/errors.js'
import { TransportError } from '../../../src/git/transport/failures.js'
import {
  appending,
  DENIED,
  jobOf,
  onRemote,
  OUTAGE,
  QUEUE,
  RACE,
  REF,
  ScriptedRemote,
} from '../../rig/scripted-remote.js'

describe('on a server whose "ok" proves nothing', () => {
  const doubtful = () => Object.assign(new ScriptedRemote(), { isOkFinal: async () => false })

  test('a push that did not move the ref is made again', async () => {
    const remote = doubtful()
    remote.answers = [() => remote.rival()]
    await remote.append('ours', { queue: false })
    expect(await remote.lines()).toEqual(['rival', 'ours'])
  })

  test('a push that a rival has built on is not made again', async () => {
    const remote = doubtful()
    remote.answers = [(receive) => (receive(), remote.rival())]
    await remote.append('ours')
    expect([await remote.lines(), remote.pushes.length]).toEqual([['ours', 'rival'], 1])
  })

  test('a write succeeds though the server goes down right after its "ok"', async () => {
    const remote = doubtful()
    const down = () => Promise.reject(new NotesError('remote', 'Down.'))
    remote.answers = [(receive) => ((remote.list = down), receive())]
    expect(await remote.append('ours')).toMatchObject({ changed: true })
  })
})

describe('a write lands once', () => {
  test.each([undefined, 'Mine\n\nNotes-Change-Id: 0123\n'])(
    'beside the same text from the same author in the same second (message %j)',
    onRemote(async (remote, message) => {
      const options = { queue: false, authoring: { message } }
      remote.answers = [async (receive) => (await remote.append('same', options), receive())]
      await remote.append('same', options)
      expect(await remote.lines()).toEqual(['same', 'same'])
    }),
  )

  test.each([OUTAGE, RACE, DENIED, { kind: 'unknown', detail: 'new words' }])(
    'where a push that landed is answered with a failure ($kind)',
    onRemote(async (remote, failure) => {
      remote.answers = [(receive) => (receive(), failure)]
      expect(await remote.append('ours')).toMatchObject({ changed: true })
      expect([await remote.lines(), remote.queued()]).toEqual([['ours'], []])
    }),
  )

  test('where its first push arrives late, in place of the second', async () => {
    const remote = new ScriptedRemote()
    let first
    remote.answers = [(receive) => ((first = receive), OUTAGE), () => (first(), RACE)]
    await remote.append('ours')
    expect([await remote.lines(), remote.queued()]).toEqual([['ours'], []])
  })

  test('where somebody deletes it from the queue', async () => {
    const remote = new ScriptedRemote()
    remote.answers = [remote.loseRace, () => undefined]
    await remote.append('ours')
    expect(await remote.lines()).toEqual(['rival', 'ours'])
  })

  test('where another writer applies it from the queue', async () => {
    const remote = new ScriptedRemote()
    remote.answers = [
      remote.loseRace,
      async (receive) => void (receive(), await remote.append('next')),
    ]
    // A message that was copied from another notes commit brings that commit's id along.
    const authoring = { message: 'Mine\n\nNotes-Change-Id: 0123\n' }
    const { tips, changed } = await remote.append('ours', { authoring })
    expect(await remote.lines()).toEqual(['rival', 'ours', 'next'])
    const { parents } = await remote.history.get(remote.refs.get(REF))
    expect([changed, tips.get(REF)]).toEqual([true, parents[0]])
  })

  test('where a hook words a lost race as a refusal', async () => {
    const remote = new ScriptedRemote()
    remote.answers = [async () => (await remote.rival(), { kind: 'rule', detail: 'declined' })]
    await remote.append('ours', { queue: false })
    expect(await remote.lines()).toEqual(['rival', 'ours'])
  })
})

describe('a write that fails', () => {
  const failureOf = (work) =>
    work.then(() => ({ message: 'It succeeded.' })).catch((error) => error)

  test.each([
    ['denied', 'denied'],
    ['rule', 'remote'],
    ['not-found', 'remote'],
    ['name-clash', 'remote'],
    ['redirected', 'remote'],
  ])(
    'is one for on-denied only if the token may not push (%s)',
    onRemote(async (remote, kind, code) => {
      remote.answers = [() => ({ kind, detail: 'No.' })]
      const error = await failureOf(remote.append('ours'))
      expect([error.code, remote.pushes.length]).toEqual([code, 1])
      expect(error.message).not.toContain('may have landed')
    }),
  )

  test('is not one for on-denied if the token may not even read', async () => {
    const read = new ScriptedRemote().policy.read(() => Promise.reject(new TransportError(DENIED)))
    await expect(read).rejects.toMatchObject({ code: 'unreadable' })
  })

  test.each([false, true])(
    'says that it may have landed, unless the server answered (%s)',
    onRemote(async (remote, isAnswer) => {
      remote.answers = Array(10).fill(() => ({ kind: 'unknown', detail: 'new words', isAnswer }))
      const { message } = await failureOf(remote.append('ours'))
      expect(message).toContain('git keeps failing')
      expect(message.includes('may have landed')).toBe(!isAnswer)
    }),
  )

  test('takes its change out of the queue', async () => {
    const remote = new ScriptedRemote()
    remote.answers = [remote.loseRace]
    const { code } = await failureOf(remote.publish(jobOf(appending('{}', 'json'))))
    expect([code, remote.pushes.length, remote.queued()]).toEqual(['bad-json', 3, []])
  })

  test('says that it is still queued, if it cannot leave the queue', async () => {
    const remote = new ScriptedRemote()
    remote.answers = [remote.loseRace, (receive) => receive(), ...Array(10).fill(() => DENIED)]
    const { message } = await failureOf(remote.append('ours'))
    expect(message).toContain(`at ${QUEUE}/${remote.queued()[0]}`)
  })

  test('names a tip that the server lists and never serves', async () => {
    const remote = new ScriptedRemote()
    await remote.rival()
    remote.fetchCommits = async () => new Set()
    const { message } = await failureOf(remote.append('ours'))
    expect(message).toContain(`${remote.refs.get(REF)}, which it does not serve`)
  })
})

test('a dry run and a write that changes nothing push nothing, and say so', async () => {
  const remote = new ScriptedRemote()
  await remote.rival()
  const tips = new Map(remote.refs)
  const unchanged = await remote.publish(jobOf(appending('ours', 'theirs')))
  remote.enqueue('1', appending('queued'))
  const dry = await remote.append('ours', { dryRun: true })
  expect([unchanged, dry]).toMatchObject(Array(2).fill({ changed: false, tips }))
  expect(remote.pushes).toEqual([])
})

describe('a write to several refs', () => {
  const refs = [REF, 'refs/notes/other']

  test('moves none of them where it loses the race for one', async () => {
    const remote = new ScriptedRemote()
    remote.answers = [remote.loseRace]
    await remote.publish(jobOf(appending('ours'), { refs }))
    expect([await remote.lines(), await remote.lines(refs[1])]).toEqual([
      ['rival', 'ours'],
      ['ours'],
    ])
  })

  test.each(['not-atomic', 'too-many-refs'])(
    'fails rather than land in parts (%s)',
    onRemote(async (remote, kind) => {
      remote.answers = [() => ({ kind, detail: 'No.' })]
      await expect(remote.publish(jobOf(appending('ours'), { refs }))).rejects.toThrow('each ref')
      expect(remote.refs.size).toBe(0)
    }),
  )

  test('that may land in parts, as sync may, does not stop after the first', async () => {
    const remote = new ScriptedRemote()
    remote.answers = [() => ({ kind: 'not-atomic', detail: 'No.' })]
    await remote.publish({ ...jobOf(appending('ours', 'ours'), { refs }), isDivisible: true })
    expect([...remote.refs.keys()]).toEqual(refs)
  })
})
