import { randomBytes } from 'node:crypto'
import { isPermanent, type Failure } from '../git/failures.js'
import type { Refs, RefUpdate } from '../git/transport.js'
import type { Commit } from '../notes/commit-format.js'
import { hasCode, withRemark } from '../notes/errors.js'
import type { Oid } from '../notes/objects.js'
import { refMatcher } from '../notes/ref-names.js'
import { commitMaker, type Authoring } from './authoring.js'
import { backOff } from './clock.js'
import { drain, entriesOf, queuePrefix, type Drained } from './drain.js'
import { MAX_UNKNOWN_FAILURES, type Endpoint } from './endpoint.js'
import { Ledger } from './ledger.js'
import { isParkable } from './parked-format.js'
import type { Remote } from './remote.js'
import { settle, type Applied, type Job } from './store.js'
import { Ticket, timeToWithdraw } from './ticket.js'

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
  private readonly ledger: Ledger<Outcome<Result>>
  private readonly ticket: Ticket | undefined
  private readonly isOurs: (ref: string) => boolean
  /** The ref whose queue is in use. Unset once the server has refused the queue. */
  private queued: string | undefined
  private fetchedTips: Oid[] = []
  private available = new Set<Oid>()
  private attempts = 0
  private losses = 0
  /** Failures in a row with nobody else moving the refs. */
  private stalls = 0
  /** How long one look, plan and push takes; all waits scale with it. */
  private round = 0
  private lastFailure: Failure | undefined
  /** The refs behind a push that had no clear answer; it can land as long as they stand. */
  private unansweredOn: Refs | undefined

  constructor(
    private readonly remote: Remote,
    private readonly job: Job<Result>,
    private readonly options: PublishOptions,
  ) {
    const { authoring, endpoint } = options
    this.id = job.id ?? randomBytes(16).toString('hex')
    this.isOurs = refMatcher(job.refs)
    this.ledger = new Ledger(remote, this.id, (commit, ref) => this.replay(commit, ref))
    this.queued = options.queue && !options.dryRun ? job.target : undefined
    if (
      this.queued !== undefined &&
      job.parcel &&
      isParkable(job.parcel.changes) &&
      !authoring.sign
    ) {
      const message = authoring.message ?? job.parcel.subject
      const change = { id: this.id, ref: this.queued, message, changes: job.parcel.changes }
      this.ticket = new Ticket(remote, endpoint.clock, change, authoring)
    }
  }

  async run(): Promise<Applied<Result>> {
    const outcome = await this.pushUntilLanded().catch((error: unknown) => this.retreat(error))
    return { ...outcome, attempts: this.attempts }
  }

  private async pushUntilLanded(): Promise<Outcome<Result>> {
    const { clock } = this.options.endpoint
    let rejection: Rejection | undefined
    let polled: Refs | undefined
    for (;;) {
      const started = clock.now()
      const refs = polled ?? (await this.look(!this.options.dryRun))
      polled = undefined
      const landed = await this.findLanded(refs)
      if (landed) return landed

      if (rejection && (await this.shouldQueueAfter(rejection, refs))) {
        rejection = undefined
        polled = await this.waitInQueue(refs)
        continue
      }

      const { outcome, updates } = await this.plan(refs)
      if (this.options.dryRun) return { ...outcome, tips: refs, changed: false }
      const failure = updates.length > 0 ? await this.push(refs, updates) : undefined
      if (!failure) return outcome
      this.round = Math.max(clock.now() - started, 50)
      rejection = { failure, updates, refs }
      await this.pauseAfter(failure)
    }
  }

  private look(beforePush: boolean): Promise<Refs> {
    const { target } = this.job
    const hasQueue = target !== undefined && (this.queued ?? this.ticket?.outstanding) !== undefined
    const queue = hasQueue ? [`${queuePrefix(target)}*`] : []
    return this.remote.list([...this.job.refs, ...queue], beforePush)
  }

  /** Fetches what is new, and looks for our change in it. */
  private async findLanded(refs: Refs): Promise<Outcome<Result> | undefined> {
    const isParked = this.ticket?.observe(refs) !== undefined
    if (this.unansweredOn && this.hasMoved(this.unansweredOn, refs)) this.unansweredOn = undefined
    const tips = [...refs].filter(([ref]) => this.isOurs(ref)).map(([, id]) => id)
    const entries =
      this.queued === undefined ? [] : entriesOf(refs, this.queued).map(({ id }) => id)
    this.available = await this.remote.gather([...tips, ...entries], this.fetchedTips)
    this.fetchedTips = tips.filter((id) => this.available.has(id))
    const landed = await this.ledger.find(refs)
    // Nobody would apply the entry again, but it is ours to clear away.
    if (landed && isParked) await this.ticket.withdraw(() => this.look(true)).catch(() => undefined)
    return landed
  }

  /** Judges a failed push by what the remote shows now. Throws if trying again cannot help. */
  private async shouldQueueAfter(rejection: Rejection, refs: Refs): Promise<boolean> {
    const { failure, updates } = rejection
    const { endpoint } = this.options
    const lostRace = this.hasMoved(rejection.refs, refs)
    this.stalls = lostRace ? 0 : this.stalls + 1
    if (
      isPermanent(failure) ||
      (failure.kind === 'unknown' && this.stalls >= MAX_UNKNOWN_FAILURES)
    ) {
      const names = updates.filter(({ to }) => to !== undefined).map(({ ref }) => ref)
      if (names.length === updates.length) throw endpoint.cannotPush(names, failure)
      // The server may object only to the queue, or to another writer's change.
      await this.leaveQueue(failure.detail)
      return this.ticket !== undefined
    }
    if (lostRace) this.losses++
    endpoint.log(
      lostRace ? 'Another writer got there first.' : `The push will be retried: ${failure.detail}`,
    )
    return this.ticket?.outstanding !== undefined || (lostRace && this.mayPark())
  }

  private mayPark(): boolean {
    const hasTime = this.options.endpoint.clock.remaining() > 3 * timeToWithdraw(this.round)
    return this.ticket !== undefined && this.queued !== undefined && hasTime
  }

  /** Returns the refs if the change has left the queue; otherwise the next push needs a new look. */
  private async waitInQueue(refs: Refs): Promise<Refs | undefined> {
    const { ticket } = this
    if (!ticket || this.queued === undefined) return undefined
    if (!ticket.observe(refs) && this.mayPark()) {
      this.attempts++
      if (!(await ticket.park(refs))) {
        await this.leaveQueue('the server does not take the parked change')
        return undefined
      }
      this.options.endpoint.log('The change is in the queue.')
    }
    const last = await ticket.wait(() => this.look(false), this.round)
    return ticket.outstanding === undefined ? last : undefined
  }

  private async leaveQueue(reason: string): Promise<void> {
    this.options.endpoint.log(`Going on without the queue: ${reason}`)
    this.queued = undefined
    this.stalls = 0
    if (this.ticket?.outstanding !== undefined) await this.ticket.withdraw(() => this.look(true))
  }

  /** What is parked goes first, then our own change. */
  private async plan(refs: Refs): Promise<{ outcome: Outcome<Result>; updates: RefUpdate[] }> {
    const { objects, history } = this.remote
    const tips: Refs = new Map([...refs].filter(([ref]) => this.isOurs(ref)))
    const drained = await this.drainOthers(refs)
    if (this.queued !== undefined && drained.tip !== undefined) tips.set(this.queued, drained.tip)

    const commit = commitMaker(objects, this.options.authoring, this.id)
    const plan = await this.job.plan({ objects, history, tips, commit })
    const outcome = settle(tips, plan)
    this.ledger.record(refs, plan.updates, outcome)
    const moves = [...outcome.tips]
      .map(([ref, to]) => ({ ref, from: refs.get(ref), to }))
      .filter(({ from, to }) => from !== to)
    const ownEntry = this.queued === undefined ? undefined : this.ticket?.observe(refs)
    return { outcome, updates: [...moves, ...drained.deletions, ...(ownEntry ? [ownEntry] : [])] }
  }

  private async drainOthers(refs: Refs): Promise<Omit<Drained, 'skipped'>> {
    const ref = this.queued
    if (ref === undefined) return { tip: undefined, deletions: [] }
    const entries = entriesOf(refs, ref).filter(
      (entry) => this.available.has(entry.id) && entry.ref !== this.ticket?.outstanding,
    )
    const drained = await drain(this.remote, { ref, tip: refs.get(ref) }, entries)
    for (const entry of drained.skipped) {
      this.options.endpoint.log(`Leaving ${entry.ref} in the queue: ${entry.reason}`)
    }
    return drained
  }

  private async push(refs: Refs, updates: RefUpdate[]): Promise<Failure | undefined> {
    const earlier = this.unansweredOn
    this.attempts++
    this.unansweredOn = refs
    const failure = await this.remote.push({ updates, atomic: updates.length > 1 })
    if (failure && (isPermanent(failure) || failure.kind === 'race')) this.unansweredOn = earlier
    this.lastFailure = failure
    return failure
  }

  private async pauseAfter(failure: Failure): Promise<void> {
    const { clock } = this.options.endpoint
    if (isPermanent(failure)) return
    if (failure.kind !== 'race' || this.stalls > 0) return backOff(clock, this.stalls)
    if (this.mayPark()) return
    const window = Math.min(this.round * 2 ** Math.min(this.losses, 4), clock.remaining() / 4)
    await clock.sleep(window * clock.random())
  }

  private hasMoved(before: Refs, now: Refs): boolean {
    return [...before.keys(), ...now.keys()].some(
      (ref) => this.isOurs(ref) && before.get(ref) !== now.get(ref),
    )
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
    let parkedAt = this.ticket?.outstanding
    if (this.ticket && parkedAt !== undefined) {
      try {
        const landed = await this.findLanded(await this.ticket.withdraw(() => this.look(true)))
        if (landed) return landed
        parkedAt = this.ticket.outstanding
      } catch {
        // The first failure is the one to report.
      }
    }
    const remarks = [
      hasCode(cause, 'timeout') &&
        this.lastFailure &&
        `The last push said: ${this.lastFailure.detail}`,
      parkedAt !== undefined &&
        `The change is parked at ${parkedAt} and will land with the next write, if it has not yet.`,
      this.unansweredOn && 'A push had no clear answer, so the change may have landed.',
    ].filter((remark) => typeof remark === 'string')
    throw remarks.length > 0 ? withRemark(cause, remarks.join('\n')) : cause
  }
}
