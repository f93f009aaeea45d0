import type { ObjectFormat, Oid } from '../../notes/objects.js'
import { literalPrefix, refMatcher } from '../../notes/ref-names.js'
import type { Scratch } from '../scratch.js'
import { isPermanent, TransportError, type Failure } from './failures.js'
import { FetchConnection } from './fetch-connection.js'
import { PlainTransport } from './plain-transport.js'
import { PushConnection } from './push-connection.js'
import {
  parseRefs,
  type Acknowledged,
  type FetchRequest,
  type PushRequest,
  type Refs,
  type Transport,
} from './transport.js'
import { classify } from './wording.js'

/**
 * Reaches a remote over HTTP with one request for each step. It falls back to plain git commands if
 * the server does not speak protocol version 2.
 */
export class HttpTransport implements Transport {
  private readonly plain: PlainTransport
  private fetcher: FetchConnection | undefined
  private opened: Promise<FetchConnection | undefined> | undefined
  private pusher: PushConnection | undefined

  constructor(
    private readonly scratch: Scratch,
    private readonly url: string,
  ) {
    this.plain = new PlainTransport(scratch, url)
  }

  async list(patterns: readonly string[], beforePush = false): Promise<Refs> {
    await this.pusher?.close()
    this.pusher = undefined
    const lines =
      (beforePush ? await this.advertisement() : undefined) ?? (await this.lsRefs(patterns))
    return lines ? parseRefs(lines, refMatcher(patterns)) : this.plain.list(patterns)
  }

  async objectFormat(): Promise<ObjectFormat | undefined> {
    const format = await this.using((connection) => Promise.resolve(connection.format))
    return format ?? this.plain.objectFormat()
  }

  async fetch(request: FetchRequest): Promise<void> {
    try {
      const reply = await this.using((connection) => this.fetchPack(connection, request, []))
      if (!reply) await this.plain.fetch(request)
    } catch (error) {
      // A JGit server answers a shallow fetch of an id that it lacks with a bare HTTP 500. To get
      // an error that names the id, ask again without a depth. The wanted ids are also sent as
      // `have` lines, so nothing is downloaded.
      const mayBeUnknownId = error instanceof TransportError && error.failure.status === 500
      if (mayBeUnknownId && request.depth !== undefined)
        await this.fetchSince({ ...request, depth: undefined }, request.wants)
      throw error
    }
  }

  async fetchSince(request: FetchRequest, haves: readonly Oid[]): Promise<boolean> {
    const reply = await this.using((connection) => this.fetchPack(connection, request, haves))
    return reply?.includes('packfile') ?? false
  }

  /**
   * Asks the server which of the ids it has, by sending them as `have` lines of a fetch. A server
   * that acknowledges a commit may stay silent about its parents. So the unacknowledged ids are
   * sent again, until a reply acknowledges none of them.
   */
  acknowledge(
    ids: readonly Oid[],
    tip: Oid,
    witnesses: readonly Oid[],
  ): Promise<Acknowledged | undefined> {
    return this.using(async (connection) => {
      if (!connection.canFetchWith('filter')) return undefined
      const acknowledged = new Set<Oid>()
      for (let open = ids; ; open = open.filter((id) => !acknowledged.has(id))) {
        // A fetch request needs a `want` line, but we only need the server's `ACK` lines. So `tip`
        // is sent as both `want` and `have`, and any pack that comes back is empty.
        const haves = [...open, ...witnesses, tip].map((id) => `have ${id}`)
        const reply = await connection.request('fetch', [`want ${tip}`, 'filter tree:0', ...haves])
        const heard = new Set(reply.map((line) => line.replace(/^ACK /, '')))
        const newlyAcknowledged = open.filter((id) => heard.has(id))
        for (const id of newlyAcknowledged) acknowledged.add(id)
        if (newlyAcknowledged.length === 0 || newlyAcknowledged.length === open.length)
          return { ids: acknowledged, isWitnessed: witnesses.every((id) => heard.has(id)) }
      }
    })
  }

  async push(request: PushRequest): Promise<Failure | undefined> {
    this.pusher ??= new PushConnection(this.scratch.pusher, this.url)
    try {
      return await this.pusher.push(request)
    } catch (error) {
      if (error instanceof TransportError) return error.failure
      throw error
    } finally {
      this.pusher = undefined
    }
  }

  async isOkFinal(): Promise<boolean> {
    return (await this.using(() => Promise.resolve(true))) ?? false
  }

  async close(): Promise<void> {
    await Promise.all([this.fetcher?.close(), this.pusher?.close()])
  }

  /**
   * Opens the push connection, and returns the refs that the server advertises on it. Returns
   * undefined if pushing is refused, which is no error yet: the run may have nothing to push.
   */
  private async advertisement(): Promise<string[] | undefined> {
    // The fetch connection and the push connection open in parallel. If git may prompt for a
    // password, the fetch connection opens first, so that two prompts cannot appear at once.
    if (this.scratch.git.options.interactive) await this.using(() => Promise.resolve())
    else this.connect().catch(() => undefined)
    this.pusher = new PushConnection(this.scratch.pusher, this.url)
    this.scratch.warmUp()
    try {
      return await this.pusher.refs()
    } catch (error) {
      // If the server refuses us, `this.pusher` keeps the failed connection. A later push then
      // fails with the same error, without asking the user for credentials again.
      if (error instanceof TransportError && isPermanent(error.failure)) return undefined
      throw error
    }
  }

  private lsRefs(patterns: readonly string[]): Promise<string[] | undefined> {
    const prefixes = patterns.map((pattern) => `ref-prefix ${literalPrefix(pattern)}`)
    return this.using((connection) => connection.request('ls-refs', prefixes))
  }

  private async fetchPack(
    connection: FetchConnection,
    { wants, filter, depth }: FetchRequest,
    haves: readonly Oid[],
  ): Promise<string[]> {
    const { git } = this.scratch
    const args = [
      ...(git.options.onStderr ? ['ofs-delta'] : ['ofs-delta', 'no-progress']),
      ...(filter !== undefined && connection.canFetchWith('filter') ? [`filter ${filter}`] : []),
      ...(depth !== undefined && connection.canFetchWith('shallow') ? [`deepen ${depth}`] : []),
      ...wants.map((id) => `want ${id}`),
      ...haves.map((id) => `have ${id}`),
      'done',
    ]
    git.options.signal?.throwIfAborted()
    const replied = connection.request('fetch', args, (data) => indexer.feed(data))
    // `index-pack` starts while the request is on its way, which hides its start-up time.
    const indexer = git.with({ onStderr: undefined }).start(['index-pack', '--stdin'])
    try {
      const reply = await replied
      const { code, stderr } = await indexer.finish()
      if (code !== 0) throw new TransportError(classify({ stderr }))
      return reply
    } finally {
      await indexer.stop()
    }
  }

  /**
   * Runs `use` on the fetch connection. Returns undefined if the server does not speak protocol
   * version 2. After a failure, the next call opens a new connection.
   */
  private async using<T>(use: (connection: FetchConnection) => Promise<T>): Promise<T | undefined> {
    try {
      const connection = await this.connect()
      return connection && (await use(connection))
    } catch (error) {
      await this.fetcher?.close()
      this.opened = undefined
      throw error
    }
  }

  private connect(): Promise<FetchConnection | undefined> {
    if (!this.opened) {
      const connection = (this.fetcher = new FetchConnection(this.scratch.git, this.url))
      this.opened = connection.open().then((isModern) => (isModern ? connection : undefined))
    }
    return this.opened
  }
}
