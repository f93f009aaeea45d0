import { randomBytes } from 'node:crypto'
import { isPermanent, type Failure } from '../git/transport/failures.js'
import type { Refs, RefUpdate } from '../git/transport/transport.js'
import type { Commit } from '../notes/commit-format.js'
import { hasCode, withRemark } from '../notes/errors.js'
import type { Oid } from '../notes/objects.js'
import { refMatcher } from '../notes/ref-names.js'
import { commitMaker, type Authoring } from './authoring.js'
import type { Endpoint } from './endpoint.js'
import { Ledger } from './ledger.js'
import { Pace } from './pace.js'
import { Queue } from './queue/queue.js'
import type { Remote } from './remote.js'
import { settle, type Applied, type Job } from './store.js'

export interface PublishOptions {
  endpoint: Endpoint
  authoring: Authoring
  queue: boolean
  dryRun: boolean
}

type Outcome<Result> = Omit<Applied<Result>, 'attempts'>

interface Rejection {
  failure: Failure
  updates: RefUpdate[]
  /** The refs that the push was planned on. */
  refs: Refs
}

/** Lands a job on the remote exactly once, or throws. */
export function publish<Result>(
  remote: Remote,
  job: Job<Result>,
  options: PublishOptions,
): Promise<Applied<Result>> {
  return new Publication(remote, job, options).run()
}

class Publication<Result> {
  private readonly id: string
  private readonly isOurs: (ref: string) => boolean
  private readonly ledger: Ledger<Outcome<Result>>
  private readonly queue: Queue
  private readonly pace: Pace
  private fetchedTips: Oid[] = []
  private fetched = new Set<Oid>()
  private pushes = 0
  private lastFailure: Failure | undefined
  /** The refs behind a push that had no clear answer; it can land as long as they stand. */
  private unansweredOn: Refs | undefined
  /** The change was parked, and the notes ref has not been searched since it left the queue. */
  private wasParked = false

  constructor(
    private readonly remote: Remote,
    private readonly job: Job<Result>,
    private readonly options: PublishOptions,
  ) {
    this.id = job.id ?? randomBytes(16).toString('hex')
    this.isOurs = refMatcher(job.refs)
    this.ledger = new Ledger(remote, this.id, (commit, ref) => this.replay(commit, ref))
    const ref = options.queue && !options.dryRun ? job.target : undefined
    this.queue = new Queue(remote, { ...options, ref, id: this.id, parcel: job.parcel })
    this.pace = new Pace(options.endpoint.clock)
  }

  async run(): Promise<Applied<Result>> {
    const outcome = await this.pushUntilLanded().catch((error: unknown) => this.retreat(error))
    return { ...outcome, attempts: this.pushes + this.queue.parkings }
  }

  private async pushUntilLanded(): Promise<Outcome<Result>> {
    const { remote, job, queue, pace } = this
    const { endpoint, dryRun } = this.options
    let rejected: Rejection | undefined
    let seen: Refs | undefined
    for (;;) {
      const started = endpoint.clock.now()
      const refs = seen ?? (await remote.list([...job.refs, ...queue.patterns], !dryRun))
      // A plain loser parks without fetching first. Its entry names the last tip that it searched.
      const lostOn = rejected && this.isPlainLoss(rejected, refs) ? rejected.refs : undefined
      const landed = lostOn ? undefined : await this.findLanded(refs)
      if (landed) return landed

      const next = rejected && this.judge(rejected, refs)
      const reason = rejected?.failure.detail ?? ''
      rejected = seen = undefined
      if (next === 'leave-queue') {
        await queue.leave(reason)
      } else if (lostOn || next === 'wait-in-queue') {
        this.wasParked = true
        seen = await queue.wait(lostOn ?? refs, pace.round)
      } else {
        const { outcome, updates } = await this.plan(refs)
        if (dryRun) return { ...outcome, tips: refs, changed: false }
        const failure = updates.length > 0 ? await this.push(refs, updates) : undefined
        if (!failure) return outcome
        rejected = { failure, updates, refs }
        await pace.afterFailure(failure, started, () => queue.mayPark(pace.round))
      }
    }
  }

