import type { Clock } from '../../base/clock.js'
import type { Git } from '../../git/git.js'
import type { Repository } from '../../git/repository.js'
import { Scratch } from '../../git/scratch.js'
import { commitSigner } from '../../git/signing.js'
import type { Failure } from '../../git/transport/failures.js'
import { HttpTransport } from '../../git/transport/http-transport.js'
import { PlainTransport } from '../../git/transport/plain-transport.js'
import type { Route } from '../../git/transport/route.js'
import type { PushRequest, Refs, Transport } from '../../git/transport/transport.js'
import type { Commit } from '../../notes/commit-format.js'
import { History } from '../../notes/history.js'
import { formatOf, type ObjectFormat, type Oid } from '../../notes/objects.js'
import { refMatcher, withoutCaches } from '../../notes/ref-names.js'
import type { Authoring } from '../authoring.js'
import { publish, type PublishOptions } from '../publish/publish.js'
import type { PublishTarget } from '../publish/target.js'
import { queueRefsIn, queueGlob } from '../queue/apply-queue.js'
import type { Applied, Job, NotesStore, Survey } from '../store.js'
import { EVER_MORE_REFS, RemoteObjects } from './remote-objects.js'

export interface RemoteStoreOptions extends Omit<PublishOptions, 'authoring'> {
  route: Route
  tempFolder: string
  /** The object format to assume if the remote has no refs that show its own. */
  format: ObjectFormat
  authoring: Omit<Authoring, 'sign'>
  sign: boolean
}

/** Notes refs on a remote, worked on in a scratch repository that `close` removes. */
export class RemoteStore implements NotesStore, PublishTarget {
  readonly objects: RemoteObjects
  readonly history: History
  readonly clock: Clock
  /**
   * The refs in which git keeps caches, not notes, that a glob matched and the listing left out.
   */
  readonly skippedCaches = new Set<string>()
  hasPushed = false
  private readonly scratch: Scratch
  private readonly transport: Transport
  private isFormatKnown = false

  constructor(readonly options: RemoteStoreOptions) {
    const { route, policy } = options
    this.scratch = new Scratch(route.git, options.tempFolder)
    this.scratch.useFormat(options.format)
    this.transport = route.isHttp
      ? new HttpTransport(this.scratch, route.url)
      : new PlainTransport(this.scratch, route.url)
    this.objects = new RemoteObjects(this.scratch, this.transport, policy)
    this.history = new History(this.objects)
    this.clock = policy.clock
  }

  async list(patterns: readonly string[], beforePush = false): Promise<Refs> {
    const all = await this.options.policy.read(() => this.transport.list(patterns, beforePush))
    const refs = withoutCaches(all, patterns)
    for (const ref of all.keys()) if (!refs.has(ref)) this.skippedCaches.add(ref)
    this.objects.listed(patterns, refs)
    const [anyId] = refs.values()
    if (anyId !== undefined) this.useFormat(formatOf(anyId))
    else await this.objectFormat()
    return refs
  }

  async tipOf(ref: string): Promise<Oid | undefined> {
    return (await this.list([ref])).get(ref)
  }

  /**
   * Finds out the remote's object format. Call it before reading an object, unless refs were
   * listed.
   */
  async objectFormat(): Promise<ObjectFormat> {
    if (!this.isFormatKnown) {
      const format = await this.options.policy.read(() => this.transport.objectFormat())
      this.useFormat(format ?? this.scratch.format)
    }
    return this.scratch.format
  }

  update<Result>(job: Job<Result>, authoring = this.options.authoring): Promise<Applied<Result>> {
    const sign = this.options.sign ? commitSigner(this.scratch.git, this.scratch) : undefined
    return publish(this, job, { ...this.options, authoring: { ...authoring, sign } })
  }

  async survey(target: string, sources: readonly string[]): Promise<Survey | undefined> {
    if (!this.transport.fetchSince) return undefined
    const names = [target, ...sources]
    const refs = await this.list(this.options.queue ? [...names, queueGlob(target)] : names)
    const isNamed = refMatcher(names)
    const tips = new Map([...refs].filter(([ref]) => isNamed(ref)))
    const tip = tips.get(target)
    const contained =
      tip === undefined ? new Set<Oid>() : await this.objects.containedIn(tip, [...tips.values()])
    return { tips, contained, hasQueuedChanges: queueRefsIn(refs, target).length > 0 }
  }

  /** Returns a store for the same remote, whose commits are made in another name. */
  withAuthoring(authoring: Authoring): NotesStore {
    const { objects, history } = this
    return {
      objects,
      history,
      list: (patterns) => this.list(patterns),
      update: (job) => this.update(job, authoring),
    }
  }

  fetchCommits(commits: readonly Oid[], earlier: readonly Oid[]): Promise<Set<Oid>> {
    return this.objects.fetchCommits(commits, earlier)
  }

  push(request: PushRequest): Promise<Failure | undefined> {
    return this.send(request, this.history.boundary())
  }

  isOkFinal(): Promise<boolean> {
    return this.transport.isOkFinal()
  }

  /** Pushes a local repository's objects, untouched by its settings and hooks. */
  async pushFrom(repository: Repository, request: PushRequest): Promise<Failure | undefined> {
    const { objectFolder, edge } = await repository.storage()
    this.scratch.borrow(objectFolder)
    return this.send(request, await new History(repository.objects).load(edge))
  }

  /**
   * Returns the commit or tag whose id starts with these digits, if there is exactly one. This is
   * costly, as it fetches the remote's commit graph.
   */
  async expandId(digits: string): Promise<Oid | undefined> {
    await this.objectFormat()
    for (const patterns of EVER_MORE_REFS) {
      await this.objects.fetchRefs(patterns, { filter: 'tree:0' })
      const matches = await this.scratch.git.lines(['rev-parse', `--disambiguate=${digits}`])
      if (matches.length > 0) return matches.length === 1 ? matches[0] : undefined
    }
    return undefined
  }

  /** A git that runs in the scratch repository, which holds all that has been fetched. */
  get git(): Git {
    return this.scratch.git
  }

  async close(): Promise<void> {
    await this.transport.close()
    await this.scratch.remove()
  }

  private async send(request: PushRequest, edge: readonly Commit[]): Promise<Failure | undefined> {
    await this.scratch.setEdge(edge)
    this.hasPushed = true
    return this.transport.push(request)
  }

  private useFormat(format: ObjectFormat): void {
    if (!this.isFormatKnown) this.scratch.useFormat(format)
    this.isFormatKnown = true
  }
}
