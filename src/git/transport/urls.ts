import nativePaths, { type PlatformPath } from 'node:path'
import type { GitConfig } from '../config.js'

export interface RemoteUrls {
  fetch: string
  /** The URLs to push to. There is always at least one. */
  push: string[]
}

export function remoteNames(config: GitConfig): string[] {
  return [...new Set(config.subsections('remote', 'url').map(({ subsection }) => subsection))]
}

/**
 * Returns the URLs that git would fetch from and push to for this name or URL, after `insteadOf`
 * and `pushInsteadOf`.
 */
export function remoteUrls(config: GitConfig, remote: string): RemoteUrls {
  const listed = (name: string): string[] => {
    const values = config.all(`remote.${remote}.${name}`)
    return values.slice(values.lastIndexOf('') + 1)
  }
  const rewritten = (url: string): string => rewrite(config, 'insteadof', url) ?? url
  const [first = remote, ...others] = listed('url')
  const urls = [first, ...others]
  const choices = [
    listed('pushurl').map(rewritten),
    urls.flatMap((url) => rewrite(config, 'pushinsteadof', url) ?? []),
  ]
  const push = choices.find((choice) => choice.length > 0) ?? urls.map(rewritten)
  return { fetch: rewritten(first), push: [...new Set(push)] }
}

/**
 * Applies the `insteadOf` or `pushInsteadOf` rule with the longest match. Returns undefined if no
 * rule matches.
 */
function rewrite(config: GitConfig, kind: string, url: string): string | undefined {
  const [rule] = config
    .subsections('url', kind)
    .filter(({ value }) => url.startsWith(value))
    .sort((a, b) => b.value.length - a.value.length)
  return rule && rule.subsection + url.slice(rule.value.length)
}

export function isHttp(url: string): boolean {
  return /^https?:\/\//i.test(url) && URL.canParse(url)
}

/**
 * Scores how closely the URL in an `http.<url>.*` key matches `url`, by git's rules. Returns
 * undefined if it does not match.
 */
export function closeness(pattern: string, url: URL): number | undefined {
  if (!isHttp(pattern)) return undefined
  const { protocol, hostname, port, username, pathname } = new URL(pattern)
  const labels = decodeURIComponent(hostname).split('.')
  const actual = url.hostname.split('.')
  const folder = pathname.replace(/\/?$/, '/')
  const fits =
    protocol === url.protocol &&
    port === url.port &&
    labels.length === actual.length &&
    labels.every((label, index) => label === '*' || label === actual[index]) &&
    [url.username, ''].includes(username) &&
    `${url.pathname}/`.startsWith(folder)
  // A longer host scores highest. Ties are broken by the longer path, then by having a user name.
  return fits
    ? labels.join('.').length * 2 ** 20 + folder.length * 2 + Number(!!username)
    : undefined
}

/** Returns the likely address of the repository's web page, without any credentials. */
export function webUrl(url: string): string | undefined {
  const [, host, path] =
    /^(?:(?:ssh|git):\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+)(?::\d+\/|[:/])(.+)/.exec(url) ?? []
  const isNetwork = host !== undefined && path !== undefined && url.includes(':')
  const address = isHttp(url) ? url : isNetwork ? `https://${host}/${path}` : ''
  if (!isHttp(address)) return undefined
  const { origin, pathname } = new URL(address)
  return origin + pathname.replace(/\/+/g, '/').replace(/(?:\.git)?\/?$/, '')
}

/**
 * Whether git reaches this URL over SSH. On Windows, the `C:` of a path must not be mistaken for a
 * host.
 */
export function isSsh(url: string, paths: PlatformPath = nativePaths): boolean {
  if (paths.isAbsolute(url)) return false
  return /^(?:(?:git\+)?ssh(?:\+git)?:\/\/|[^/:]+:(?!\/\/|:))/.test(url)
}
