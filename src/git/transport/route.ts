import { existsSync } from 'node:fs'
import { isAbsolute, resolve } from 'node:path'
import { shellWord } from '../../base/shell-word.js'
import type { GitConfig } from '../config.js'
import type { SettingPair, Git } from '../git.js'
import { noHooks } from '../hooks.js'
import { basicCredential } from './auth.js'
import { closeness, isHttp } from './urls.js'

/** The name under which git knows the remote. A user's own might be a mirror, or have two URLs. */
export const REMOTE = 'git-notes-remote'
/** Git rewrites a URL once. Reached through this, ours is not rewritten again. */
const ALIAS = `${REMOTE}:`

/** How a remote is reached and how commits are signed. */
const PORTABLE =
  /^(?:http|credential|ssh|protocol|gpg)\.|^(?:core\.(?:sshcommand|askpass|gitproxy)|user\.signingkey)$/
const OF_THE_REMOTE = ['proxy', 'proxyAuthMethod', 'uploadpack', 'receivepack', 'vcs']

/** A stalled transfer is given up and retried, rather than left to use up all of the time. */
const DEFAULTS: SettingPair[] = [
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '120'],
]

/** A transfer changes only what it names, means what we mean, and is told in plain text. */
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

/** One URL, and a git that knows it as `REMOTE`. */
export interface Route {
  url: string
  git: Git
  /** Whether git's own HTTP helper serves it. */
  isHttp: boolean
}

export interface RouteOptions {
  /** After all rewriting. */
  url: string
  /** The user's name for the remote, whose settings apply. */
  name: string | undefined
  token: string | undefined
  config: GitConfig
}

/**
 * A scratch repository has neither a repository's own settings nor those of a conditional include,
 * so all that the user's git would use are given again, in their order.
 */
export function routeTo(git: Git, { url, name, token, config }: RouteOptions): Route {
  const isLocal = url.startsWith('file://') || existsSync(resolve(git.options.cwd ?? '', url))
  const own = new Map(
    OF_THE_REMOTE.flatMap((key): [string, string][] => {
      const value = name === undefined ? undefined : config.get(`remote.${name}.${key}`)
      return value === undefined ? [] : [[key, value]]
    }),
  )
  // The server is our own git, so we may turn its filters on.
  if (isLocal && !own.has('uploadpack'))
    own.set('uploadpack', 'git -c uploadpack.allowFilter upload-pack')
  const portable = config.settings
    .filter(({ key }) => PORTABLE.test(key) && !key.endsWith('.extraheader'))
    .map(({ key, value = 'true' }): SettingPair => [
      key,
      /^credential\.(?:.*\.)?helper$/.test(key) && value !== '' ? helperAtHome(value, git) : value,
    ])
  const settings: SettingPair[] = [
    ...DEFAULTS,
    ['credential.helper', ''],
    ...portable,
    ...PINNED,
    ...noHooks(config),
    [`remote.${REMOTE}.url`, ALIAS],
    [`url.${url}.insteadOf`, ALIAS],
    ...[...own].map(([key, value]): SettingPair => [`remote.${REMOTE}.${key}`, value]),
    ...(isHttp(url) ? httpSettings(config, new URL(url), token) : []),
  ]
  const env = token === undefined ? {} : { GIT_ASKPASS: '', SSH_ASKPASS: undefined }
  return { url, git: git.with({ env, config: settings }), isHttp: isHttp(url) && !own.has('vcs') }
}

/** A helper may read the repository's settings, and would find the scratch repository's. */
function helperAtHome(helper: string, { env: { GIT_DIR } }: Git): string {
  const program = isAbsolute(helper) ? helper : `git credential-${helper}`
  const home = GIT_DIR === undefined ? 'unset GIT_DIR' : `GIT_DIR=${shellWord(GIT_DIR)}`
  return `!${home}; ${helper.startsWith('!') ? helper.slice(1) : program}`
}

/** With a token: it alone authorizes, and goes to this repository and nowhere else. */
function httpSettings(config: GitConfig, url: URL, token: string | undefined): SettingPair[] {
  const inherited = extraHeaders(config, url)
  // The whole URL is the closest key, so its empty value clears every header that git has read.
  const headers = (address: string, values: string[]): SettingPair[] =>
    ['', ...values].map((value) => [`http.${address}.extraheader`, value])
  const address = url.origin + url.pathname
  if (token === undefined) return headers(address, inherited)
  const values = [
    ...inherited.filter((header) => !/^\s*authorization\s*[:;]/i.test(header)),
    `AUTHORIZATION: basic ${basicCredential(token)}`,
  ]
  // A partial clone asks its own origin for what it lacks, under either spelling.
  return [address, `${address}.git`].flatMap((spelling): SettingPair[] => [
    ...headers(spelling, values),
    // Git would send the header on to the host that a redirect names.
    [`http.${spelling}.followRedirects`, 'false'],
    [`credential.${url.origin}.helper`, ''],
    [`http.${spelling}.proactiveAuth`, 'none'],
  ])
}

/** Git passes over a key that fits less closely than one before it. */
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
