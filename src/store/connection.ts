import { tmpdir } from 'node:os'
import type { GitConfig } from '../git/config.js'
import type { Git } from '../git/git.js'
import { routeTo, type Route } from '../git/transport/route.js'
import type { SharedLogin } from '../git/transport/shared-login.js'
import { isHttp, remoteUrls, type RemoteUrls } from '../git/transport/urls.js'
import { withoutCredentials } from '../git/transport/wording.js'
import { CloneRemote, type CloneRemotes } from './clone-remote.js'
import { Endpoint, type EndpointOptions } from './endpoint.js'
import type { LocalStore } from './local-store.js'
import { RemoteStore, type RemoteOptions } from './remote-store.js'

export interface ConnectionOptions
  extends EndpointOptions, Omit<RemoteOptions, 'route' | 'tempFolder' | 'endpoint'> {
  /** A remote's name or a URL. */
  remote: string
  /** The remote whose proxy and other settings apply, if it is not `remote`. */
  knownAs?: string | undefined
  /** For the server of the URL in `remote`. Without one, git's own credentials are used. */
  token?: string | undefined
  /** Runs where the user's git would, whose settings `config` holds. */
  git: Git
  config: GitConfig
  readsOnly: boolean
  /** In place of those that the settings give `remote`. */
  urls?: RemoteUrls | undefined
  login?: SharedLogin
}

/** Wires up one remote, for every front door. Nothing is started until it is needed. */
export class Connection {
  private readonly urls: RemoteUrls
  private readonly stores = new Map<string, RemoteStore>()

  constructor(private readonly options: ConnectionOptions) {
    this.urls = options.urls ?? remoteUrls(options.config, options.remote)
  }

  /** The remote's notes, worked on without a local repository. A write reads where it pushes. */
  get store(): RemoteStore {
    if (this.options.readsOnly) return this.storeAt(this.urls.fetch)
    const [url = '', ...others] = this.urls.push
    const store = this.storeAt(url)
    if (others.length > 0) {
      const names = withoutCredentials(`${url}, and not ${others.join(', ')}`)
      store.options.endpoint.log(`Only ${names}, is written. "gnotes sync" serves every push URL.`)
    }
    return store
  }

  /** A git that may fetch from the remote, as a partial clone does for what it lacks. */
  get git(): Git {
    return this.routeTo(this.urls.fetch).git
  }

  get hasPushed(): boolean {
    return [...this.stores.values()].some(({ hasPushed }) => hasPushed)
  }

  from(local: LocalStore): CloneRemotes {
    const at = (url: string): CloneRemote => new CloneRemote(local, () => this.storeAt(url))
    const source = at(this.urls.fetch)
    return {
      source,
      targets: this.urls.push.map((url) => (url === this.urls.fetch ? source : at(url))),
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.stores.values()].map((store) => store.close()))
    await this.options.login?.close()
  }

  private storeAt(url: string): RemoteStore {
    const known = this.stores.get(url)
    if (known) return known
    const { options, urls } = this
    const isOneOfSeveral = urls.push.some((other) => other !== urls.fetch)
    const name = isOneOfSeveral ? `${options.name} (${withoutCredentials(url)})` : options.name
    const route = this.routeTo(url)
    const store = new RemoteStore({
      ...options,
      route: options.login?.share(route) ?? route,
      tempFolder: options.git.env.RUNNER_TEMP || tmpdir(),
      endpoint: new Endpoint({ ...options, name }),
    })
    this.stores.set(url, store)
    return store
  }

  private routeTo(url: string): Route {
    const { git, config, remote, knownAs = remote, token } = this.options
    // A rewrite may lead to another server, which is not the token's.
    const isHome = isHttp(url) && isHttp(remote) && new URL(url).origin === new URL(remote).origin
    return routeTo(git, { url, config, name: knownAs, token: isHome && token ? token : undefined })
  }
}
