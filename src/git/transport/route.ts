import { existsSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { shellWord } from '../../base/shell-word.js'
import type { GitConfig } from '../config.js'
import type { SettingPair, Git } from '../git.js'
import { noHooks } from '../hooks.js'
import { basicCredential } from './auth.js'
import { closeness, isHttp } from './urls.js'

/**
 * The name of a remote that we define for our own fetches and pushes. The user's remote, such as
 * `origin`, is not used, as it might be a mirror or have two URLs.
 */
export const REMOTE = 'git-notes-remote'
/**
 * The URL that we configure for our remote. It is a placeholder, which an `insteadOf` rule of ours
 * turns into the real URL. Git rewrites a URL only once, so this keeps the user's `insteadOf` rules
 * from being applied to the real URL a second time.
 */
const ALIAS = `${REMOTE}:`

/**
 * Matches the user's git settings that also apply in our temporary repository: those for reaching a
 * remote and for signing commits.
 */
const PORTABLE =
  /^(?:http|credential|ssh|protocol|gpg)\.|^(?:core\.(?:sshcommand|askpass|gitproxy)|user\.signingkey)$/
const REMOTE_SETTING_NAMES = ['proxy', 'proxyAuthMethod', 'uploadpack', 'receivepack', 'vcs']

/**
 * These settings make git abort an HTTP transfer that stalls for two minutes. That leaves time to
 * retry it before our own timeout ends the run.
 */
const DEFAULTS: SettingPair[] = [
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '120'],
]

/**
 * These settings override the user's, so that a transfer has no side effects, sends only what we
 * ask for, and prints without colour.
 */
const PINNED: SettingPair[] = [
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  ['fetch.writeCommitGraph', 'false'],
  ['fetch.prune', 'false'],
  ['fetch.pruneTags', 'false'],
  ['push.negotiate', 'false'],
  ['push.gpgSign', 'false'],
  ['push.pushOption', ''],
  ['push.useForceIfIncludes', 'false'],
  ...['remote', 'transport', 'push', 'advice'].map((part): SettingPair => [
    `color.${part}`,
    'never',
  ]),
]

/**
 * A way to reach one URL: `git` is configured so that the remote named `REMOTE` points to `url`.
 */
export interface Route {
  url: string
  git: Git
  /** Whether the URL is reached through git's own HTTP helper. */
  isHttp: boolean
}

export interface RouteOptions {
  /** The URL after `insteadOf` and `pushInsteadOf` have been applied. */
  url: string
  /**
   * The remote's name in the user's config, such as `origin`. Its `remote.<name>.*` settings apply.
   */
  name: string | undefined
  token: string | undefined
  config: GitConfig
}

/**
 * Returns a git that is configured to reach the URL. It may run in a temporary repository, which
 * sees neither the user's .git/config nor their `includeIf` files. So the user's settings for
 * reaching a remote are passed to it explicitly, in their original order.
 */
export function routeTo(git: Git, { url, name, token, config }: RouteOptions): Route {
  const isLocal = url.startsWith('file://') || existsSync(resolve(git.options.cwd ?? '', url))
  const remoteSettings = new Map(
    REMOTE_SETTING_NAMES.flatMap((key): [string, string][] => {
      const value = name === undefined ? undefined : config.get(`remote.${name}.${key}`)
      return value === undefined ? [] : [[key, value]]
    }),
  )
  // If the remote is a path on this machine, we start `git upload-pack` ourselves, so we can allow
  // `git fetch --filter`.
  if (isLocal && !remoteSettings.has('uploadpack'))
    remoteSettings.set('uploadpack', 'git -c uploadpack.allowFilter upload-pack')
  const portable = config.settings
    .filter(({ key }) => PORTABLE.test(key) && !key.endsWith('.extraheader'))
    .map(({ key, value = 'true' }): SettingPair => [
      key,
      /^credential\.(?:.*\.)?helper$/.test(key) && value !== ''
        ? helperInUsersRepository(value, git)
        : value,
    ])
  const settings: SettingPair[] = [
    ...DEFAULTS,
    ['credential.helper', ''],
    ...portable,
    ...PINNED,
    ...noHooks(config),
    [`remote.${REMOTE}.url`, ALIAS],
    [`url.${url}.insteadOf`, ALIAS],
    ...[...remoteSettings].map(([key, value]): SettingPair => [`remote.${REMOTE}.${key}`, value]),
    ...(isHttp(url) ? httpSettings(config, new URL(url), token) : []),
  ]
  const env = token === undefined ? {} : { GIT_ASKPASS: '', SSH_ASKPASS: undefined }
  return {
    url,
    git: git.with({ env, config: settings }),
    isHttp: isHttp(url) && !remoteSettings.has('vcs'),
  }
}

/**
 * Wraps a credential helper so that it runs with the user's GIT_DIR. A helper may read the
 * repository's settings, and would otherwise find those of the scratch repository.
 */
function helperInUsersRepository(helper: string, { env: { GIT_DIR } }: Git): string {
  const program = isAbsolute(helper) ? helper : `git credential-${helper}`
  const home = GIT_DIR === undefined ? 'unset GIT_DIR' : `GIT_DIR=${shellWord(GIT_DIR)}`
  return `!${home}; ${helper.startsWith('!') ? helper.slice(1) : program}`
}

/**
 * Returns the HTTP settings for the URL. If there is a token, it replaces all other credentials,
 * and is sent only to this repository.
 */
function httpSettings(config: GitConfig, url: URL, token: string | undefined): SettingPair[] {
  const inherited = extraHeaders(config, url)
  // Each list of headers starts with an empty value, which clears those that git has read so far.
  // The key holds the repository's full URL, since git ignores an `http.<url>.extraheader` whose
  // URL is less specific than that of an earlier one.
  const headers = (address: string, values: string[]): SettingPair[] =>
    ['', ...values].map((value) => [`http.${address}.extraheader`, value])
  const address = url.origin + url.pathname
  if (token === undefined) return headers(address, inherited)
  const values = [
    ...inherited.filter((header) => !/^\s*authorization\s*[:;]/i.test(header)),
    `AUTHORIZATION: basic ${basicCredential(token)}`,
  ]
  // The settings are given with and without `.git`. A partial clone fetches missing objects from
  // its own `origin`, whose URL may be spelled either way.
  return [address, `${address}.git`].flatMap((spelling): SettingPair[] => [
    ...headers(spelling, values),
    // Redirects are off, since git would send the token on to the host that a redirect names.
    [`http.${spelling}.followRedirects`, 'false'],
    [`credential.${url.origin}.helper`, ''],
    [`http.${spelling}.proactiveAuth`, 'none'],
  ])
}

/**
 * Returns the `http.extraheader` values that git would send to the URL. As in git, a setting for
 * `https://host` is ignored if it follows one for the more specific `https://host/repo`.
 */
function extraHeaders(config: GitConfig, url: URL): string[] {
  let headers: string[] = []
  let closest = 0
  for (const { key, value = '' } of config.settings) {
    const [isHeader, pattern] = /^http\.(?:(.*)\.)?extraheader$/.exec(key) ?? []
    const fit = isHeader && (pattern === undefined ? 0 : closeness(pattern, url))
    if (typeof fit !== 'number' || fit < closest) continue
    closest = fit
    headers = value === '' ? [] : [...headers, value]
  }
  return headers
}
