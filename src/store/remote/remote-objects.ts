import type { GitObject } from '../../git/pack.js'
import type { Scratch } from '../../git/scratch.js'
import { failedWith, TransportError } from '../../git/transport/failures.js'
import type { Acknowledged, FetchRequest, Refs, Transport } from '../../git/transport/transport.js'
import { parseCommit } from '../../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../../notes/history.js'
import {
  hashObject,
  type Expectation,
  type ObjectFormat,
  type ObjectStore,
  type ObjectType,
  type Oid,
} from '../../notes/objects.js'
import { QUEUE_PREFIX, NOTES_PREFIX } from '../../notes/ref-names.js'
import { EMPTY } from '../../notes/text.js'
import { LONGEST_LAG, type FailurePolicy } from './failure-policy.js'
import { MissedObjects } from './missed-objects.js'

const SMALL_NOTES = 'blob:limit=16384'
/**
 * Where to find a commit for testing what a server supports, such as fetching by id. Any commit
 * will do, and those of notes refs are the cheapest to fetch.
 */
const SOME_REFS = ['refs/notes/*', 'HEAD']
/**
 * If a server will not send an object by its id, we fetch these groups of refs in turn until the
 * object arrives. `refs/*` comes last, as it includes the refs of pull requests, which can be many.
 */
export const EVER_MORE_REFS = [['refs/heads/*', 'refs/tags/*'], ['refs/*']] as const
/** The fetch options that get just the named object, without its parents, trees or files. */
export const OBJECT_ALONE = { filter: 'tree:0', depth: 1 } as const

/** A remote's git objects. Each is fetched into a temporary repository when it is first read. */
export class RemoteObjects implements ObjectStore {
  readonly misses = new MissedObjects((wants, expected) => this.obtainExpected(wants, expected))
  /**
   * The names and globs of the notes refs listed so far. If the server does not allow fetching an
   * object by its id, these refs are fetched instead.
   */
  private readonly notesRefsInUse = new Set<string>()
  /**
   * The ids that the remote has listed as tips of its refs. They must exist, so a failed fetch of
   * one is retried.
   */
  private readonly listedTips = new Set<Oid>()
  /**
   * Objects that were pushed a moment ago, which a lagging server may not serve yet. Each maps to
   * the time at which we stop waiting for it.
   */
  private readonly awaited = new Map<Oid, number>()
  private isServedById: boolean | undefined
  private acceptsFilters = true

  constructor(
    private readonly scratch: Scratch,
    private readonly transport: Transport,
    private readonly policy: FailurePolicy,
  ) {}

  get format(): ObjectFormat {
    return this.scratch.format
  }

  /**
   * Remembers the tips of the refs that the remote has listed, so that a failed fetch of one is
   * retried. Refs under `refs/notes-queue/` are left out, as other writers may delete them any
   * time.
   */
  listed(patterns: readonly string[], refs: Refs): void {
    for (const pattern of patterns)
      if (pattern.startsWith(NOTES_PREFIX)) this.notesRefsInUse.add(pattern)
    for (const [ref, id] of refs) if (!ref.startsWith(QUEUE_PREFIX)) this.listedTips.add(id)
  }

  /**
   * Marks an object as just pushed. If the server does not have it yet, reads of it are retried for
   * up to `LONGEST_LAG` before it counts as missing.
   */
  expect(id: Oid): void {
    this.awaited.set(id, this.policy.clock.now() + LONGEST_LAG)
  }

  write(type: ObjectType, content: Buffer): Oid {
    return this.scratch.write(type, content)
  }

  async read(ids: readonly Oid[], expected: Expectation): Promise<(Buffer | undefined)[]> {
    const contents = await this.scratch.read(ids, expected)
    const wants = await this.lacking(ids.filter((_, index) => contents[index] === undefined))
    if (wants.length === 0) return contents
    await this.obtainExpected(wants, expected)
    return this.scratch.read(ids, expected)
  }

  /**
   * Yields the contents of blobs one by one. Blobs that we do not have yet are first fetched into
   * the temporary repository, in one request.
   */
  async *stream(ids: readonly Oid[]): AsyncGenerator<Buffer | undefined> {
    const wants = await this.lacking(ids, { mayBeLarge: true })
    if (wants.length > 0) await this.obtainExpected(wants, { type: 'blob' })
    yield* this.scratch.stream(ids)
  }

  /** Returns an object of any type, or undefined if the remote lacks it. */
  async lookUp(id: Oid): Promise<GitObject | undefined> {
    const wants = await this.lacking([id])
    if (wants.length > 0) await this.obtain({ wants, ...OBJECT_ALONE }, false)
    return (await this.scratch.lookUp([id]))[0]
  }

