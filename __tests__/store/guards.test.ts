import { describe, expect, test } from '@jest/globals'
import { NotesError } from '../../src/base/errors.js'
import { TransportError } from '../../src/git/transport/failures.js'
import { changeJob } from '../../src/store/change-job.js'
import { publish } from '../../src/store/publish/publish.js'
import { formatQueuedChange } from '../../src/store/queue/change-format.js'
import { clearDeadQueueRefs } from '../../src/store/queue/cleanup.js'
import { FailurePolicy } from '../../src/store/remote/failure-policy.js'
import { notesAt } from '../../src/store/store.js'
import { MemoryProject } from '../rig/memory-project.js'
import { fakeId } from '../rig/setup.js'
import { InstantClock } from '../rig/virtual-time.js'

const REF = 'refs/notes/commits'
const QUEUE = 'refs/notes-queue/commits'
const OBJECT = fakeId('annotated')
const WHO = { name: 'Job', email: 'job@example.com', time: 1, zone: '+0000' }
const RACE = { kind: 'race', detail: 'cannot lock ref' }
const OUTAGE = { kind: 'transient', detail: '503' }
const DENIED = { kind: 'denied', detail: '403' }

function appending(text: string, strategy = 'union') {
  const [content, separator] = [Buffer.from(`${text}\n`), Buffer.alloc(0)]
  return { kind: 'write', object: OBJECT, content, strategy, separator, allowEmpty: false }
}

function jobOf(change, { refs = [REF], check = undefined } = {}) {
  return changeJob(new Map(refs.map((ref) => [ref, [change]])), { subject: 'Write\n', check })
}

/** A remote in memory. Each of `answers` serves one push, and later pushes are simply received. */
class ScriptedRemote extends MemoryProject {
  answers = []
  readonly pushes = []
  readonly clock = new InstantClock(300_000)
  readonly policy = new FailurePolicy({
    name: 'octo/app',
    accessRemedy: { read: 'may not read.', write: 'may not write.' },
    mayBeRefusedAtFirst: [],
    clock: this.clock,
    log: () => undefined,
  })
  isOkFinal = async () => true
  fetchCommits = async (commits) => new Set(commits)

  async push(request) {
    if (this.pushes.push(request) > 50) throw new Error('The pushes never end.')
    request.onSend?.()
    const receive = () => this.receive(request)
    return (this.answers.shift() ?? receive)(receive)
  }

  receive({ updates, atomic }) {
    const current = updates.filter(({ ref, from }) => this.refs.get(ref) === from)
    const isStale = current.length < updates.length
    for (const { ref, to } of atomic && isStale ? [] : current) {
      if (to === undefined) this.refs.delete(ref)
      else this.refs.set(ref, to)
    }
    return isStale ? RACE : undefined
  }

  publish(job, { authoring = {}, ...options } = {}) {
    return publish(this, job, {
      policy: this.policy,
      authoring: { identity: async () => ({ author: WHO, committer: WHO }), ...authoring },
      queue: true,
      dryRun: false,
      ...options,
    })
  }

  append(text: string, options = {}) {
    return this.publish(jobOf(appending(text)), options)
  }

  /** A write by a tool that knows nothing of the queue. */
  async rival(text = 'rival'): Promise<void> {
    await this.update(jobOf(appending(text)))
  }

  /** An answer to a push, for which a rival lands just before it. */
  readonly loseRace = async (receive) => (await this.rival(), receive())

  enqueue(name: string, change, edit = (message: string) => message): void {
    const queued = { id: fakeId(name), ref: REF, base: undefined, message: 'Queued\n' }
    const message = edit(formatQueuedChange({ ...queued, changes: [change] }))
    this.refs.set(`${QUEUE}/${name}`, this.writeCommit(fakeId('tree'), [], message))
  }

  queued(): string[] {
    const names = [...this.refs.keys()].filter((ref) => ref.startsWith(QUEUE))
    return names.map((ref) => ref.slice(QUEUE.length + 1))
  }

  async lines(ref = REF): Promise<string[]> {
    const tree = await notesAt(this, this.refs.get(ref))
    await tree.openAll()
    const [note = ''] = await this.objects.read([tree.get(OBJECT)])
    return note.toString().split('\n').filter(Boolean)
  }
}

/** Gives each test a remote of its own. */
const onRemote =
  (run) =>
  (...row) =>
    run(new ScriptedRemote(), ...row)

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
