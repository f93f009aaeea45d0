import type { Refs, RefUpdate } from '../../git/transport/transport.js'
import type { Oid } from '../../notes/objects.js'
import { messageFor, type Authoring } from '../authoring.js'
import type { DeliveryState } from '../publish/delivery-state.js'
import type { PublishTarget } from '../publish/target.js'
import type { FailurePolicy } from '../remote/failure-policy.js'
import type { QueueableWork } from '../store.js'
import { deletionOf, drain, entriesOf, queueGlob, type Drained } from './apply-queue.js'
import { isQueueable } from './change-format.js'
import { OwnChange, timeToWithdraw } from './own-change.js'

export interface QueueOptions {
  /** Undefined for a run that does not use the queue. */
  ref: string | undefined
  id: string
  queueable: QueueableWork | undefined
  authoring: Authoring
  policy: FailurePolicy
  delivery: DeliveryState
}

export interface Batch {
  /** The new tip, with others' changes applied. */
  tips: Refs
  /** Of their entries, and of ours. */
  deletions: RefUpdate[]
  /** The server takes few refs in one push, so our own change has to follow in another. */
  goesAlone: boolean
}

/** One run's use of a notes ref's queue: draining others' changes, and parking its own. */
export class Queue {
  private readonly ownChange: OwnChange | undefined
  /** Unset once the server has refused the queue. */
  private ref: string | undefined
  private drained: Drained | undefined
  /** What was parked when pushes had to shrink. Later entries would keep our change waiting for ever. */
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

  /** What to list along with the notes ref. */
  get patterns(): string[] {
    return this.options.ref === undefined ? [] : [queueGlob(this.options.ref)]
  }

  private get queuedAt(): string | undefined {
    return this.options.delivery.entry?.ref
  }

  /** Takes note of whether our entry is still there, and returns the commits of all entries. */
  observe(refs: Refs): Oid[] {
    this.options.delivery.listed(refs)
    return this.ref === undefined ? [] : entriesOf(refs, this.ref).map(({ id }) => id)
  }

  /** Whether the last drain left nothing behind. */
  get isClear(): boolean {
    return this.ref !== undefined && this.drained?.skipped.length === 0
  }

  mayEnqueue(round: number): boolean {
    const hasTime = this.options.policy.clock.remaining() > 2 * timeToWithdraw(round)
    return (
      this.ownChange !== undefined &&
      this.ref !== undefined &&
      hasTime &&
      !this.drained?.hadAlreadyApplied
    )
  }

  /** Applies others' changes, as far as `most` deletions allow. */
  async drain(refs: Refs, fetched: ReadonlySet<Oid>, most: number): Promise<Batch> {
    const { ref } = this
    if (ref === undefined) return { tips: new Map(), deletions: [], goesAlone: false }
    const own = this.options.delivery.listed(refs)
    const entries = entriesOf(refs, ref)
    if (most < Infinity) this.backlog ??= new Set(entries.map((entry) => entry.ref))
    const others = entries.filter(
      (entry) =>
        fetched.has(entry.id) && entry.ref !== own?.ref && (this.backlog?.has(entry.ref) ?? true),
    )
    this.drained = await drain(this.remote, { ref, tip: refs.get(ref) }, others, most)
    const { tip, deletions, skipped, hasMore } = this.drained
    for (const entry of skipped)
      this.options.policy.log(`Leaving ${entry.ref} in the queue: ${entry.reason}`)
    const goesAlone = most < Infinity && (hasMore || (!!own && deletions.length >= most))
    return {
      tips: new Map(tip === undefined ? [] : [[ref, tip]]),
      deletions: own && !goesAlone ? [...deletions, deletionOf(own)] : deletions,
      goesAlone,
    }
  }

  /** Whether a run whose push has failed should wait here, rather than push again at once. */
  shouldWait(lostRace: boolean, round: number): boolean {
    return (
      this.ref !== undefined &&
      (this.queuedAt !== undefined || (lostRace && this.mayEnqueue(round)))
    )
  }

  /** Parks our change and waits. Returns the refs if it has left the queue, and nothing if it is our turn. */
  async wait(refs: Refs, round: number): Promise<Refs | undefined> {
    const { ownChange } = this
    if (!ownChange) return undefined
    if (!this.options.delivery.listed(refs) && this.mayEnqueue(round)) {
      this.enqueueAttempts++
      if (!(await ownChange.park(refs))) {
        await this.leave('the server does not take the parked change')
        return undefined
      }
      this.options.policy.log('The change is in the queue.')
    }
    const last = await ownChange.wait(round)
    return this.queuedAt === undefined ? last : undefined
  }

  /** Falls back to plain retries, after the server has refused the smallest push that drains. */
  leaveUnapplied(said: string): Promise<void> {
    const lastWords = said.split('\n').at(-1) ?? ''
    return this.leave(
      `the server refused to have it drained (${lastWords}). Allow deleting refs/notes-queue/* ` +
        '(RW+ in gitolite), or turn "queue" off.',
    )
  }

  /** Returns the refs as they then stand, if there may have been an entry to take back. */
  async withdraw(): Promise<Refs | undefined> {
    return this.options.delivery.mayBeQueued ? this.ownChange?.withdraw() : undefined
  }

  private async leave(reason: string): Promise<void> {
    this.options.policy.log(`Going on without the queue: ${reason}`)
    this.ref = undefined
    await this.withdraw()
  }
}