  async fetchCommits(commits: readonly Oid[], earlier: readonly Oid[]): Promise<Set<Oid>> {
    let wants = await this.lacking(commits)
    if (wants.length > 0 && earlier.length > 0 && this.transport.fetchSince) {
      const request = this.filtered({ wants, filter: SMALL_NOTES })
      await this.refusalOf(async () => this.transport.fetchSince?.(request, earlier))
      wants = await this.lacking(wants)
    }
    // A caller that asks for several commits reads their recent history next, so fetch that history
    // in the same request.
    const depth = commits.length > 1 ? FIRST_LOOKAHEAD : 1
    if (!(await this.fetchById({ wants, filter: 'tree:0', depth })))
      await this.fetchThroughRefs(
        wants.filter((id) => this.listedTips.has(id)),
        [],
      )
    const gone = new Set(await this.lacking(wants))
    return new Set(commits.filter((id) => !gone.has(id)))
  }

  /**
   * Returns those of `commits` that are known to be `tip` or its ancestors, without downloading the
   * history of `tip`. We fetch `commits` while telling the server that we already have `tip`. Any
   * commit that it then leaves out must be in the history of `tip`.
   */
  async containedIn(tip: Oid, commits: readonly Oid[]): Promise<Set<Oid>> {
    const wants = await this.lacking(commits.filter((id) => id !== tip))
    let isAnswered = false as boolean
    if (wants.length > 0 && this.acceptsFilters) {
      await this.refusalOf(async () => {
        isAnswered =
          (await this.transport.fetchSince?.({ wants, filter: 'tree:0' }, [tip])) ?? false
      })
    }
    return new Set([tip, ...(isAnswered ? await this.lacking(wants) : [])])
  }

  /**
   * Tries one fetch of these objects, without their parents or trees. Returns the ids of those that
   * we have locally afterwards.
   */
  async offered(ids: readonly Oid[]): Promise<Set<Oid>> {
    const wants = await this.lacking(ids)
    if (wants.length > 0) await this.refusalOf(() => this.fetch({ wants, ...OBJECT_ALONE }))
    return this.scratch.existing(ids)
  }

  /**
   * Asks the server which of these objects it has, without fetching them. Returns undefined if the
   * server or the transport does not support such a question.
   */
  async acknowledge(
    ids: readonly Oid[],
    witnesses: readonly Oid[] = [],
  ): Promise<Acknowledged | undefined> {
    if (!this.transport.acknowledge || !this.acceptsFilters) return undefined
    const [tip] = this.listedTips.size > 0 ? this.listedTips : (await this.list(SOME_REFS)).values()
    let answer: Acknowledged | undefined
    await this.refusalOf(async () => {
      if (tip !== undefined) answer = await this.transport.acknowledge?.(ids, tip, witnesses)
    })
    return answer
  }

  /**
   * Fetches `request.wants`, and returns an empty list on success. If the server refuses the fetch,
   * this returns the ids that its error message names, or all of the ids if it names none.
   */
  async refusedOf(request: FetchRequest): Promise<readonly Oid[]> {
    const refusal = await this.refusalOf(() => this.fetch(request))
    if (refusal === undefined) return []
    const named = request.wants.filter((id) => refusal.includes(id))
    return named.length > 0 ? named : request.wants
  }

  /**
   * Tells whether the server lets us fetch any object by its id, not only the tips of refs. Only
   * from such a server does a refused fetch mean "no such object".
   */
  async servesById(): Promise<boolean> {
    return (this.isServedById ??= await this.probe())
  }

  async fetchRefs(patterns: readonly string[], limits: Omit<FetchRequest, 'wants'>): Promise<void> {
    if (patterns.length === 0) return
    await this.policy.untilServed(async () => {
      const wants = [...new Set((await this.list(patterns)).values())]
      // The server may refuse to send a commit if its ref has moved since we listed it. Returning
      // that commit's id makes `untilServed` call us again, to list the refs anew.
      return wants.length > 0 ? (await this.refusedOf({ ...limits, wants }))[0] : undefined
    })
  }

  async lacking(ids: readonly Oid[], options?: { mayBeLarge: boolean }): Promise<Oid[]> {
    const unique = [...new Set(ids)]
    const present = await this.scratch.existing(unique, options)
    return unique.filter((id) => !present.has(id))
  }

  private obtainExpected(wants: readonly Oid[], expected: Expectation): Promise<void> {
    this.misses.putOff(wants, expected)
    // Retry if a tree or a blob does not arrive: it must exist, because we got its id from a commit
    // or tree that the server sent. A commit may really be missing.
    return this.obtain({ wants, ...fetchLimitsFor(expected) }, expected.type !== 'commit')
  }

