import { backOff, type Clock } from '../../base/clock.js'
import { NotesError } from '../../base/errors.js'
import { isPermanent, isRefusal } from '../../git/transport/failures.js'
import type { Refs } from '../../git/transport/transport.js'
import { formatCommit } from '../../notes/commit-format.js'
import { EMPTY } from '../../notes/text.js'
import type { Authoring } from '../authoring.js'
import type { DeliveryState } from '../publish/delivery-state.js'
import type { PublishTarget } from '../publish/target.js'
import { MAX_UNKNOWN_FAILURES } from '../remote/failure-policy.js'
import { deletionOf, queueRefsIn, queueGlob, queuePrefix, type QueueRef } from './apply-queue.js'
import { formatQueuedChange, type QueuedChange } from './change-format.js'

/**
 * After about this many pushes by other writers that left our queued change unapplied, we stop
 * waiting for them. We then apply the change ourselves, to see the error if it has one.
 */
const MAX_PASSED_OVER = 3
/**
 * The milliseconds between the first checks on whether our queued change was applied. The interval
 * then grows, but is capped at the time that our last try at pushing took.
 */
const FIRST_POLL_INTERVAL = 2000
/**
 * While our change is queued, we poll the remote at an interval of this many milliseconds for each
 * queued change. All waiting writers together then stay near GitHub's advised 15 reads a second.
 */
const POLL_INTERVAL_PER_WAITER = 66
/**
 * The most milliseconds that we assume another writer needs for a push. We estimate that time from
 * our own last push, which may have been unusually slow. Without this cap, we could spend our whole
 * timeout waiting for a writer that is ahead of us in the queue but has been killed.
 */
const LONGEST_USUAL_ROUND = 15_000

/**
 * Puts our change to the notes in the remote's queue, waits for another writer to apply it, and can
 * take it out again.
 */
export class OwnChange {
  constructor(
    private readonly remote: PublishTarget,
    private readonly clock: Clock,
    private readonly change: Omit<QueuedChange, 'base'>,
    private readonly authoring: Authoring,
    private readonly delivery: DeliveryState,
  ) {}

  /**
   * Pushes the change as a new ref under `refs/notes-queue/`, and returns false if the server will
   * not take it. `refs` must give a tip of the notes ref that is known not to contain the change.
   */
  async enqueue(refs: Refs): Promise<boolean> {
    const queueRef = this.delivery.queueRef ?? (await this.write(refs))
    const updates = [{ ref: queueRef.ref, from: undefined, to: queueRef.id }]
    const onRefusal = this.delivery.enqueuing(queueRef)
    let isSent = false as boolean
    const onSend = (): void => void (isSent = true)
    // Use `--atomic` even for this one ref, so that a server without atomic pushes refuses the
    // push. Applying a queued change takes an atomic push, so there it would stay queued for ever.
    const failure = await this.remote.push({ updates, atomic: true, onSend })
    if (!failure) this.delivery.confirmQueued()
    else if (!isSent || isRefusal(failure)) onRefusal()
    return !failure || !(isPermanent(failure) || failure.kind === 'unknown')
  }

  /**
   * Waits until another writer has taken our change from the queue, or until we should apply the
   * queue ourselves. We should once the notes ref has not moved for a while: the further back our
   * change is in the queue, the longer. `round` is the milliseconds that one try at pushing takes.
   */
  async wait(round: number): Promise<Refs> {
    const { clock } = this
    const target = this.change.ref
    const tipsSeen = new Set<string | undefined>()
    let movedAt = clock.now()
    let queueLength = 1
    for (let polls = 0; ; polls++) {
      if (clock.remaining() < timeToWithdraw(round)) {
        throw new NotesError('timeout', `Timed out in the queue of ${target}. Raise "timeout".`)
      }
      const interval = Math.min(
        round,
        Math.max(FIRST_POLL_INTERVAL * 1.3 ** polls, queueLength * POLL_INTERVAL_PER_WAITER),
      )
      const pause = interval * (polls === 0 ? 0.5 : 1) * (0.5 + clock.random())
      await clock.sleep(Math.min(pause, clock.remaining() - timeToWithdraw(round)))
      const refs = await this.listRefs(false)
      const queueRef = this.delivery.listed(refs)
      if (!queueRef) return refs
      if (!tipsSeen.has(refs.get(target))) movedAt = clock.now()
      tipsSeen.add(refs.get(target))
      const queueRefs = queueRefsIn(refs, target)
      queueLength = queueRefs.length
      const place = queueRefs.findIndex(({ ref }) => ref === queueRef.ref)
      const patience = Math.min(round, LONGEST_USUAL_ROUND) * 2 * Math.log2(place + 1)
      if (tipsSeen.size > MAX_PASSED_OVER || clock.now() - movedAt >= patience) return refs
    }
  }

  /**
   * Deletes the ref that holds our queued change, if it is still there. Returns the latest listing
   * of the notes ref and its queue.
   */
  async withdraw(): Promise<Refs> {
    for (let failures = 0; ; failures++) {
      const refs = await this.listRefs(true)
      const queueRef = this.delivery.listed(refs)
      if (!queueRef || failures >= MAX_UNKNOWN_FAILURES) return refs
      const failure = await this.remote.push({ updates: [deletionOf(queueRef)], atomic: false })
      if (failure && isPermanent(failure)) return refs
      if (failure) await backOff(this.clock, failures)
    }
  }

  private listRefs(beforePush: boolean): Promise<Refs> {
    const { ref } = this.change
    return this.remote.list([ref, queueGlob(ref)], beforePush)
  }

  private async write(refs: Refs): Promise<QueueRef> {
    const { objects } = this.remote
    const { ref } = this.change
    const message = formatQueuedChange({ ...this.change, base: refs.get(ref) })
    const fields = { tree: objects.write('tree', EMPTY), parents: [], message }
    const id = objects.write(
      'commit',
      formatCommit({ ...fields, ...(await this.authoring.identity()) }),
    )
    const time = Math.floor(this.clock.now()).toString(16).padStart(12, '0')
    return { ref: `${queuePrefix(ref)}${time}-${id.slice(0, 16)}`, id }
  }
}

/**
 * Returns the milliseconds to reserve for deleting our change from the remote's queue. That takes
 * three requests (list the refs, push, list again), and we allow for one retry.
 */
export function timeToWithdraw(round: number): number {
  return Math.min(4 * round, 30_000)
}
