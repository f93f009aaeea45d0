import { mkdtempSync, readdirSync, renameSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { formatOf, type ObjectFormat } from '../../notes/objects.js'
import type { Git } from '../git.js'
import { createBareRepository, removeQuietly, type Scratch } from '../scratch.js'
import { TransportError, type Failure } from './failures.js'
import { RemoteCommands } from './remote-commands.js'
import type { FetchRequest, PushRequest, Refs, Transport } from './transport.js'
import { lacksShallowFetches } from './wording.js'

/**
 * Reaches a remote with ordinary git commands. That works for every URL that git knows, but costs a
 * process and a handshake for each step.
 */
export class PlainTransport implements Transport {
  private format: ObjectFormat | undefined
  private takesDepth = true
  private listings = 0

  constructor(
    private readonly scratch: Scratch,
    private readonly url: string,
  ) {}

  async list(patterns: readonly string[]): Promise<Refs> {
    const traceFile = join(this.scratch.path, `listing-${this.listings++}`)
    const refs = await this.commands(this.scratch.git).list([...patterns, 'HEAD'], traceFile)
    const [anyId] = refs.values()
    if (anyId !== undefined) this.format = formatOf(anyId)
    if (!patterns.includes('HEAD')) refs.delete('HEAD')
    return refs
  }

  async objectFormat(): Promise<ObjectFormat | undefined> {
    if (this.format === undefined) await this.list(['refs/*'])
    return this.format
  }

  async fetch(request: FetchRequest): Promise<void> {
    try {
      await this.fetchApart(this.takesDepth ? request : { ...request, depth: undefined })
    } catch (error) {
      const isAboutDepth = error instanceof TransportError && lacksShallowFetches(error.failure)
      if (!isAboutDepth || !this.takesDepth) throw error
      this.takesDepth = false
      await this.fetch(request)
    }
  }

  push(request: PushRequest): Promise<Failure | undefined> {
    return this.commands(this.scratch.pusher).push(request)
  }

  isOkFinal(): Promise<boolean> {
    return Promise.resolve(false)
  }

  close(): Promise<void> {
    return Promise.resolve()
  }

  /**
   * Fetches into a new, empty repository, then moves the pack into our temporary one (`scratch`).
   * `scratch` may already have a wanted commit without its trees. A fetch run there would skip that
   * commit, and git would later download its trees one by one.
   */
  private async fetchApart(request: FetchRequest): Promise<void> {
    const inbox = mkdtempSync(join(this.scratch.path, 'inbox-'))
    createBareRepository(inbox, this.scratch.format)
    await this.commands(this.scratch.git.with({ env: { GIT_DIR: inbox } })).fetch(request)
    const packs = join('objects', 'pack')
    const files = readdirSync(join(inbox, packs))
    // Git finds a pack by its index, so the index is moved last.
    for (const ending of ['.pack', '.idx']) {
      for (const file of files.filter((name) => name.endsWith(ending))) {
        const target = join(this.scratch.path, packs, file)
        if (!existsSync(target)) renameSync(join(inbox, packs, file), target)
      }
    }
    await removeQuietly(inbox)
  }

  private commands(git: Git): RemoteCommands {
    return new RemoteCommands({ git, url: this.url })
  }
}