  /**
   * Fetches objects by id or, if the server forbids that, by fetching refs that may lead to them.
   * If an object that must exist does not arrive, the server may be lagging and is asked again.
   */
  private obtain(request: FetchRequest, mustAllExist: boolean): Promise<void> {
    let { wants } = request
    return this.policy.untilServed(async () => {
      if (!(await this.fetchById({ ...request, wants })))
        await this.fetchThroughRefs(wants, EVER_MORE_REFS)
      const lacking = await this.lacking(wants, { mayBeLarge: request.filter === undefined })
      const isAwaited = (id: Oid): boolean => this.policy.clock.now() < (this.awaited.get(id) ?? 0)
      wants = lacking.filter((id) => mustAllExist || this.listedTips.has(id) || isAwaited(id))
      return wants[0]
    })
  }

  /**
   * Gets objects from a server that does not allow fetching by id. It fetches the notes refs at
   * growing depths, then each group of refs in `others`, and stops once all `wants` have arrived.
   */
  private async fetchThroughRefs(
    wants: readonly Oid[],
    others: readonly (readonly string[])[],
  ): Promise<void> {
    const notesRefsInUse = [...this.notesRefsInUse]
    const steps = [
      ...[1, FIRST_LOOKAHEAD, undefined].map((depth) => ({ patterns: notesRefsInUse, depth })),
      ...others.map((patterns) => ({ patterns, depth: undefined })),
    ]
    for (const { patterns, depth } of steps) {
      if ((await this.lacking(wants)).length === 0) return
      await this.fetchRefs(patterns, { depth })
    }
  }

  /**
   * Fetches those of the wanted objects that the server has. Returns false if it does not serve
   * objects by id.
   */
  private async fetchById(request: FetchRequest): Promise<boolean> {
    for (let { wants } = request; wants.length > 0;) {
      const refused = new Set(await this.refusedOf({ ...request, wants }))
      if (refused.size === 0) break
      if (!(await this.servesById())) return false
      wants = wants.filter((id) => !refused.has(id))
    }
    return true
  }

  private async probe(): Promise<boolean> {
    // To learn whether the server sends any object by its id, try to fetch some commit's tree. The
    // empty tree will not do: git has it built in, and would not ask the server for it.
    const emptyTree = hashObject(this.format, 'tree', EMPTY)
    for (const tip of new Set((await this.list(SOME_REFS)).values())) {
      await this.offered([tip])
      const [commit] = await this.scratch.read([tip], { type: 'commit', generations: 1 })
      const tree = commit && parseCommit(tip, commit).tree
      if (tree !== undefined && tree !== emptyTree)
        return (await this.refusedOf({ wants: [tree], filter: 'tree:0' })).length === 0
    }
    return false
  }

  private list(patterns: readonly string[]): Promise<Refs> {
    return this.policy.read(() => this.transport.list(patterns))
  }

  /**
   * Fetches the objects in `wants`. Some servers apply `--filter` even to those, and leave them
   * out. The fetch is then repeated with a weaker filter: `blob:none` after `tree:0`, then none.
   */
  private async fetch(given: FetchRequest): Promise<void> {
    const request = this.filtered(given)
    try {
      await this.transport.fetch(request)
    } catch (error) {
      if (!failedWith(error, 'filter-refused')) throw error
      if (request.filter === undefined)
        throw new TransportError({ ...error.failure, kind: 'unknown' })
      this.acceptsFilters = false
      return this.fetch(request)
    }
    const wants = request.filter === undefined ? [] : await this.lacking(request.wants)
    const filter = request.filter === 'tree:0' ? 'blob:none' : undefined
    if (wants.length > 0) await this.fetch({ ...request, wants, filter })
  }

  private filtered(request: FetchRequest): FetchRequest {
    return this.acceptsFilters ? request : { ...request, filter: undefined }
  }

  /**
   * Runs a fetch, with retries. Returns the server's error message if it refuses the request, and
   * undefined on success.
   */
  private async refusalOf(fetch: () => Promise<unknown>): Promise<string | undefined> {
    try {
      await this.policy.read(fetch)
      return undefined
    } catch (error) {
      if (error instanceof TransportError) return error.failure.detail
      throw error
    }
  }
}

function fetchLimitsFor(expected: Expectation): Omit<FetchRequest, 'wants'> {
  if (expected.type === 'blob') return {}
  if (expected.type === 'commit') return { filter: 'tree:0', depth: expected.generations }
  if (expected.ahead === undefined) return { filter: 'tree:0' }
  return { filter: expected.ahead === 'subtrees' ? 'blob:none' : SMALL_NOTES }
}
