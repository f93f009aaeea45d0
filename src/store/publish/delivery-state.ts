import type { Refs } from '../../git/transport/transport.js'
import type { Entry } from '../queue/apply-queue.js'

/** `sentOn` are the tips behind a push that had no answer. It can land as long as they stand. */
type State =
  | { at: 'not-sent'; sentOn?: undefined }
  | { at: 'in-flight'; sentOn: Refs }
  /** Until it is confirmed, an entry that a listing lacks may yet appear. */
  | { at: 'queue'; entry: Entry; isConfirmed: boolean; sentOn?: Refs | undefined }
  /** The entry has gone, and the notes ref has not been searched since. */
  | { at: 'dequeued'; sentOn?: Refs | undefined }

/** Where a run's change may be. In any state but `not-sent`, it can land without another push of ours. */
export class DeliveryState {
  private state: State = { at: 'not-sent' }
  /** A server that lags can show an entry again that it had left out. */
  private lastQueueRef: Entry | undefined

  get at(): State['at'] {
    return this.state.at
  }

  /** Whether an entry of ours could be in the queue, whatever a server that lags has shown. */
  get mayBeQueued(): boolean {
    return this.state.at === 'queue' || this.state.at === 'dequeued'
  }

  /** Our entry, while another writer could still apply it. */
  get entry(): Entry | undefined {
    return this.state.at === 'queue' ? this.state.entry : undefined
  }

  /** A push of the change has left. Returns what to call if the server refuses it. */
  sent(sentOn: Refs): () => void {
    const { state } = this
    return this.moveTo(state.at === 'queue' ? { ...state, sentOn } : { at: 'in-flight', sentOn })
  }

  /** A push of this entry has left. Returns what to call if the server refuses it. */
  enqueuing(entry: Entry): () => void {
    this.lastQueueRef = entry
    return this.moveTo({ at: 'queue', entry, isConfirmed: false, sentOn: this.state.sentOn })
  }

  confirmQueued(): void {
    if (this.state.at === 'queue') this.moveTo({ ...this.state, isConfirmed: true })
  }

  /** Takes note of whether these refs show our entry, and returns it if so. */
  listed(refs: Refs): Entry | undefined {
    const { state, lastQueueRef: entry } = this
    if (entry && refs.has(entry.ref)) {
      this.moveTo({ at: 'queue', entry, isConfirmed: true, sentOn: state.sentOn })
      return entry
    }
    if (state.at === 'queue' && state.isConfirmed)
      this.moveTo({ at: 'dequeued', sentOn: state.sentOn })
    return undefined
  }

  /** The notes refs have been searched, and lack the change. */
  searched(hasMovedFrom: (tips: Refs) => boolean): void {
    const { state } = this
    const sentOn = state.sentOn && hasMovedFrom(state.sentOn) ? undefined : state.sentOn
    if (state.at === 'queue') this.moveTo({ ...state, sentOn })
    else this.moveTo(sentOn ? { at: 'in-flight', sentOn } : { at: 'not-sent' })
  }

  /** What a run that fails now has to tell. */
  get warning(): string | undefined {
    const { state } = this
    if (state.at === 'not-sent') return undefined
    return state.at === 'queue'
      ? `The change is parked at ${state.entry.ref} and will land with the next write, if it has not yet.`
      : 'The change may have landed all the same. Look at the note before you write it again.'
  }

  private moveTo(state: State): () => void {
    const before = this.state
    this.state = state
    return () => (this.state = before)
  }
}
