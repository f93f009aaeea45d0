import { randomBytes } from 'node:crypto'
import { hasCode, withRemark } from '../../base/errors.js'
import { isRefusal, type Failure } from '../../git/transport/failures.js'
import type { Refs, RefUpdate } from '../../git/transport/transport.js'
import type { Commit } from '../../notes/commit-format.js'
import type { Oid } from '../../notes/objects.js'
import { commitMaker, type Authoring } from '../authoring.js'
import { Queue } from '../queue/queue.js'
import type { FailurePolicy } from '../remote/failure-policy.js'
import { outcomeOfPlan, type Applied, type Job } from '../store.js'
import { ChangeFinder } from './change-finder.js'
import { DeliveryState } from './delivery-state.js'
import { PushRetries } from './push-retries.js'
import type { PublishTarget } from './target.js'
import { TipFetcher } from './tip-fetcher.js'

export interface PublishOptions {
  policy: FailurePolicy
  authoring: Authoring
  queue: boolean
  dryRun: boolean
}

type Outcome<Result> = Omit<Applied<Result>, 'attempts'>

interface Rejection {
  failure: Failure
  updates: RefUpdate[]
  /** The remote's refs as they were listed before the rejected push. */
  refs: Refs
}

/** What one pass of the retry loop in `pushUntilLanded` hands to the next pass. */
interface Round<Result> {
  /** The result of the write. It is set once there is nothing left to push. */
  landed?: Outcome<Result> | undefined
  rejected?: Rejection
  /**
   * The remote's refs as last listed while we waited for another writer to apply our queued change.
   * It is set only if the ref that held that change was gone from the list.
   */
  seen?: Refs | undefined
}

/** What the remote held at one moment. */
interface View<Result> {
  time: number
  refs: Refs
  /**
   * The commits that were fetched: the tips of the notes refs, and those that hold queued changes.
   */
  fetched: ReadonlySet<Oid>
  /** The latest tips of the remote's refs whose history is known not to contain our change. */
  searched: Refs
  landed?: Outcome<Result> | undefined
}

interface Push<Result> {
  updates: RefUpdate[]
  /** The result to report if this push succeeds, or undefined if more pushes have to follow. */
  outcome?: Outcome<Result> | undefined
}

type Step = 'push' | 'wait-in-queue' | 'leave-queue'

/**
 * Makes the commits that `job` describes and pushes them. Failed pushes are retried, but the same
 * change is never committed to the remote twice. Throws if it has to give up.
 */
export function publish<Result>(
  remote: PublishTarget,
  job: Job<Result>,
  options: PublishOptions,
): Promise<Applied<Result>> {
  return new Publication(remote, job, options).run()
}

class Publication<Result> {
  private readonly id: string
  private readonly delivery = new DeliveryState()
  private readonly tipFetcher: TipFetcher
  private readonly changeFinder: ChangeFinder<Outcome<Result>>
  private readonly queue: Queue
  private readonly retries: PushRetries

  constructor(
    private readonly remote: PublishTarget,
    private readonly job: Job<Result>,
    private readonly options: PublishOptions,
  ) {
    const { delivery } = this
    this.id = job.id ?? randomBytes(16).toString('hex')
    this.tipFetcher = new TipFetcher(remote, options.policy, job.refs)
    this.changeFinder = new ChangeFinder(remote, this.id, (commit, ref) => this.replay(commit, ref))
    const ref = options.queue && !options.dryRun ? job.target : undefined
    const { queueable } = job
    this.queue = new Queue(remote, { ...options, ref, id: this.id, queueable, delivery })
    this.retries = new PushRetries(options.policy.clock)
  }

  async run(): Promise<Applied<Result>> {
    const outcome = await this.pushUntilLanded().catch((error: unknown) =>
      this.withdrawOrFail(error),
    )
    const { retries, queue } = this
    return {
      ...outcome,
      attempts: retries.pushes + queue.enqueueAttempts,
      isQueueClear: queue.isClear,
    }
  }

  private async pushUntilLanded(): Promise<Outcome<Result>> {
    let last: Round<Result> = {}
    while (!last.landed) {
      const view = await this.look(last)
      if (view.landed) return view.landed
      const step = this.decide(view, last)
      last = await this.act(step, view, last)
    }
    return last.landed
  }

