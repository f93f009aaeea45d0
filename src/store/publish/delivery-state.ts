import type { Refs } from '../../git/transport/transport.js'
import type { QueueRef } from '../queue/apply-queue.js'

/**
 * How far our change to the notes has got on its way to the remote. `sentOn` is set when we have
 * sent a push and do not know whether it succeeded. It holds the remote's tips from before that
 * push, which can still take effect as long as those tips have not moved.
 */
type State =
  | { at: 'not-sent'; sentOn?: undefined }
  | { at: 'in-flight'; sentOn: Refs }
  /**
   * We have pushed the change as a ref under `refs/notes-queue/`. Until `isConfirmed`, that push
   * may still be under way, so the ref can appear later even if the server does not list it now.
   */
  | { at: 'queue'; queueRef: QueueRef; isConfirmed: boolean; sentOn?: Refs | undefined }
  /**
   * The ref that held our queued change is gone. We have yet to check whether the change reached
   * the notes ref.
   */
  | { at: 'dequeued'; sentOn?: Refs | undefined }

/**
 * Tracks how far our change to the notes has got on its way to the remote. In any state but
 * `not-sent`, the change may end up on the notes ref even if we never push again.
 */
export class DeliveryState {
  private state: State = { at: 'not-sent' }
  /**
   * The ref under which we last queued our change. It is remembered after it vanishes, because a
   * server whose replicas lag can leave it out of one listing and show it in the next.
   */
  private lastQueueRef: QueueRef | undefined

  get at(): State['at'] {
    return this.state.at
  }

  /**
   * True if the remote's queue could still hold our change. This is so even in the state
   * `dequeued`: a lagging server may have left the change's ref out of its list of refs.
   */
  get mayBeQueued(): boolean {
    return this.state.at === 'queue' || this.state.at === 'dequeued'
  }

  /** The ref that holds our queued change, or undefined if the change is not in the queue. */
  get queueRef(): QueueRef | undefined {
    return this.state.at === 'queue' ? this.state.queueRef : undefined
  }

  /**
   * Records that we sent a push of our change to the notes ref. Returns a function that undoes the
   * record, to be called if the server refuses the push.
   */
  sent(sentOn: Refs): () => void {
    const { state } = this
    return this.moveTo(state.at === 'queue' ? { ...state, sentOn } : { at: 'in-flight', sentOn })
  }

  /**
   * Records that we sent a push that puts our change in the queue. Returns a function that undoes
   * the record, to be called if the server refuses the push.
   */
  enqueuing(queueRef: QueueRef): () => void {
    this.lastQueueRef = queueRef
    return this.moveTo({ at: 'queue', queueRef, isConfirmed: false, sentOn: this.state.sentOn })
  }

  confirmQueued(): void {
    if (this.state.at === 'queue') this.moveTo({ ...this.state, isConfirmed: true })
  }

  /**
   * Updates the state from a listing of the remote's refs. Returns the ref that holds our queued
   * change, if the listing has it.
   */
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

  /**
   * Records that our change is not in the history of the remote's notes refs. If those refs have
   * moved since our unanswered push, that push can no longer succeed, so it is forgotten.
   */
  searched(hasMovedFrom: (tips: Refs) => boolean): void {
    const { state } = this
    const sentOn = state.sentOn && hasMovedFrom(state.sentOn) ? undefined : state.sentOn
    if (state.at === 'queue') this.moveTo({ ...state, sentOn })
    else this.moveTo(sentOn ? { at: 'in-flight', sentOn } : { at: 'not-sent' })
  }

  /**
   * The warning to add to the error if we give up now, because our change may reach the notes ref
   * all the same. It is undefined if that cannot happen.
   */
  get warning(): string | undefined {
    const { state } = this
    if (state.at === 'not-sent') return undefined
    return state.at === 'queue'
      ? `The change waits in the queue at ${state.queueRef.ref}. It will land with the next write, if it has not yet.`
      : 'The change may have landed all the same. Look at the note before you write it again.'
  }

  private moveTo(state: State): () => void {
    const before = this.state
    this.state = state
    return () => (this.state = before)
  }
}
