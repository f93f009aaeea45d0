import { TransportError } from '../git/transport/failures.js'
import type { GitObject } from '../git/pack.js'
import type { Scratch } from '../git/scratch.js'
import type { FetchRequest, Refs, Transport } from '../git/transport/transport.js'
import { parseCommit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Expectation, ObjectFormat, ObjectStore, ObjectType, Oid } from '../notes/objects.js'
import type { Endpoint } from './endpoint.js'

const SMALL_NOTES = 'blob:limit=16384'
/** Any ref will do as proof that the server answers; notes are the cheapest to fetch. */
const SOME_REFS = ['refs/notes/*', 'HEAD']
const ALL_REFS = ['refs/*']

export interface Absence {
  /** The server said that it lacks these. */
  missing: Oid[]
  /** No ref leads to these, and the server cannot be asked about them. */
  undecided: Oid[]
}

/** A remote's objects, fetched into the scratch repository as they are read. */
export class RemoteObjects implements ObjectStore {
  /** The notes refs in use, which are fetched whole from a server that refuses wants by id. */
  readonly watched = new Set<string>()
  private servesById: boolean | undefined
  private acceptsFilters = true

  constructor(
    private readonly scratch: Scratch,
    private readonly transport: Transport,
    private readonly endpoint: Endpoint,
  ) {}

  get format(): ObjectFormat {
    return this.scratch.format
  }

  write(type: ObjectType, content: Buffer): Oid {
    return this.scratch.write(type, content)
  }

  async read(ids: readonly Oid[], expected: Expectation): Promise<(Buffer | undefined)[]> {
    const contents = await this.scratch.read(ids, expected)
    const unread = ids.filter((_, index) => contents[index] === undefined)
    const wants = await this.lacking(unread)
    if (wants.length === 0) return contents
    await this.obtain({ wants, ...narrowing(expected) })
    return this.scratch.read(ids, expected)
  }

  /** An object of any type. */
  async lookUp(id: Oid): Promise<GitObject | undefined> {
    const wants = await this.lacking([id])
    if (wants.length > 0) await this.obtain({ wants, filter: 'tree:0', depth: 1 })
    return (await this.scratch.lookUp([id]))[0]
  }

  async gather(commits: readonly Oid[], earlier: readonly Oid[]): Promise<Set<Oid>> {
    let wants = await this.lacking(commits)
    if (wants.length > 0 && earlier.length > 0 && this.transport.fetchSince) {
      const request = this.filtered({ wants, filter: SMALL_NOTES })
      await this.refusalOf(async () => this.transport.fetchSince?.(request, earlier))
      wants = await this.lacking(wants)
    }
    if (wants.length > 0) {
      // With several tips, their recent history is read next.
      const depth = commits.length > 1 ? FIRST_LOOKAHEAD : 1
      await this.fetchById({ wants, filter: 'tree:0', depth })
    }
    const gone = new Set(await this.lacking(wants))
    return new Set(commits.filter((id) => !gone.has(id)))
  }

  /** Asks once for these objects, without their trees, and returns those that are then at hand. */
  async offered(ids: readonly Oid[]): Promise<Set<Oid>> {
    const wants = await this.lacking(ids)
    if (wants.length > 0)
      await this.refusalOf(() => this.fetch({ wants, filter: 'tree:0', depth: 1 }))
    return this.scratch.existing(ids)
  }

  /** Which of these objects the remote lacks. `likelyThere` tries the cheapest proof first. */
  async absent(ids: readonly Oid[], { likelyThere = false } = {}): Promise<Absence> {
    const none = { missing: [], undecided: [] }
    const request = { wants: await this.lacking(ids), filter: 'tree:0', depth: 1 } as const
    if (request.wants.length === 0) return none
    if (likelyThere && (await this.offered(request.wants)).size === request.wants.length)
      return none

    const [known] = (await this.list(SOME_REFS)).values()
    const existing =
      known === undefined
        ? undefined
        : await this.endpoint.read(async () => this.transport.existing?.(request.wants, known))
    if (existing) return { ...none, missing: request.wants.filter((id) => !existing.has(id)) }

    await this.fetchAllCommits()
    const wants = await this.lacking(request.wants)
    if (wants.length === 0) return none
    if (await this.fetchById({ ...request, wants }))
      return { ...none, missing: await this.lacking(wants) }
    await this.fetchRefs(ALL_REFS, {})
    return { ...none, undecided: await this.lacking(wants) }
  }

