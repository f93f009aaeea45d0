import type { Refs } from '../git/transport/transport.js'
import type { Entry } from './queue/drain.js'

/** `sentOn` are the tips behind a push that had no answer. It can land as long as they stand. */
type Place =
  | { at: 'home'; sentOn?: undefined }
  | { at: 'in-flight'; sentOn: Refs }
  /** Until it is confirmed, an entry that a listing lacks may yet appear. */
  | { at: 'queue'; entry: Entry; isConfirmed: boolean; sentOn?: Refs | undefined }
  /** The entry has gone, and the notes ref has not been searched since. */
  | { at: 'dequeued'; sentOn?: Refs | undefined }

/** Where a run's change may be. Anywhere but at `home`, it can land without another push of ours. */
export class Whereabouts {
  private place: Place = { at: 'home' }
  /** A server that lags can show an entry again that it had left out. */
  private lastEntry: Entry | undefined

  get at(): Place['at'] {
    return this.place.at
  }

  /** Whether an entry of ours could be in the queue, whatever a server that lags has shown. */
  get mayBeParked(): boolean {
    return this.place.at === 'queue' || this.place.at === 'dequeued'
  }

  /** Our entry, while another writer could still apply it. */
  get entry(): Entry | undefined {
    return this.place.at === 'queue' ? this.place.entry : undefined
  }

  /** A push of the change has left. Returns what to call if the server refuses it. */
  sent(sentOn: Refs): () => void {
    const { place } = this
    return this.moveTo(place.at === 'queue' ? { ...place, sentOn } : { at: 'in-flight', sentOn })
  }

  /** A push of this entry has left. Returns what to call if the server refuses it. */
  parking(entry: Entry): () => void {
    this.lastEntry = entry
    return this.moveTo({ at: 'queue', entry, isConfirmed: false, sentOn: this.place.sentOn })
  }

  confirmParked(): void {
    if (this.place.at === 'queue') this.moveTo({ ...this.place, isConfirmed: true })
  }

  /** Takes note of whether these refs show our entry, and returns it if so. */
  listed(refs: Refs): Entry | undefined {
    const { place, lastEntry: entry } = this
    if (entry && refs.has(entry.ref)) {
      this.moveTo({ at: 'queue', entry, isConfirmed: true, sentOn: place.sentOn })
      return entry
    }
    if (place.at === 'queue' && place.isConfirmed)
      this.moveTo({ at: 'dequeued', sentOn: place.sentOn })
    return undefined
  }

  /** The notes refs have been searched, and lack the change. */
  searched(hasMovedFrom: (tips: Refs) => boolean): void {
    const { place } = this
    const sentOn = place.sentOn && hasMovedFrom(place.sentOn) ? undefined : place.sentOn
    if (place.at === 'queue') this.moveTo({ ...place, sentOn })
    else this.moveTo(sentOn ? { at: 'in-flight', sentOn } : { at: 'home' })
  }

  /** What a run that fails now has to tell. */
  get warning(): string | undefined {
    const { place } = this
    if (place.at === 'home') return undefined
    return place.at === 'queue'
      ? `The change is parked at ${place.entry.ref} and will land with the next write, if it has not yet.`
      : 'The change may have landed all the same. Look at the note before you write it again.'
  }

  private moveTo(place: Place): () => void {
    const before = this.place
    this.place = place
    return () => (this.place = before)
  }
}
