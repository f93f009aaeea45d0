import { write } from '../../src/commands/write.js'
import { TransportError, type Failure } from '../../src/git/transport/failures.js'
import type { PushRequest, Refs } from '../../src/git/transport/transport.js'
import { formatCommit, parseCommit, type Commit } from '../../src/notes/commit-format.js'
import { messageOf, NotesError } from '../../src/notes/errors.js'
import { History } from '../../src/notes/history.js'
import { hashObject, type ObjectStore } from '../../src/notes/objects.js'
import { refMatcher } from '../../src/notes/ref-names.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { changeJob } from '../../src/store/change-job.js'
import type { Clock } from '../../src/store/clock.js'
import { Endpoint } from '../../src/store/endpoint.js'
import { publish } from '../../src/store/publish.js'
import type { Remote } from '../../src/store/remote.js'
import { notesAt } from '../../src/store/store.js'
import { seededRandom, VirtualTime } from './virtual-time.js'

export const REF = 'refs/notes/commits'

export interface Scenario {
  seed: number
  /** When each job starts, in milliseconds. */
  starts: number[]
  /** How many commits the jobs spread over. */
  objects: number
  queue: boolean
  /** Milliseconds, on average. */
  request: number
  push: [least: number, most: number]
  timeout: number
  /** The chance of each, for a request or a job. */
  faults?: { failure: number; lostReply: number; delayed: number; kill: number }
  /** When stock git appends, in milliseconds. */
  stockWriters?: number[]
  refuses?: 'atomic' | 'namespace' | undefined
}

export interface JobRecord {
  text: string
  object: string
  started: number
  ended?: number
  /** Undefined for a job that was killed. */
  outcome?: { commit: string | undefined } | { error: string }
}

/** The real retry and queue code against a remote in memory, on a virtual clock. */
export class Simulation {
  readonly jobs: JobRecord[] = []
  readonly refs: Refs = new Map()
  /** Every value that the notes ref has had. */
  readonly tips: string[] = []
  pushes = 0
  private readonly time = new VirtualTime()
  private readonly random: () => number
  private readonly stored = new Map<string, { content: Buffer; time: number }>()
  private readonly objects: ObjectStore = {
    format: 'sha1',
    read: async (ids) => ids.map((id) => this.stored.get(id)?.content),
    write: (type, content) => {
      const id = hashObject('sha1', type, content)
      if (!this.stored.has(id)) this.stored.set(id, { content, time: this.time.now })
      return id
    },
  }

  constructor(private readonly scenario: Scenario) {
    this.random = seededRandom(scenario.seed)
  }

  async run(): Promise<this> {
    for (const start of this.scenario.starts) this.time.after(start, () => this.startJob(true))
    for (const start of this.scenario.stockWriters ?? [])
      this.time.after(start, () => void this.stockAppend())
    await this.time.runToEnd()
    return this
  }

  /** One more job, alone and without faults. */
  async nextWrite(): Promise<void> {
    this.time.after(0, () => this.startJob(false))
    await this.time.runToEnd()
  }

  /** The lines of all notes. */
  async texts(): Promise<string[]> {
    const tree = await notesAt(
      { objects: this.objects, history: new History(this.objects) },
      this.refs.get(REF),
    )
    await tree.openAll()
    const notes = tree.annotated().map((object) => this.stored.get(tree.get(object) ?? '')?.content)
    return notes.join('').split('\n').filter(Boolean)
  }

  /** The notes ref's commits, newest first. */
  line(): Commit[] {
    const line: Commit[] = []
    for (let id = this.refs.get(REF); id; id = line.at(-1)?.parents[0]) {
      line.push(parseCommit(id, this.stored.get(id)?.content ?? Buffer.alloc(0)))
    }
    return line
  }

  private newRecord(name: string): JobRecord {
    const object = hashObject(
      'sha1',
      'blob',
      Buffer.from(`${this.jobs.length % this.scenario.objects}`),
    )
    const record = { text: `${name} ${this.jobs.length}`, object, started: this.time.now }
    this.jobs.push(record)
    return record
  }

  private signature(name: string) {
    const who = {
      name,
      email: 'job@example.com',
      time: Math.floor(this.time.now / 1000),
      zone: '+0000',
    }
    return { author: who, committer: who }
  }

  private startJob(withFaults: boolean): void {
    const record = this.newRecord('job')
    const { request, push, timeout, queue } = this.scenario
    const faults = withFaults ? this.scenario.faults : undefined
    const killedAt =
      this.random() < (faults?.kill ?? 0)
        ? this.time.now + this.random() * 4 * (push[1] + 5 * request)
        : Infinity
    const clock = this.clockFor(this.time.now + (withFaults ? timeout : 3_600_000), killedAt)
    const accessRemedy = { read: '', write: '' }
    const endpoint = new Endpoint({ name: 'memory', accessRemedy, clock, log: () => undefined })
    const remote = this.remoteFor(endpoint, faults)
    const options = {
      endpoint,
      queue,
      dryRun: false,
      authoring: { identity: async () => this.signature(record.text) },
    }
    const id = hashObject('sha1', 'blob', Buffer.from(record.text))
    write(
      { ...remote, update: (job) => publish(remote, { ...job, id }, options) },
      {
        verb: 'append',
        ref: REF,
        objects: [record.object],
        content: Buffer.from(`${record.text}\n`),
        strategy: 'union',
        separator,
        allowEmpty: false,
      },
    )
      .then(
        ({ tips }) => ({ commit: tips.get(REF) }),
        (error) => ({ error: messageOf(error) }),
      )
      .then((outcome) => Object.assign(record, { outcome, ended: this.time.now }))
  }

