import { randomBytes } from 'node:crypto'
import { isRefusal, type Failure } from '../git/transport/failures.js'
import type { Refs, RefUpdate } from '../git/transport/transport.js'
import type { Commit } from '../notes/commit-format.js'
import { hasCode, withRemark } from '../notes/errors.js'
import type { Oid } from '../notes/objects.js'
import { commitMaker, type Authoring } from './authoring.js'
import type { Endpoint } from './endpoint.js'
import { Ledger } from './ledger.js'
import { Lookout } from './lookout.js'
import { Pace } from './pace.js'
import { Queue } from './queue/queue.js'
import type { Remote } from './remote.js'
import { settle, type Applied, type Job } from './store.js'
import { Whereabouts } from './whereabouts.js'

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

/** What one round hands to the next. */
interface Round {
  rejected?: Rejection
  /** The refs of a poll that no longer showed our entry. */
  seen?: Refs | undefined
}

/** The remote at one moment. */
interface View<Result> {
  time: number
  refs: Refs
  /** The tips and queue entries that are at hand. */
  fetched: ReadonlySet<Oid>
  /** The newest refs that are known to be without our change. */
  searched: Refs
  landed?: Outcome<Result> | undefined
}

interface Push<Result> {
  updates: RefUpdate[]
  /** Undefined if more pushes have to follow. */
  outcome?: Outcome<Result> | undefined
}

