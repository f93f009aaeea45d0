import { changeJob } from '../../src/store/change-job.js'
import { publish } from '../../src/store/publish/publish.js'
import { formatQueuedChange } from '../../src/store/queue/change-format.js'
import { FailurePolicy } from '../../src/store/remote/failure-policy.js'
import { notesAt } from '../../src/store/store.js'
import { MemoryProject } from './memory-project.js'
import { fakeId } from './setup.js'
import { InstantClock } from './virtual-time.js'

export const REF = 'refs/notes/commits'
export const QUEUE = 'refs/notes-queue/commits'
export const OBJECT = fakeId('annotated')
const WHO = { name: 'Job', email: 'job@example.com', time: 1, zone: '+0000' }
export const RACE = { kind: 'race', detail: 'cannot lock ref' }
export const OUTAGE = { kind: 'transient', detail: '503' }
export const DENIED = { kind: 'denied', detail: '403' }

export function appending(text: string, strategy = 'union') {
  const [content, separator] = [Buffer.from(`${text}\n`), Buffer.alloc(0)]
  return { kind: 'write', object: OBJECT, content, strategy, separator, allowEmpty: false }
}

export function jobOf(change, { refs = [REF], check = undefined } = {}) {
  return changeJob(new Map(refs.map((ref) => [ref, [change]])), { subject: 'Write\n', check })
}

/** A remote in memory. Each of `answers` serves one push, and later pushes are simply received. */
export class ScriptedRemote extends MemoryProject {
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
export const onRemote =
  (run) =>
  (...row) =>
    run(new ScriptedRemote(), ...row)