  /** A killed job simply never wakes again. */
  private clockFor(deadline: number, killedAt: number): Clock {
    const { time } = this
    return {
      now: () => time.now,
      remaining: () => Math.max(deadline - time.now, 0),
      random: this.random,
      sleep: (milliseconds) =>
        new Promise((resolve, reject) => {
          time.after(Math.min(milliseconds, deadline - time.now), () => {
            if (time.now >= killedAt) return
            if (time.now >= deadline - 1e-6) reject(new NotesError('timeout', 'Timed out.'))
            else resolve()
          })
        }),
    }
  }

  private remoteFor(endpoint: Endpoint, faults: Scenario['faults']): Remote {
    const { clock } = endpoint
    const happens = (fault: keyof NonNullable<typeof faults>) =>
      this.random() < (faults?.[fault] ?? 0)
    const outage: Failure = { kind: 'transient', detail: '503' }
    const oneWay = () => clock.sleep((this.scenario.request / 2) * (0.5 + this.random()))
    const request = <T>(answer: () => T) =>
      endpoint.read(async () => {
        await oneWay()
        const value = answer()
        await oneWay()
        if (happens('failure')) throw new TransportError(outage)
        return value
      })

    // An object costs a request once. Catching up brings all that was made since the first look.
    const fetched = new Set<string>()
    const firstLook = this.time.now
    let caughtUpTo = -1
    const isLocal = (id: string) => {
      const made = this.stored.get(id)?.time ?? 0
      return fetched.has(id) || (made >= firstLook && made <= caughtUpTo)
    }
    const objects: ObjectStore = {
      format: 'sha1',
      write: (type, content) => (
        fetched.add(hashObject('sha1', type, content)),
        this.objects.write(type, content)
      ),
      read: async (ids, expected) => {
        if (!ids.every(isLocal)) {
          await request(() => ids.forEach((id) => fetched.add(id)))
          if (expected.type === 'commit')
            this.ancestry(ids, expected.generations).forEach((id) => fetched.add(id))
        }
        return this.objects.read(ids, expected)
      },
    }
    let isAdvertised = false
    return {
      objects,
      history: new History(objects),
      list: (patterns, beforePush = false) => {
        isAdvertised = beforePush
        const matches = refMatcher(patterns)
        return request(() => new Map([...this.refs].filter(([ref]) => matches(ref))))
      },
      gather: async (commits, earlier) => {
        if (earlier.length > 0 && !commits.every(isLocal))
          await request(() => (caughtUpTo = this.time.now))
        await objects.read(commits, { type: 'commit', generations: commits.length > 1 ? 128 : 1 })
        return new Set(commits)
      },
      push: async (push) => {
        if (!isAdvertised) await request(() => undefined)
        isAdvertised = false
        if (clock.remaining() <= 0) await clock.sleep(0)
        this.pushes++
        const [least, most] = this.scenario.push
        const duration = least + this.random() * (most - least)
        const isDelayed = happens('delayed')
        let answer: Failure | undefined = outage
        // The server goes on with a push whether or not its sender still waits.
        if (!happens('failure'))
          this.time.after(
            duration * (isDelayed ? 2 + 20 * this.random() : 0.9),
            () => (answer = this.receive(push)),
          )
        await clock.sleep(duration)
        return isDelayed || happens('lostReply') ? outage : answer
      },
    }
  }

  private ancestry(ids: readonly string[], generations: number): string[] {
    if (generations === 0 || ids.length === 0) return []
    const parents = ids.flatMap(
      (id) => /^parent (\w+)/m.exec(`${this.stored.get(id)?.content}`)?.[1] ?? [],
    )
    return [...ids, ...this.ancestry(parents, Math.min(generations, 2000) - 1)]
  }

  private receive({ updates, atomic }: PushRequest): Failure | undefined {
    const { refuses } = this.scenario
    if (atomic && refuses === 'atomic') return { kind: 'not-atomic', detail: 'no atomic pushes' }
    if (refuses === 'namespace' && updates.some(({ ref }) => ref !== REF))
      return { kind: 'rule', detail: 'hidden ref' }
    const current = updates.filter(({ ref, from }) => this.refs.get(ref) === from)
    for (const { ref, to } of atomic && current.length < updates.length ? [] : current) {
      if (to === undefined) this.refs.delete(ref)
      else this.refs.set(ref, to)
      if (ref === REF && to !== undefined) this.tips.push(to)
    }
    return current.length < updates.length ? { kind: 'race', detail: 'cannot lock ref' } : undefined
  }

  /** Knows nothing of the queue or of change ids. */
  private async stockAppend(): Promise<void> {
    const record = this.newRecord('stock')
    const change = {
      kind: 'write',
      object: record.object,
      content: Buffer.from(`${record.text}\n`),
      strategy: 'union',
      separator,
      allowEmpty: false,
    } as const
    const { objects } = this
    const { updates } = await changeJob(new Map([[REF, [change]]]), { subject: 'Stock' }).plan({
      objects,
      history: new History(objects),
      tips: this.refs,
      commit: async (tree, parents, message) =>
        objects.write(
          'commit',
          formatCommit({ tree, parents, message, ...this.signature(record.text) }),
        ),
    })
    this.receive({
      updates: [{ ref: REF, from: this.refs.get(REF), to: updates.get(REF) }],
      atomic: false,
    })
    record.outcome = { commit: updates.get(REF) }
  }
}
