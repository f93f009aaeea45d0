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
  /**
   * The hash algorithm, SHA-1 or SHA-256, to assume if the remote has no refs that show which one
   * it uses.
   */
  format: ObjectFormat
  authoring: Omit<Authoring, 'sign'>
  sign: boolean
}

/** Reads and writes the notes refs of a remote, in a temporary repository that `close` removes. */
export class RemoteStore implements NotesStore, PublishTarget {
  readonly objects: RemoteObjects
  readonly history: History
  readonly clock: Clock
  /**
   * The refs under `refs/notes/textconv/` that matched a glob and that `list` left out. Git keeps
   * caches there, not notes.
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
   * Finds out whether the remote uses SHA-1 or SHA-256. Call this, or `list`, before reading an
   * object.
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

  /** Returns a view of this store that makes its commits with the given author and message. */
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

  /**
   * Pushes commits from a local repository. The push runs in our temporary repository, which
   * borrows the objects, so the local repository's hooks and settings do not affect it.
   */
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

  /** Runs git commands in the temporary repository, which holds all that has been fetched. */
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
