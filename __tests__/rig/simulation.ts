import type { Clock } from '../../src/base/clock.js'
import { messageOf, NotesError } from '../../src/base/errors.js'
import { write } from '../../src/commands/write.js'
import { TransportError, type Failure } from '../../src/git/transport/failures.js'
import type { PushRequest, Refs } from '../../src/git/transport/transport.js'
import { formatCommit, parseCommit, type Commit } from '../../src/notes/commit-format.js'
import { History } from '../../src/notes/history.js'
import { hashObject, type ObjectStore } from '../../src/notes/objects.js'
import { refMatcher } from '../../src/notes/ref-names.js'
import { DEFAULT_SEPARATOR as separator } from '../../src/notes/text.js'
import { changeJob } from '../../src/store/change-job.js'
import { publish } from '../../src/store/publish/publish.js'
import type { PublishTarget } from '../../src/store/publish/target.js'
import { FailurePolicy } from '../../src/store/remote/failure-policy.js'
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
  /** How far a server that is read from may be behind, in milliseconds. */
  lag?: number
  /** The most refs in one push, and what the server says to more. */
  cap?: { refs: number; kind: Failure['kind'] } | undefined
  /** For how long each job's new token is refused, in milliseconds. */
  newToken?: number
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
  /** How often each of the server's quirks was met. */
  readonly met = { lag: 0, cap: 0, newToken: 0 }
  pushes = 0
  /** The refs after each push, for a server that lags. */
  private readonly past: { time: number; refs: Refs }[] = []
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
    this.time.after(this.scenario.lag ?? 0, () => this.startJob(false))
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
    const policy = new FailurePolicy({
      name: 'memory',
      accessRemedy,
      mayBeRefusedAtFirst: ['read', 'write'],
      clock,
      log: () => undefined,
    })
    const remote = this.remoteFor(policy, faults)
    const options = {
      policy,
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

  private remoteFor(policy: FailurePolicy, faults: Scenario['faults']): PublishTarget {
    const { clock } = policy
    const happens = (fault: keyof NonNullable<typeof faults>) =>
      this.random() < (faults?.[fault] ?? 0)
    const outage: Failure = { kind: 'transient', detail: '503' }
    const validFrom = this.time.now + (this.scenario.newToken ?? 0)
    const refusal = (): Failure | undefined => {
      if (this.time.now >= validFrom || this.random() < 0.3) return undefined
      this.met.newToken++
      return { kind: 'denied', status: 403, detail: '403' }
    }
    const oneWay = () => clock.sleep((this.scenario.request / 2) * (0.5 + this.random()))
    const request = <T>(answer: () => T) =>
      policy.read(async () => {
        await oneWay()
        const failure = refusal() ?? (happens('failure') ? outage : undefined)
        const value = answer()
        await oneWay()
        if (failure) throw new TransportError(failure)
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
        return request(
          () =>
            new Map([...(beforePush ? this.refs : this.replica())].filter(([ref]) => matches(ref))),
        )
      },
      fetchCommits: async (commits, earlier) => {
        if (earlier.length > 0 && !commits.every(isLocal))
          await request(() => (caughtUpTo = this.time.now))
        await objects.read(commits, { type: 'commit', generations: commits.length > 1 ? 128 : 1 })
        const replica = new Set(this.replica().values())
        const newer = [...this.refs.values()].filter((id) => !replica.has(id))
        if (commits.some((id) => newer.includes(id))) this.met.lag++
        return new Set(commits.filter((id) => !newer.includes(id)))
      },
      isOkFinal: async () => true,
      push: async (push) => {
        if (!isAdvertised) await request(() => undefined)
        isAdvertised = false
        if (clock.remaining() <= 0) await clock.sleep(0)
        const refused = refusal()
        if (refused) return refused
        push.onSend?.()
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

  /** The refs on one of the servers that are read from. */
  private replica(): Refs {
    if (!this.scenario.lag) return this.refs
    const time = this.time.now - this.random() * this.scenario.lag
    return this.past.findLast((state) => state.time <= time)?.refs ?? new Map()
  }

  private ancestry(ids: readonly string[], generations: number): string[] {
    if (generations === 0 || ids.length === 0) return []
    const parents = ids.flatMap(
      (id) => /^parent (\w+)/m.exec(`${this.stored.get(id)?.content}`)?.[1] ?? [],
    )
    return [...ids, ...this.ancestry(parents, Math.min(generations, 2000) - 1)]
  }

  private receive({ updates, atomic }: PushRequest): Failure | undefined {
    const { refuses, cap } = this.scenario
    if (cap && updates.length > cap.refs)
      return (this.met.cap++, { kind: cap.kind, detail: 'too many' })
    if (atomic && refuses === 'atomic') return { kind: 'not-atomic', detail: 'no atomic pushes' }
    if (refuses === 'namespace' && updates.some(({ ref }) => ref !== REF))
      return { kind: 'rule', detail: 'hidden ref' }
    const current = updates.filter(({ ref, from }) => this.refs.get(ref) === from)
    for (const { ref, to } of atomic && current.length < updates.length ? [] : current) {
      if (to === undefined) this.refs.delete(ref)
      else this.refs.set(ref, to)
      if (ref === REF && to !== undefined) this.tips.push(to)
    }
    if (this.scenario.lag) this.past.push({ time: this.time.now, refs: new Map(this.refs) })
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
