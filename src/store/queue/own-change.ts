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
 * After this many pushes by others that leave our change in the queue, we apply it ourselves, to
 * learn what is wrong with it.
 */
const MAX_PASSED_OVER = 3
/** Where a push takes longer than this, polls start at this interval and then slow down. */
const MIN_POLL_INTERVAL = 2000
/**
 * Each waiting writer adds this many milliseconds to the interval between polls, so that all of
 * them together stay near the 15 reads a second that GitHub advises.
 */
const POLL_INTERVAL_PER_WAITER = 66
/**
 * A round of pushing that took longer than this fell into a busy moment. Waiting that long for each
 * writer ahead of us, who may have been killed, would use up the run's time.
 */
const LONGEST_USUAL_ROUND = 15_000

/** Puts a run's own change in the queue, waits for it to be applied, and can take it back. */
export class OwnChange {
  constructor(
    private readonly remote: PublishTarget,
    private readonly clock: Clock,
    private readonly change: Omit<QueuedChange, 'base'>,
    private readonly authoring: Authoring,
    private readonly delivery: DeliveryState,
  ) {}

  /**
   * Pushes the change to the queue, and returns false if the server will not take it. The notes ref
   * in `refs` must be known to lack the change.
   */
  async enqueue(refs: Refs): Promise<boolean> {
    const queueRef = this.delivery.queueRef ?? (await this.write(refs))
    const updates = [{ ref: queueRef.ref, from: undefined, to: queueRef.id }]
    const onRefusal = this.delivery.enqueuing(queueRef)
    let isSent = false as boolean
    const onSend = (): void => void (isSent = true)
    // The push is atomic because applying the queue needs atomic pushes. A server without them then
    // refuses to start a queue.
    const failure = await this.remote.push({ updates, atomic: true, onSend })
    if (!failure) this.delivery.confirmQueued()
    else if (!isSent || isRefusal(failure)) onRefusal()
    return !failure || !(isPermanent(failure) || failure.kind === 'unknown')
  }

  /**
   * Waits until our change has left the queue, or it is our turn to apply the queue. The owner of
   * the oldest change goes first. The others step in one after another, and only if the notes ref
   * does not move. `round` is how long one attempt to push takes.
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
        Math.max(MIN_POLL_INTERVAL * 1.3 ** polls, queueLength * POLL_INTERVAL_PER_WAITER),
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

  /** Deletes our queue ref if it is still there, and returns the refs as they then stand. */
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
 * Returns the time needed to take a change out of the queue: a listing, a push and another listing,
 * with room for one of them to fail.
 */
export function timeToWithdraw(round: number): number {
  return Math.min(4 * round, 30_000)
}