  fetchAllCommits(): Promise<void> {
    return this.fetchRefs(ALL_REFS, { filter: 'tree:0' })
  }

  private async lacking(ids: readonly Oid[]): Promise<Oid[]> {
    const unique = [...new Set(ids)]
    const present = await this.scratch.existing(unique)
    return unique.filter((id) => !present.has(id))
  }

  /** Fetches by id, or else ever more of the refs until the objects are among what came. */
  private async obtain(request: FetchRequest): Promise<void> {
    if (await this.fetchById(request)) return
    const watched = [...this.watched]
    const steps = [
      [watched, 1],
      [watched, FIRST_LOOKAHEAD],
      [watched, undefined],
      [ALL_REFS, undefined],
    ] as const
    for (const [patterns, depth] of steps) {
      await this.fetchRefs(patterns, { depth })
      if ((await this.lacking(request.wants)).length === 0) return
    }
  }

  /** Fetches those that the server has. False if it serves only the tips of refs. */
  private async fetchById(request: FetchRequest): Promise<boolean> {
    for (let { wants } = request; wants.length > 0;) {
      const refusal = await this.refusalOf(() => this.fetch({ ...request, wants }))
      if (refusal === undefined) break
      this.servesById ??= await this.probe()
      const others = wants.filter((id) => !refusal.includes(id))
      if (!this.servesById || others.length === wants.length) return false
      wants = others
    }
    return true
  }

  /** A refusal means "no such object" only from a server that serves one that is not a tip. */
  private async probe(): Promise<boolean> {
    const [tip] = (await this.list(SOME_REFS)).values()
    if (tip === undefined) return false
    const refusal = await this.refusalOf(async () => {
      await this.fetch({ wants: [tip], filter: 'tree:0', depth: 1 })
      const [commit] = await this.scratch.read([tip], { type: 'commit', generations: 1 })
      if (commit) await this.fetch({ wants: [parseCommit(tip, commit).tree], filter: 'tree:0' })
    })
    return refusal === undefined
  }

  private async fetchRefs(
    patterns: readonly string[],
    limits: Omit<FetchRequest, 'wants'>,
  ): Promise<void> {
    if (patterns.length === 0) return
    await this.endpoint.read(async () => {
      const wants = [...new Set((await this.list(patterns)).values())]
      const detail =
        wants.length > 0 && (await this.refusalOf(() => this.fetch({ ...limits, wants })))
      // A ref has moved since it was listed.
      if (detail) throw new TransportError({ kind: 'unknown', detail })
    })
  }

  private list(patterns: readonly string[]): Promise<Refs> {
    return this.endpoint.read(() => this.transport.list(patterns))
  }

  private async fetch(request: FetchRequest): Promise<void> {
    try {
      await this.transport.fetch(this.filtered(request))
    } catch (error) {
      const isFilter = error instanceof TransportError && error.failure.kind === 'filter-refused'
      if (!isFilter || !this.acceptsFilters) throw error
      this.acceptsFilters = false
      await this.fetch(request)
    }
  }

  private filtered(request: FetchRequest): FetchRequest {
    return this.acceptsFilters ? request : { ...request, filter: undefined }
  }

  /** Runs a fetch, with retries. Returns the server's words if it refuses what is asked for. */
  private async refusalOf(fetch: () => Promise<void>): Promise<string | undefined> {
    try {
      await this.endpoint.read(fetch)
      return undefined
    } catch (error) {
      if (error instanceof TransportError) return error.failure.detail
      throw error
    }
  }
}

function narrowing(expected: Expectation): Omit<FetchRequest, 'wants'> {
  if (expected.type === 'blob') return {}
  if (expected.type === 'commit') return { filter: 'tree:0', depth: expected.generations }
  if (expected.ahead === undefined) return { filter: 'tree:0' }
  return { filter: expected.ahead === 'subtrees' ? 'blob:none' : SMALL_NOTES }
}
