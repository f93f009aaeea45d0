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
import { deletionOf, entriesOf, queueGlob, queuePrefix, type Entry } from './apply-queue.js'
import { formatQueuedChange, type QueuedChange } from './change-format.js'

/** After this many other pushes without our change, we see for ourselves what is wrong with it. */
const MAX_PASSED_OVER = 3
/** Where pushes are slower than this, polls start at this pace and slow down. */
const MIN_POLL_INTERVAL = 2000
/** For each waiter, so that all together stay near the 15 reads a second that GitHub advises. */
const POLL_SHARE = 66
/** A longer round was a busy moment. Waiting that long behind killed writers would use up the time. */
const LONGEST_USUAL_ROUND = 15_000

/** A run's own entry in the queue: parking its change, waiting there, and taking it back. */
export class OwnChange {
  constructor(
    private readonly remote: PublishTarget,
    private readonly clock: Clock,
    private readonly change: Omit<QueuedChange, 'base'>,
    private readonly authoring: Authoring,
    private readonly delivery: DeliveryState,
  ) {}

  /** False if the server will not have it. `refs` are known to be without the change. */
  async park(refs: Refs): Promise<boolean> {
    const entry = this.delivery.entry ?? (await this.write(refs))
    const updates = [{ ref: entry.ref, from: undefined, to: entry.id }]
    const onRefusal = this.delivery.enqueuing(entry)
    let isSent = false as boolean
    const onSend = (): void => void (isSent = true)
    // Atomic, so that a server that could not drain the queue refuses to start one.
    const failure = await this.remote.push({ updates, atomic: true, onSend })
    if (!failure) this.delivery.confirmQueued()
    else if (!isSent || isRefusal(failure)) onRefusal()
    return !failure || !(isPermanent(failure) || failure.kind === 'unknown')
  }

  /**
   * Waits until the entry is gone, or it is our turn to drain. The oldest entry's owner goes first;
   * the others step in, one after another, only if nothing moves. `round` is how long a push takes.
   */
  async wait(round: number): Promise<Refs> {
    const { clock } = this
    const target = this.change.ref
    const tipsSeen = new Set<string | undefined>()
    let movedAt = clock.now()
    let length = 1
    for (let polls = 0; ; polls++) {
      if (clock.remaining() < timeToWithdraw(round)) {
        throw new NotesError('timeout', `Timed out in the queue of ${target}. Raise "timeout".`)
      }
      const interval = Math.min(
        round,
        Math.max(MIN_POLL_INTERVAL * 1.3 ** polls, length * POLL_SHARE),
      )
      const pause = interval * (polls === 0 ? 0.5 : 1) * (0.5 + clock.random())
      await clock.sleep(Math.min(pause, clock.remaining() - timeToWithdraw(round)))
      const refs = await this.look(false)
      const entry = this.delivery.listed(refs)
      if (!entry) return refs
      if (!tipsSeen.has(refs.get(target))) movedAt = clock.now()
      tipsSeen.add(refs.get(target))
      const entries = entriesOf(refs, target)
      length = entries.length
      const place = entries.findIndex(({ ref }) => ref === entry.ref)
      const patience = Math.min(round, LONGEST_USUAL_ROUND) * 2 * Math.log2(place + 1)
      if (tipsSeen.size > MAX_PASSED_OVER || clock.now() - movedAt >= patience) return refs
    }
  }

  /** Deletes the entry if it is still there, and returns the refs as they then stand. */
  async withdraw(): Promise<Refs> {
    for (let failures = 0; ; failures++) {
      const refs = await this.look(true)
      const entry = this.delivery.listed(refs)
      if (!entry || failures >= MAX_UNKNOWN_FAILURES) return refs
      const failure = await this.remote.push({ updates: [deletionOf(entry)], atomic: false })
      if (failure && isPermanent(failure)) return refs
      if (failure) await backOff(this.clock, failures)
    }
  }

  private look(beforePush: boolean): Promise<Refs> {
    const { ref } = this.change
    return this.remote.list([ref, queueGlob(ref)], beforePush)
  }

  private async write(refs: Refs): Promise<Entry> {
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

/** A look, a push and another look, with room for one of them to fail. */
export function timeToWithdraw(round: number): number {
  return Math.min(4 * round, 30_000)
}