  /**
   * Lists the remote's refs, and checks whether our change is already on them, for example through
   * a push that seemed to fail.
   */
  private async look({ rejected, seen }: Round<Result>): Promise<View<Result>> {
    const { remote, job, queue, options, delivery } = this
    // `seen` holds the refs as listed while our change waited in the queue. If their history has
    // our change, we are done. If not, list the refs again, as that list may have been out of date.
    const polled = seen && (await this.search(seen))
    if (polled?.landed) return polled
    const time = options.policy.clock.now()
    const refs = await remote.list([...job.refs, ...queue.patterns], !options.dryRun)
    // If another writer merely pushed first, we will queue our change, and need not fetch that
    // writer's commits. A queued change must name a notes commit that is known not to contain it,
    // so we use the tips from before our failed push.
    if (rejected && this.canEnqueueWithoutFetch(rejected, refs))
      return { time, refs, fetched: new Set(), searched: rejected.refs }
    const view = { ...(await this.search(refs)), time }
    if (!view.landed) delivery.searched((tips) => this.tipFetcher.hasMoved(tips, refs))
    return view
  }

  /** Chooses the next step by what the remote shows now, and throws if trying again cannot help. */
  private decide({ refs, searched }: View<Result>, { rejected }: Round<Result>): Step {
    if (!rejected) return 'push'
    const { retries, queue, options } = this
    const { failure, updates } = rejected
    const lostRace = this.tipFetcher.hasMoved(rejected.refs, refs)
    const trend = retries.trend(failure, lostRace)
    // The failed push also carried queued changes and deleted their refs under `refs/notes-queue/`.
    // The server may object only to the number of refs, to deletions, or to another writer's
    // change. So retry with fewer queued changes, and in the end with none.
    if (trend !== 'passing' && updates.some(({ to }) => to === undefined))
      return retries.shrink(failure, updates.length, 2) ? 'push' : 'leave-queue'
    if (trend === 'hopeless') {
      const divides = this.job.isDivisible && ['too-many-refs', 'not-atomic'].includes(failure.kind)
      if (divides && retries.shrink(failure, updates.length, 1)) return 'push'
      if (retries.deservesSecondChance(failure, lostRace)) return 'push'
      throw options.policy.cannotPush(
        updates.map(({ ref }) => ref),
        failure,
      )
    }
    options.policy.log(
      lostRace ? 'Another writer got there first.' : `The push will be retried: ${failure.detail}`,
    )
    return searched !== refs || queue.shouldWait(lostRace, retries.round) ? 'wait-in-queue' : 'push'
  }

  private async act(step: Step, view: View<Result>, last: Round<Result>): Promise<Round<Result>> {
    const { queue, retries, options } = this
    if (step === 'wait-in-queue') return { seen: await queue.wait(view.searched, retries.round) }
    if (step === 'leave-queue') {
      await queue.leaveUnapplied(last.rejected?.failure.detail ?? '')
      return {}
    }
    const { refs } = view
    const { outcome, updates } = await this.plan(view)
    if (outcome && options.dryRun) return { landed: { ...outcome, tips: refs, changed: false } }
    const failure = updates.length > 0 ? await this.push(refs, { updates, outcome }) : undefined
    if (!failure) return { landed: outcome }
    if (await options.policy.waitForToken(failure, 'write')) return {}
    await retries.afterFailure(failure, view.time, () => queue.mayEnqueue(retries.round))
    return { rejected: { failure, updates, refs } }
  }

  /** Fetches the new commits of the notes refs, and looks for our change among them. */
  private async search(refs: Refs): Promise<View<Result>> {
    const time = this.options.policy.clock.now()
    const fetched = await this.tipFetcher.fetch(refs, this.queue.observe(refs))
    const landed = await this.changeFinder.find(refs)
    // Our change has reached the notes ref, but its copy under `refs/notes-queue/` is still there.
    // Delete the copy, just to tidy up: no writer would apply it a second time.
    if (landed && this.delivery.queueRef) await this.queue.withdraw().catch(() => undefined)
    return { time, refs, searched: refs, fetched, landed }
  }

