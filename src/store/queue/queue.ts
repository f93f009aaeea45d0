import type { Refs, RefUpdate } from '../../git/transport/transport.js'
import type { Oid } from '../../notes/objects.js'
import type { Authoring } from '../authoring.js'
import { deletionOf, drain, entriesOf, queueGlob } from './drain.js'
import type { Endpoint } from '../endpoint.js'
import { isParkable } from './parked-format.js'
import type { Remote } from '../remote.js'
import type { Parcel } from '../store.js'
import type { Whereabouts } from '../whereabouts.js'
import { Ticket, timeToWithdraw } from './ticket.js'

export interface QueueOptions {
  /** Undefined for a run that does not use the queue. */
  ref: string | undefined
  id: string
  parcel: Parcel | undefined
  authoring: Authoring
  endpoint: Endpoint
  whereabouts: Whereabouts
}

/** One run's use of a notes ref's queue: draining others' changes, and parking its own. */
export class Queue {
  private readonly ticket: Ticket | undefined
  /** Unset once the server has refused the queue. */
  private ref: string | undefined
  parkings = 0

  constructor(
    private readonly remote: Remote,
    private readonly options: QueueOptions,
  ) {
    const { ref, id, parcel, authoring, endpoint, whereabouts } = options
    this.ref = ref
    if (ref !== undefined && parcel && isParkable(parcel.changes) && !authoring.sign) {
      const change = {
        id,
        ref,
        message: authoring.message ?? parcel.subject,
        changes: parcel.changes,
      }
      this.ticket = new Ticket(remote, endpoint.clock, change, authoring, whereabouts)
    }
  }

  /** What to list along with the notes ref. */
  get patterns(): string[] {
    return this.options.ref === undefined ? [] : [queueGlob(this.options.ref)]
  }

  private get parkedAt(): string | undefined {
    return this.options.whereabouts.entry?.ref
  }

  /** Takes note of whether our entry is still there, and returns the commits of all entries. */
  observe(refs: Refs): Oid[] {
    this.options.whereabouts.listed(refs)
    return this.ref === undefined ? [] : entriesOf(refs, this.ref).map(({ id }) => id)
  }

  mayPark(round: number): boolean {
    const hasTime = this.options.endpoint.clock.remaining() > 2 * timeToWithdraw(round)
    return this.ticket !== undefined && this.ref !== undefined && hasTime
  }

  /** The new tip with others' changes applied, and the deletions of their entries and ours. */
  async drain(
    refs: Refs,
    fetched: ReadonlySet<Oid>,
  ): Promise<{ tips: Refs; deletions: RefUpdate[] }> {
    const { ref } = this
    if (ref === undefined) return { tips: new Map(), deletions: [] }
    const others = entriesOf(refs, ref).filter(
      (entry) => fetched.has(entry.id) && entry.ref !== this.parkedAt,
    )
    const { tip, deletions, skipped } = await drain(
      this.remote,
      { ref, tip: refs.get(ref) },
      others,
    )
    for (const entry of skipped)
      this.options.endpoint.log(`Leaving ${entry.ref} in the queue: ${entry.reason}`)
    const own = this.options.whereabouts.listed(refs)
    return {
      tips: new Map(tip === undefined ? [] : [[ref, tip]]),
      deletions: own ? [...deletions, deletionOf(own)] : deletions,
    }
  }

  /** Whether a run whose push has failed should wait here, rather than push again at once. */
  isPlaceToWait(lostRace: boolean, round: number): boolean {
    return (
      this.ref !== undefined && (this.parkedAt !== undefined || (lostRace && this.mayPark(round)))
    )
  }

  /** Parks our change and waits. Returns the refs if it has left the queue, and nothing if it is our turn. */
  async wait(refs: Refs, round: number): Promise<Refs | undefined> {
    const { ticket } = this
    if (!ticket) return undefined
    if (!this.options.whereabouts.listed(refs) && this.mayPark(round)) {
      this.parkings++
      if (!(await ticket.park(refs))) {
        await this.leave('the server does not take the parked change')
        return undefined
      }
      this.options.endpoint.log('The change is in the queue.')
    }
    const last = await ticket.wait(round)
    return this.parkedAt === undefined ? last : undefined
  }

  /** Falls back to plain retries. */
  async leave(reason: string): Promise<void> {
    this.options.endpoint.log(`Going on without the queue: ${reason}`)
    this.ref = undefined
    await this.withdraw()
  }

  /** Returns the refs as they then stand, if there was an entry to take back. */
  async withdraw(): Promise<Refs | undefined> {
    return this.parkedAt === undefined ? undefined : this.ticket?.withdraw()
  }
}
