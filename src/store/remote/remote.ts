import { tmpdir } from 'node:os'
import type { GitConfig } from '../../git/config.js'
import type { Git } from '../../git/git.js'
import { routeTo, type Route } from '../../git/transport/route.js'
import type { SharedLogin } from '../../git/transport/shared-login.js'
import { isHttp, remoteUrls, type RemoteUrls } from '../../git/transport/urls.js'
import { withoutCredentials } from '../../git/transport/wording.js'
import { FailurePolicy, type FailurePolicyOptions } from './failure-policy.js'
import { RemoteStore, type RemoteStoreOptions } from './remote-store.js'

export interface RemoteOptions
  extends FailurePolicyOptions, Omit<RemoteStoreOptions, 'route' | 'tempFolder' | 'policy'> {
  nameOrUrl: string
  /**
   * The name of the remote whose `remote.<name>.*` settings, such as the proxy, apply. The default
   * is `nameOrUrl`.
   */
  knownAs?: string | undefined
  /**
   * The token for the server of the URL in `nameOrUrl`. Without one, git's own credentials are
   * used.
   */
  token?: string | undefined
  /**
   * Runs git commands in the user's working directory. `config` holds git's settings as seen from
   * there.
   */
  git: Git
  config: GitConfig
  readsOnly: boolean
  /** URLs to use in place of those that git's settings give for `nameOrUrl`. */
  urls?: RemoteUrls | undefined
  login?: SharedLogin
}

/**
 * A git remote: a name with its fetch and push URLs. Creating one starts no process and opens no
 * connection.
 */
export class Remote {
  readonly urls: RemoteUrls
  private readonly stores = new Map<string, RemoteStore>()

  constructor(private readonly options: RemoteOptions) {
    this.urls = options.urls ?? remoteUrls(options.config, options.nameOrUrl)
  }

  /**
   * Opens the remote's notes, to work on them without a local repository. Unless `readsOnly` is
   * set, the first push URL is used for reading as well as for writing.
   */
  openStore(): RemoteStore {
    if (this.options.readsOnly) return this.storeAt(this.urls.fetch)
    const [url = '', ...others] = this.urls.push
    const store = this.storeAt(url)
    if (others.length > 0) {
      const names = withoutCredentials(`${url}, and not ${others.join(', ')}`)
      store.options.policy.log(`Only ${names}, is written. "gnotes sync" serves every push URL.`)
    }
    return store
  }

  /**
   * Runs git commands with the settings and credentials for this remote. In a partial clone, git
   * needs those credentials to fetch missing objects on demand.
   */
  get git(): Git {
    return this.routeTo(this.urls.fetch).git
  }

  /** The name that a person would give this remote in `git push`. */
  get nameForGit(): string {
    return withoutCredentials(this.options.knownAs ?? this.options.nameOrUrl)
  }

  get skippedCaches(): string[] {
    return [...new Set([...this.stores.values()].flatMap((store) => [...store.skippedCaches]))]
  }

  get hasPushed(): boolean {
    return [...this.stores.values()].some(({ hasPushed }) => hasPushed)
  }

  async close(): Promise<void> {
    await Promise.all([...this.stores.values()].map((store) => store.close()))
    await this.options.login?.close()
  }

  storeAt(url: string): RemoteStore {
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
      policy: new FailurePolicy({ ...options, name }),
    })
    this.stores.set(url, store)
    return store
  }

  private routeTo(url: string): Route {
    const { git, config, nameOrUrl, knownAs = nameOrUrl, token } = this.options
    // Send the token only to the server named in `nameOrUrl`. A setting such as `insteadOf` may
    // have turned that into the URL of a different server.
    const isTokensServer =
      isHttp(url) && isHttp(nameOrUrl) && new URL(url).origin === new URL(nameOrUrl).origin
    return routeTo(git, {
      url,
      config,
      name: knownAs,
      token: isTokensServer && token ? token : undefined,
    })
  }
}