type Step = 'push' | 'wait-in-queue' | 'leave-queue'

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
  private readonly whereabouts = new Whereabouts()
  private readonly lookout: Lookout
  private readonly ledger: Ledger<Outcome<Result>>
  private readonly queue: Queue
  private readonly pace: Pace

  constructor(
    private readonly remote: Remote,
    private readonly job: Job<Result>,
    private readonly options: PublishOptions,
  ) {
    const { whereabouts } = this
    this.id = job.id ?? randomBytes(16).toString('hex')
    this.lookout = new Lookout(remote, options.endpoint, job.refs)
    this.ledger = new Ledger(remote, this.id, (commit, ref) => this.replay(commit, ref))
    const ref = options.queue && !options.dryRun ? job.target : undefined
    const { parcel } = job
    this.queue = new Queue(remote, { ...options, ref, id: this.id, parcel, whereabouts })
    this.pace = new Pace(options.endpoint.clock)
  }

  async run(): Promise<Applied<Result>> {
    const outcome = await this.pushUntilLanded().catch((error: unknown) => this.retreat(error))
    const { pace, queue } = this
    return { ...outcome, attempts: pace.pushes + queue.parkings, isQueueClear: queue.isClear }
  }

  private async pushUntilLanded(): Promise<Outcome<Result>> {
    for (let last: Round = {}; ;) {
      const view = await this.look(last)
      if (view.landed) return view.landed
      const next = await this.act(this.decide(view, last), view, last)
      if ('result' in next) return next
      last = next
    }
  }

  private async look({ rejected, seen }: Round): Promise<View<Result>> {
    const { remote, job, queue, options, whereabouts } = this
    // A poll may come from a server that lags, so it can only prove that the change has landed.
    const polled = seen && (await this.search(seen))
    if (polled?.landed) return polled
    const time = options.endpoint.clock.now()
    const refs = await remote.list([...job.refs, ...queue.patterns], !options.dryRun)
    // A plain loser parks without fetching first. Its entry names the last tip that it searched.
    if (rejected && this.isPlainLoss(rejected, refs))
      return { time, refs, fetched: new Set(), searched: rejected.refs }
    const view = { ...(await this.search(refs)), time }
    if (!view.landed) whereabouts.searched((tips) => this.lookout.hasMoved(tips, refs))
    return view
  }

  /** Decides by what the remote shows now, and throws if trying again cannot help. */
  private decide({ refs, searched }: View<Result>, { rejected }: Round): Step {
    if (!rejected) return 'push'
    const { pace, queue, options } = this
    const { failure, updates } = rejected
    const lostRace = this.lookout.hasMoved(rejected.refs, refs)
    const outlook = pace.outlook(failure, lostRace)
    // The server may object only to the size of the push, the queue, or another writer's change.
    if (outlook !== 'passing' && updates.some(({ to }) => to === undefined))
      return pace.shrink(failure, updates.length, 2) ? 'push' : 'leave-queue'
    if (outlook === 'hopeless') {
      const divides = this.job.isDivisible && ['too-many-refs', 'not-atomic'].includes(failure.kind)
      if (divides && pace.shrink(failure, updates.length, 1)) return 'push'
      if (pace.deservesSecondChance(failure, lostRace)) return 'push'
      throw options.endpoint.cannotPush(
        updates.map(({ ref }) => ref),
        failure,
      )
    }
    options.endpoint.log(
      lostRace ? 'Another writer got there first.' : `The push will be retried: ${failure.detail}`,
    )
    return searched !== refs || queue.isPlaceToWait(lostRace, pace.round) ? 'wait-in-queue' : 'push'
  }

  private async act(step: Step, view: View<Result>, last: Round): Promise<Round | Outcome<Result>> {
    const { queue, pace, options } = this
    if (step === 'wait-in-queue') return { seen: await queue.wait(view.searched, pace.round) }
    if (step === 'leave-queue') {
      await queue.leaveUndrained(last.rejected?.failure.detail ?? '')
      return {}
    }
    const { refs } = view
    const { outcome, updates } = await this.plan(view)
    if (outcome && options.dryRun) return { ...outcome, tips: refs, changed: false }
    const failure = updates.length > 0 ? await this.push(refs, { updates, outcome }) : undefined
    if (!failure) return outcome ?? {}
    if (await options.endpoint.waitForToken(failure, 'write')) return {}
    await pace.afterFailure(failure, view.time, () => queue.mayPark(pace.round))
    return { rejected: { failure, updates, refs } }
  }

  /** Fetches what is new, and looks for our change in it. */
  private async search(refs: Refs): Promise<View<Result>> {
    const time = this.options.endpoint.clock.now()
    const fetched = await this.lookout.fetch(refs, this.queue.observe(refs))
    const landed = await this.ledger.find(refs)
    // Nobody would apply the entry again, but it is ours to clear away.
    if (landed && this.whereabouts.entry) await this.queue.withdraw().catch(() => undefined)
    return { time, refs, searched: refs, fetched, landed }
  }

  private isPlainLoss({ failure, refs }: Rejection, now: Refs): boolean {
    const isClear = failure.kind === 'race' && this.whereabouts.at === 'home'
    return isClear && this.lookout.hasMoved(refs, now) && this.queue.mayPark(this.pace.round)
  }

  /** What is parked goes first, then our own change. */
  private async plan({ refs, fetched }: View<Result>): Promise<Push<Result>> {
    const { objects, history } = this.remote
    const { mostRefs } = this.pace
    const movesTo = (tips: Refs): RefUpdate[] =>
      [...tips]
        .map(([ref, to]) => ({ ref, from: refs.get(ref), to }))
        .filter(({ from, to }) => from !== to)
    const drained = await this.queue.drain(refs, fetched, mostRefs - 1)
    if (drained.goesAlone) return { updates: [...movesTo(drained.tips), ...drained.deletions] }

    const tips = new Map([...this.lookout.tipsIn(refs), ...drained.tips])
    const commit = commitMaker(objects, this.options.authoring, this.id)
    const plan = await this.job.plan({ objects, history, tips, commit })
    const outcome = settle(tips, plan)
    const moves = movesTo(outcome.tips)
    if (moves.length > mostRefs) {
      this.ledger.forget()
      return { updates: moves.slice(0, mostRefs) }
    }
    this.ledger.record(refs, plan.updates, outcome)
    return { outcome, updates: [...moves, ...drained.deletions] }
  }

  private async push(refs: Refs, { updates, outcome }: Push<Result>): Promise<Failure | undefined> {
    let onRefusal: (() => void) | undefined
    const onSend = (): void => {
      if (outcome) onRefusal ??= this.whereabouts.sent(refs)
    }
    const failure = await this.remote.push({ updates, atomic: updates.length > 1, onSend })
    this.pace.count(failure)
    if (failure && isRefusal(failure)) onRefusal?.()
    if (failure || !outcome?.changed) return failure
    // A look that fails refutes nothing.
    const isRefuted = await this.isOkRefuted(updates).catch(() => false)
    return isRefuted
      ? { kind: 'race', detail: 'the server said ok, and did not move the ref' }
      : undefined
  }

  private async isOkRefuted(updates: readonly RefUpdate[]): Promise<boolean> {
    if (await this.remote.isOkFinal()) return false
    const refs = await this.remote.list(this.job.refs)
    if (updates.every(({ ref, to }) => refs.get(ref) === to)) return false
    await this.lookout.fetch(refs)
    return !(await this.ledger.find(refs))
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
      const landed = refs && (await this.search(refs)).landed
      if (landed) return landed
      if (refs) this.whereabouts.searched((tips) => this.lookout.hasMoved(tips, refs))
    } catch {
      // The first failure is the one to report.
    }
    const last = hasCode(cause, 'timeout') ? this.pace.lastFailure : undefined
    const remarks = [last && `The last push said: ${last.detail}`, this.whereabouts.warning]
    throw remarks.some(Boolean) ? withRemark(cause, remarks.filter(Boolean).join('\n')) : cause
  }
}
