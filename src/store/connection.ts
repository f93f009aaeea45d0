import { tmpdir } from 'node:os'
import type { GitConfig } from '../git/config.js'
import type { Git } from '../git/git.js'
import { withToken } from '../git/transport/auth.js'
import type { ObjectFormat } from '../notes/objects.js'
import type { Authoring } from './authoring.js'
import { CloneRemote } from './clone-remote.js'
import { Endpoint, type EndpointOptions } from './endpoint.js'
import type { LocalStore } from './local-store.js'
import { RemoteStore } from './remote-store.js'

export interface ConnectionOptions extends EndpointOptions {
  /** A remote's name or a URL. */
  remote: string
  /** Without one, git's own credentials are used. */
  token?: string | undefined
  /** Runs where the user's git would, whose settings `config` holds. */
  git: Git
  config: GitConfig
  /** Assumed of a remote that has no refs to tell by. */
  format: ObjectFormat
  readsOnly: boolean
  authoring: Omit<Authoring, 'sign'>
  sign: boolean
  queue: boolean
  dryRun: boolean
}

/** Wires up one remote, for every front door. Nothing is started until it is needed. */
export class Connection {
  private readonly endpoint: Endpoint
  private opened: RemoteStore | undefined

  constructor(private readonly options: ConnectionOptions) {
    this.endpoint = new Endpoint(options)
  }

  /** The remote's notes, worked on without a local repository. */
  get store(): RemoteStore {
    const { remote, git, config, readsOnly } = this.options
    const pushUrl = readsOnly ? undefined : config.all(`remote.${remote}.pushurl`)[0]
    return (this.opened ??= new RemoteStore({
      ...this.options,
      git: this.authorized(git.with({ config: config.portable() })),
      url: pushUrl ?? config.all(`remote.${remote}.url`)[0] ?? remote,
      tempFolder: git.env.RUNNER_TEMP || tmpdir(),
      endpoint: this.endpoint,
    }))
  }

  /** The remote as a local repository reaches it. `git` runs there. */
  from(local: LocalStore, git: Git): CloneRemote {
    return new CloneRemote(local, this.endpoint, this.authorized(git), this.options.remote)
  }

  async close(): Promise<void> {
    await this.opened?.close()
  }

  private authorized(git: Git): Git {
    const { remote, token } = this.options
    return token && /^https?:/.test(remote) ? withToken(git, remote, token) : git
  }
}
