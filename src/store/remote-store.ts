import type { GitConfig } from '../git/config.js'
import type { Failure } from '../git/transport/failures.js'
import type { Git } from '../git/git.js'
import { HttpTransport } from '../git/transport/http-transport.js'
import { PlainTransport } from '../git/transport/plain-transport.js'
import { Scratch } from '../git/scratch.js'
import { commitSigner } from '../git/signing.js'
import type { PushRequest, Refs, Transport } from '../git/transport/transport.js'
import { History } from '../notes/history.js'
import { formatOf, type ObjectFormat, type Oid } from '../notes/objects.js'
import { NOTES_PREFIX } from '../notes/ref-names.js'
import type { Authoring } from './authoring.js'
import { publish, type PublishOptions } from './publish.js'
import { RemoteObjects } from './remote-objects.js'
import type { Remote } from './remote.js'
import type { Applied, Job, NotesStore } from './store.js'

export interface RemoteOptions extends Omit<PublishOptions, 'authoring'> {
  /** Holds the credentials for `url`. */
  git: Git
  config: GitConfig
  url: string
  tempFolder: string
  /** Assumed of a remote that has no refs to tell by. */
  format: ObjectFormat
  authoring: Omit<Authoring, 'sign'>
  sign: boolean
}

/** A stalled transfer is given up and retried, rather than left to use up all of the time. */
const STALL_LIMITS = [
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '120'],
] as const

/** Notes refs on a remote, worked on in a scratch repository that `close` removes. */
export class RemoteStore implements NotesStore, Remote {
  readonly objects: RemoteObjects
  readonly history: History
  private readonly scratch: Scratch
  private readonly transport: Transport
  private isFormatKnown = false

  constructor(readonly options: RemoteOptions) {
    const { url, config } = options
    this.scratch = new Scratch(options.git.with({ config: STALL_LIMITS }), options.tempFolder)
    this.scratch.useFormat(options.format)
    const isHttp = /^https?:\/\//.test(url) && !config.rewrites(url)
    this.transport = new (isHttp ? HttpTransport : PlainTransport)(this.scratch, url)
    this.objects = new RemoteObjects(this.scratch, this.transport, options.endpoint)
    this.history = new History(this.objects)
  }

  async list(patterns: readonly string[], beforePush = false): Promise<Refs> {
    for (const pattern of patterns) {
      if (pattern.startsWith(NOTES_PREFIX)) this.objects.watched.add(pattern)
    }
    const refs = await this.options.endpoint.read(() => this.transport.list(patterns, beforePush))
    const [anyId] = refs.values()
    if (anyId !== undefined) this.useFormat(formatOf(anyId))
    else await this.objectFormat()
    return refs
  }

  /** Has to be called before an object is read, unless refs have been listed. */
  async objectFormat(): Promise<ObjectFormat> {
    if (!this.isFormatKnown) {
      const format = await this.options.endpoint.read(() => this.transport.objectFormat())
      this.useFormat(format ?? this.scratch.format)
    }
    return this.scratch.format
  }

  update<Result>(job: Job<Result>, authoring = this.options.authoring): Promise<Applied<Result>> {
    const sign = this.options.sign ? commitSigner(this.scratch.git, this.scratch) : undefined
    return publish(this, job, { ...this.options, authoring: { ...authoring, sign } })
  }

  /** The same remote, with commits that are made in another name. */
  withAuthoring(authoring: Authoring): NotesStore {
    const { objects, history } = this
    return {
      objects,
      history,
      list: (patterns) => this.list(patterns),
      update: (job) => this.update(job, authoring),
    }
  }

  gather(commits: readonly Oid[], earlier: readonly Oid[]): Promise<Set<Oid>> {
    return this.objects.gather(commits, earlier)
  }

  async push(request: PushRequest): Promise<Failure | undefined> {
    await this.scratch.flush()
    this.scratch.setShallow(this.history.boundary())
    try {
      return await this.transport.push(request)
    } finally {
      this.scratch.setShallow([])
    }
  }

  /** The one commit or tag whose id starts with these digits. It costs the whole commit graph. */
  async expandId(digits: string): Promise<Oid | undefined> {
    await this.objects.fetchAllCommits()
    const matches = await this.scratch.git.lines(['rev-parse', `--disambiguate=${digits}`])
    return matches.length === 1 ? matches[0] : undefined
  }

  /** Git, in the repository that holds all that has been fetched. */
  get git(): Git {
    return this.scratch.git
  }

  async close(): Promise<void> {
    await this.transport.close()
    await this.scratch.remove()
  }

  private useFormat(format: ObjectFormat): void {
    if (!this.isFormatKnown) this.scratch.useFormat(format)
    this.isFormatKnown = true
  }
}
