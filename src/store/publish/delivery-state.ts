import type { Refs } from '../../git/transport/transport.js'
import type { QueueRef } from '../queue/apply-queue.js'

/**
 * `sentOn` holds the tips that an unanswered push was built on. That push can still land as long as
 * those tips have not moved.
 */
type State =
  | { at: 'not-sent'; sentOn?: undefined }
  | { at: 'in-flight'; sentOn: Refs }
  /** Until the queue ref is confirmed, it may yet appear although a listing lacks it. */
  | { at: 'queue'; queueRef: QueueRef; isConfirmed: boolean; sentOn?: Refs | undefined }
  /** Our queue ref has gone, and the notes ref has not been searched for the change since. */
  | { at: 'dequeued'; sentOn?: Refs | undefined }

/**
 * Tracks where a run's change may be. In any state but `not-sent`, the change can land without
 * another push of ours.
 */
export class DeliveryState {
  private state: State = { at: 'not-sent' }
  /**
   * Our latest queue ref. It is kept because a server that lags can list it again after leaving it
   * out.
   */
  private lastQueueRef: QueueRef | undefined

  get at(): State['at'] {
    return this.state.at
  }

  /** True if our change could be in the queue, whatever a server that lags has shown. */
  get mayBeQueued(): boolean {
    return this.state.at === 'queue' || this.state.at === 'dequeued'
  }

  /** Our queue ref, as long as another writer could still apply its change. */
  get queueRef(): QueueRef | undefined {
    return this.state.at === 'queue' ? this.state.queueRef : undefined
  }

  /**
   * Records that a push of the change was sent. Returns a function to call if the server refuses
   * it.
   */
  sent(sentOn: Refs): () => void {
    const { state } = this
    return this.moveTo(state.at === 'queue' ? { ...state, sentOn } : { at: 'in-flight', sentOn })
  }

  /**
   * Records that a push of our queue ref was sent. Returns a function to call if the server refuses
   * it.
   */
  enqueuing(queueRef: QueueRef): () => void {
    this.lastQueueRef = queueRef
    return this.moveTo({ at: 'queue', queueRef, isConfirmed: false, sentOn: this.state.sentOn })
  }

  confirmQueued(): void {
    if (this.state.at === 'queue') this.moveTo({ ...this.state, isConfirmed: true })
  }

  /** Records whether these refs include our queue ref, and returns that ref if they do. */
  listed(refs: Refs): QueueRef | undefined {
    const { state, lastQueueRef: queueRef } = this
    if (queueRef && refs.has(queueRef.ref)) {
      this.moveTo({ at: 'queue', queueRef, isConfirmed: true, sentOn: state.sentOn })
      return queueRef
    }
    if (state.at === 'queue' && state.isConfirmed)
      this.moveTo({ at: 'dequeued', sentOn: state.sentOn })
    return undefined
  }

  /** Records that the notes refs have been searched, and lack the change. */
  searched(hasMovedFrom: (tips: Refs) => boolean): void {
    const { state } = this
    const sentOn = state.sentOn && hasMovedFrom(state.sentOn) ? undefined : state.sentOn
    if (state.at === 'queue') this.moveTo({ ...state, sentOn })
    else this.moveTo(sentOn ? { at: 'in-flight', sentOn } : { at: 'not-sent' })
  }

  /** The warning that a run has to give if it fails now, as its change could still land. */
  get warning(): string | undefined {
    const { state } = this
    if (state.at === 'not-sent') return undefined
    return state.at === 'queue'
      ? `The change is parked at ${state.queueRef.ref} and will land with the next write, if it has not yet.`
      : 'The change may have landed all the same. Look at the note before you write it again.'
  }

  private moveTo(state: State): () => void {
    const before = this.state
    this.state = state
    return () => (this.state = before)
  }
}