  private canEnqueueWithoutFetch({ failure, refs }: Rejection, now: Refs): boolean {
    const isOrdinaryLoss = failure.kind === 'race' && this.delivery.at === 'not-sent'
    return (
      isOrdinaryLoss &&
      this.tipFetcher.hasMoved(refs, now) &&
      this.queue.mayEnqueue(this.retries.round)
    )
  }

  /** Plans the next push, which applies the queued changes first and then our own. */
  private async plan({ refs, fetched }: View<Result>): Promise<Push<Result>> {
    const { objects, history } = this.remote
    const { mostRefs } = this.retries
    const movesTo = (tips: Refs): RefUpdate[] =>
      [...tips]
        .map(([ref, to]) => ({ ref, from: refs.get(ref), to }))
        .filter(({ from, to }) => from !== to)
    const batch = await this.queue.applyOthers(refs, fetched, mostRefs - 1)
    if (batch.goesAlone) return { updates: [...movesTo(batch.tips), ...batch.deletions] }

    const tips = new Map([...this.tipFetcher.tipsIn(refs), ...batch.tips])
    const commit = commitMaker(objects, this.options.authoring, this.id)
    const plan = await this.job.plan({ objects, history, tips, commit })
    const outcome = outcomeOfPlan(tips, plan)
    const moves = movesTo(outcome.tips)
    if (moves.length > mostRefs) {
      this.changeFinder.forget()
      return { updates: moves.slice(0, mostRefs) }
    }
    this.changeFinder.record(refs, plan.updates, outcome)
    return { outcome, updates: [...moves, ...batch.deletions] }
  }

  private async push(refs: Refs, { updates, outcome }: Push<Result>): Promise<Failure | undefined> {
    let onRefusal: (() => void) | undefined
    const onSend = (): void => {
      if (outcome) onRefusal ??= this.delivery.sent(refs)
    }
    const failure = await this.remote.push({ updates, atomic: updates.length > 1, onSend })
    this.retries.count(failure)
    if (failure && isRefusal(failure)) onRefusal?.()
    if (failure || !outcome?.changed) return failure
    // Some servers report success without moving the ref, so check that it moved. If the check
    // itself fails, assume that the push succeeded.
    const isRefuted = await this.isOkRefuted(updates).catch(() => false)
    return isRefuted
      ? { kind: 'race', detail: 'the server said ok, and did not move the ref' }
      : undefined
  }

  private async isOkRefuted(updates: readonly RefUpdate[]): Promise<boolean> {
    if (await this.remote.isOkFinal()) return false
    const refs = await this.remote.list(this.job.refs)
    if (updates.every(({ ref, to }) => refs.get(ref) === to)) return false
    await this.tipFetcher.fetch(refs)
    return !(await this.changeFinder.find(refs))
  }

  /**
   * Computes the result to report when another writer has committed our queued change. It runs
   * `job.plan` on the parent of that writer's commit, and pushes nothing.
   */
  private async replay({ id, parents: [parent] }: Commit, ref: string): Promise<Outcome<Result>> {
    const { objects, history } = this.remote
    const tips: Refs = new Map(parent === undefined ? [] : [[ref, parent]])
    const commit = (): Promise<Oid> => Promise.resolve(id)
    return outcomeOfPlan(tips, await this.job.plan({ objects, history, tips, commit }))
  }

  /**
   * Gives up after the error `cause`, and first deletes our change from the remote's queue. If the
   * change turns out to be on the notes ref already, this returns its result. Otherwise it throws
   * `cause`, with a warning if the change could still be applied later.
   */
  private async withdrawOrFail(cause: unknown): Promise<Outcome<Result>> {
    try {
      const refs = await this.queue.withdraw()
      const landed = refs && (await this.search(refs)).landed
      if (landed) return landed
      if (refs) this.delivery.searched((tips) => this.tipFetcher.hasMoved(tips, refs))
    } catch {
      // Ignore this error: `cause`, which made us give up, is the one to report.
    }
    const last = hasCode(cause, 'timeout') ? this.retries.lastFailure : undefined
    const remarks = [last && `The last push said: ${last.detail}`, this.delivery.warning]
    throw remarks.some(Boolean) ? withRemark(cause, remarks.filter(Boolean).join('\n')) : cause
  }
}
