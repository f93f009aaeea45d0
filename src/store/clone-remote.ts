import { TransportError, type Failure } from '../git/transport/failures.js'
import type { Git } from '../git/git.js'
import { RemoteCommands } from '../git/transport/remote-commands.js'
import type { PushRequest, Refs } from '../git/transport/transport.js'
import type { History } from '../notes/history.js'
import type { ObjectStore, Oid } from '../notes/objects.js'
import type { Endpoint } from './endpoint.js'
import type { LocalStore } from './local-store.js'
import type { Remote } from './remote.js'

/**
 * A remote as a local repository reaches it, for `fetch` and `sync`. Notes come with their whole
 * history, since a depth or a filter would make the user's clone shallow or partial.
 */
export class CloneRemote implements Remote {
  readonly objects: ObjectStore
  readonly history: History
  private readonly commands: RemoteCommands
  private listed: readonly string[] = []

  constructor(
    readonly local: LocalStore,
    readonly endpoint: Endpoint,
    /** Runs in the local repository, with the credentials for `remote`. */
    git: Git,
    remote: string,
  ) {
    this.objects = local.objects
    this.history = local.history
    this.commands = new RemoteCommands(git, remote)
  }

  list(patterns: readonly string[]): Promise<Refs> {
    this.listed = patterns
    return this.endpoint.read(() => this.commands.list(patterns))
  }

  async gather(commits: readonly Oid[]): Promise<Set<Oid>> {
    let wants = commits
    await this.endpoint.read(async () => {
      try {
        // Git itself skips what is complete here; merely having a tip does not prove that.
        if (wants.length > 0) await this.commands.fetch({ wants })
      } catch (error) {
        if (!(error instanceof TransportError) || error.failure.kind !== 'want-refused') throw error
        // An old server serves only tips, and one has moved. Its successor brings it along.
        wants = [...(await this.commands.list(this.listed)).values()]
        throw new TransportError({ ...error.failure, kind: 'unknown' })
      }
    })
    return new Set(commits)
  }

  async push(request: PushRequest): Promise<Failure | undefined> {
    await this.local.repository.objects.flush()
    return this.commands.push(request)
  }
}
