import type { Refs, RefUpdate } from '../../git/transport/transport.js'
import type { Oid } from '../../notes/objects.js'
import type { Authoring } from '../authoring.js'
import { deletionOf, drain, entriesOf, queueGlob, type Drained } from './drain.js'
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
  private readonly ticket: Ticket | undefined
  /** Unset once the server has refused the queue. */
  private ref: string | undefined
  private drained: Drained | undefined
  /** What was parked when pushes had to shrink. Later entries would keep our change waiting for ever. */
  private backlog: ReadonlySet<string> | undefined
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

  /** Whether the last drain left nothing behind. */
  get isClear(): boolean {
    return this.ref !== undefined && this.drained?.skipped.length === 0
  }

  mayPark(round: number): boolean {
    const hasTime = this.options.endpoint.clock.remaining() > 2 * timeToWithdraw(round)
    return this.ticket !== undefined && this.ref !== undefined && hasTime && !this.drained?.hadSpent
  }

  /** Applies others' changes, as far as `most` deletions allow. */
  async drain(refs: Refs, fetched: ReadonlySet<Oid>, most: number): Promise<Batch> {
    const { ref } = this
    if (ref === undefined) return { tips: new Map(), deletions: [], goesAlone: false }
    const own = this.options.whereabouts.listed(refs)
    const entries = entriesOf(refs, ref)
    if (most < Infinity) this.backlog ??= new Set(entries.map((entry) => entry.ref))
    const others = entries.filter(
      (entry) =>
        fetched.has(entry.id) && entry.ref !== own?.ref && (this.backlog?.has(entry.ref) ?? true),
    )
    this.drained = await drain(this.remote, { ref, tip: refs.get(ref) }, others, most)
    const { tip, deletions, skipped, hasMore } = this.drained
    for (const entry of skipped)
      this.options.endpoint.log(`Leaving ${entry.ref} in the queue: ${entry.reason}`)
    const goesAlone = most < Infinity && (hasMore || (!!own && deletions.length >= most))
    return {
      tips: new Map(tip === undefined ? [] : [[ref, tip]]),
      deletions: own && !goesAlone ? [...deletions, deletionOf(own)] : deletions,
      goesAlone,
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

  /** Falls back to plain retries, after the server has refused the smallest push that drains. */
  leaveUndrained(said: string): Promise<void> {
    const lastWords = said.split('\n').at(-1) ?? ''
    return this.leave(
      `the server refused to have it drained (${lastWords}). Allow deleting refs/notes-queue/* ` +
        '(RW+ in gitolite), or turn "queue" off.',
    )
  }

  /** Returns the refs as they then stand, if there may have been an entry to take back. */
  async withdraw(): Promise<Refs | undefined> {
    return this.options.whereabouts.mayBeParked ? this.ticket?.withdraw() : undefined
  }

  private async leave(reason: string): Promise<void> {
    this.options.endpoint.log(`Going on without the queue: ${reason}`)
    this.ref = undefined
    await this.withdraw()
  }
}
