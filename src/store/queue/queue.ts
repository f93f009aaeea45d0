import type { Refs, RefUpdate } from '../../git/transport/transport.js'
import type { Oid } from '../../notes/objects.js'
import { messageFor, type Authoring } from '../authoring.js'
import type { DeliveryState } from '../publish/delivery-state.js'
import type { PublishTarget } from '../publish/target.js'
import type { FailurePolicy } from '../remote/failure-policy.js'
import type { QueueableWork } from '../store.js'
import { deletionOf, applyQueue, queueRefsIn, queueGlob, type AppliedQueue } from './apply-queue.js'
import { isQueueable } from './change-format.js'
import { OwnChange, timeToWithdraw } from './own-change.js'

export interface QueueOptions {
  /** The notes ref whose queue of changes to use, or undefined to use no queue. */
  ref: string | undefined
  id: string
  queueable: QueueableWork | undefined
  authoring: Authoring
  policy: FailurePolicy
  delivery: DeliveryState
}

export interface Batch {
  /** The new tip of the notes ref, with the changes of other writers applied. */
  tips: Refs
  /**
   * The refs under `refs/notes-queue/` to delete in the push: those of the other writers' changes
   * that were applied. The ref of our own queued change is included too, unless `goesAlone` is set.
   */
  deletions: RefUpdate[]
  /**
   * True if this push has room only for other writers' changes, because the server limits the
   * number of refs in a push. Our own change then follows in a later push.
   */
  goesAlone: boolean
}

/**
 * Lets many writers push to one notes ref. A writer whose push is rejected because another was
 * faster stores its change in a ref under `refs/notes-queue/`. Whoever pushes next commits the
 * stored changes along with its own. This class both stores our change and commits those of others.
 */
export class Queue {
  private readonly ownChange: OwnChange | undefined
  /**
   * The notes ref whose queue we use. It becomes undefined if the server refuses to create or
   * delete refs under `refs/notes-queue/`.
   */
  private ref: string | undefined
  private lastApplied: AppliedQueue | undefined
  /**
   * Some servers take only a few refs in a push, so committing all queued changes takes several
   * pushes. This holds the names of the refs that were queued when we found that out. Changes
   * queued later are left to other writers, or they could delay our own change for ever.
   */
  private backlog: ReadonlySet<string> | undefined
  enqueueAttempts = 0

  constructor(
    private readonly remote: PublishTarget,
    private readonly options: QueueOptions,
  ) {
    const { ref, id, queueable, authoring, policy, delivery } = options
    this.ref = ref
    if (ref !== undefined && queueable && isQueueable(queueable.changes) && !authoring.sign) {
      const change = {
        id,
        ref,
        message: messageFor(authoring, queueable.subject),
        changes: queueable.changes,
      }
      this.ownChange = new OwnChange(remote, policy.clock, change, authoring, delivery)
    }
  }

  /** The glob that matches the queue's refs, or nothing if no queue is used. */
  get patterns(): string[] {
    return this.options.ref === undefined ? [] : [queueGlob(this.options.ref)]
  }

  private get queuedAt(): string | undefined {
    return this.options.delivery.queueRef?.ref
  }

  /**
   * Notes whether the remote's `refs` still include our queued change. Returns the ids of the
   * commits that hold the queued changes of all writers.
   */
  observe(refs: Refs): Oid[] {
    this.options.delivery.listed(refs)
    return this.ref === undefined ? [] : queueRefsIn(refs, this.ref).map(({ id }) => id)
  }

  /** True if we have gone through the queued changes and found none that could not be applied. */
  get isClear(): boolean {
    return this.ref !== undefined && this.lastApplied?.skipped.length === 0
  }

  mayEnqueue(round: number): boolean {
    const hasTime = this.options.policy.clock.remaining() > 2 * timeToWithdraw(round)
    return (
      this.ownChange !== undefined &&
      this.ref !== undefined &&
      hasTime &&
      !this.lastApplied?.hadAlreadyApplied
    )
  }

  /**
   * Commits the queued changes of other writers, without pushing. Each change means one queue ref
   * to delete in the push, so at most `mostDeletions` are applied.
   */
  async applyOthers(refs: Refs, fetched: ReadonlySet<Oid>, mostDeletions: number): Promise<Batch> {
    const { ref } = this
    if (ref === undefined) return { tips: new Map(), deletions: [], goesAlone: false }
    const ownRef = this.options.delivery.listed(refs)
    const queueRefs = queueRefsIn(refs, ref)
    if (mostDeletions < Infinity) this.backlog ??= new Set(queueRefs.map((queued) => queued.ref))
    const others = queueRefs.filter(
      (queued) =>
        fetched.has(queued.id) &&
        queued.ref !== ownRef?.ref &&
        (this.backlog?.has(queued.ref) ?? true),
    )
    this.lastApplied = await applyQueue(
      this.remote,
      { ref, tip: refs.get(ref) },
      others,
      mostDeletions,
    )
    const { tip, deletions, skipped, hasMore } = this.lastApplied
    for (const queued of skipped)
      this.options.policy.log(`Leaving ${queued.ref} in the queue: ${queued.reason}`)
    const goesAlone =
      mostDeletions < Infinity && (hasMore || (!!ownRef && deletions.length >= mostDeletions))
    return {
      tips: new Map(tip === undefined ? [] : [[ref, tip]]),
      deletions: ownRef && !goesAlone ? [...deletions, deletionOf(ownRef)] : deletions,
      goesAlone,
    }
  }

  /**
   * After a failed push, tells whether to wait for another writer to apply our change from the
   * queue, rather than push again at once.
   */
  shouldWait(lostRace: boolean, round: number): boolean {
    return (
      this.ref !== undefined &&
      (this.queuedAt !== undefined || (lostRace && this.mayEnqueue(round)))
    )
  }

  /**
   * Queues our change and waits for another writer to apply it. Returns the remote's refs if the
   * change has left the queue, or undefined if we should push the change ourselves.
   */
  async wait(refs: Refs, round: number): Promise<Refs | undefined> {
    const { ownChange } = this
    if (!ownChange) return undefined
    if (!this.options.delivery.listed(refs) && this.mayEnqueue(round)) {
      this.enqueueAttempts++
      if (!(await ownChange.enqueue(refs))) {
        await this.leave('the server does not let this change be queued.')
        return undefined
      }
      this.options.policy.log('The change is in the queue. Waiting until it has landed.')
    }
    const last = await ownChange.wait(round)
    return this.queuedAt === undefined ? last : undefined
  }

  /**
   * Stops using the queue, so that later pushes carry only our own change. Call it when the server
   * has refused even a push with just one queued change. `refusal` is the server's message.
   */
  leaveUnapplied(refusal: string): Promise<void> {
    const lastWords = refusal.split('\n').at(-1) ?? ''
    return this.leave(
      `the server refused a push that applies queued changes (${lastWords}). Allow deleting refs/notes-queue/* ` +
        '(RW+ in gitolite), or turn "queue" off.',
    )
  }

  /**
   * Takes our change out of the queue, and returns the latest listing of the notes ref and its
   * queue. Returns undefined, without a request, if the change is known not to be queued.
   */
  async withdraw(): Promise<Refs | undefined> {
    return this.options.delivery.mayBeQueued ? this.ownChange?.withdraw() : undefined
  }

  private async leave(reason: string): Promise<void> {
    this.options.policy.log(`Going on without the queue: ${reason}`)
    this.ref = undefined
    await this.withdraw()
  }
}