  /** Fetches what is new, and looks for our change in it. */
  private async findLanded(refs: Refs): Promise<Outcome<Result> | undefined> {
    const tips = [...this.ours(refs).values()]
    this.fetched = await this.remote.gather(
      [...tips, ...this.queue.observe(refs)],
      this.fetchedTips,
    )
    this.fetchedTips = tips.filter((id) => this.fetched.has(id))
    const landed = await this.ledger.find(refs)
    if (this.unansweredOn && this.hasMoved(this.unansweredOn, refs)) this.unansweredOn = undefined
    this.wasParked = this.queue.parkedAt !== undefined
    // Nobody would apply the entry again, but it is ours to clear away.
    if (landed) await this.queue.withdraw().catch(() => undefined)
    return landed
  }

  private isPlainLoss({ failure, refs }: Rejection, now: Refs): boolean {
    const isClear = failure.kind === 'race' && !this.unansweredOn && !this.wasParked
    return isClear && this.hasMoved(refs, now) && this.queue.mayPark(this.pace.round)
  }

  /** Decides by what the remote shows now, and throws if trying again cannot help. */
  private judge(
    { failure, updates, refs }: Rejection,
    now: Refs,
  ): 'retry' | 'wait-in-queue' | 'leave-queue' {
    const { endpoint } = this.options
    const lostRace = this.hasMoved(refs, now)
    if (this.pace.isHopeless(failure, lostRace)) {
      // The server may object only to the queue, or to another writer's change.
      if (updates.some(({ to }) => to === undefined)) return 'leave-queue'
      throw endpoint.cannotPush(
        updates.map(({ ref }) => ref),
        failure,
      )
    }
    endpoint.log(
      lostRace ? 'Another writer got there first.' : `The push will be retried: ${failure.detail}`,
    )
    return this.queue.isPlaceToWait(lostRace, this.pace.round) ? 'wait-in-queue' : 'retry'
  }

  /** What is parked goes first, then our own change. */
  private async plan(refs: Refs): Promise<{ outcome: Outcome<Result>; updates: RefUpdate[] }> {
    const { objects, history } = this.remote
    const drained = await this.queue.drain(refs, this.fetched)
    const tips = new Map([...this.ours(refs), ...drained.tips])
    const commit = commitMaker(objects, this.options.authoring, this.id)
    const plan = await this.job.plan({ objects, history, tips, commit })
    const outcome = settle(tips, plan)
    this.ledger.record(refs, plan.updates, outcome)
    const moves = [...outcome.tips]
      .map(([ref, to]) => ({ ref, from: refs.get(ref), to }))
      .filter(({ from, to }) => from !== to)
    return { outcome, updates: [...moves, ...drained.deletions] }
  }

  private async push(refs: Refs, updates: RefUpdate[]): Promise<Failure | undefined> {
    const earlier = this.unansweredOn
    this.pushes++
    this.unansweredOn = refs
    const failure = await this.remote.push({ updates, atomic: updates.length > 1 })
    if (failure && (isPermanent(failure) || failure.kind === 'race')) this.unansweredOn = earlier
    return (this.lastFailure = failure)
  }

  private ours(refs: Refs): Refs {
    return new Map([...refs].filter(([ref]) => this.isOurs(ref)))
  }

  private hasMoved(before: Refs, now: Refs): boolean {
    const names = [...before.keys(), ...now.keys()].filter(this.isOurs)
    return names.some((ref) => before.get(ref) !== now.get(ref))
  }

  /** The outcome of our change as another writer committed it. */
  private async replay({ id, parents: [parent] }: Commit, ref: string): Promise<Outcome<Result>> {
    const { objects, history } = this.remote
    const tips: Refs = new Map(parent === undefined ? [] : [[ref, parent]])
    const commit = (): Promise<Oid> => Promise.resolve(id)
    return settle(tips, await this.job.plan({ objects, history, tips, commit }))
  }

  /** Before failing, takes the change out of the queue, or says that it could still land. */
  private async retreat(cause: unknown): Promise<Outcome<Result>> {
    try {
      const refs = await this.queue.withdraw()
      const landed = refs && (await this.findLanded(refs))
      if (landed) return landed
    } catch {
      // The first failure is the one to report.
    }
    const { parkedAt } = this.queue
    const remarks: string[] = []
    if (hasCode(cause, 'timeout') && this.lastFailure)
      remarks.push(`The last push said: ${this.lastFailure.detail}`)
    if (parkedAt !== undefined) {
      remarks.push(
        `The change is parked at ${parkedAt} and will land with the next write, if it has not yet.`,
      )
    } else if (this.unansweredOn ?? this.wasParked) {
      remarks.push(
        'The change may have landed all the same. Look at the note before you write it again.',
      )
    }
    throw remarks.length > 0 ? withRemark(cause, remarks.join('\n')) : cause
  }
}
