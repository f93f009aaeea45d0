import { remoteNames, remoteUrls, webUrl } from '../git/transport/urls.js'
import type { CommandContext } from './context.js'
import type { Arguments } from './syntax/arguments.js'

/** Returns the repository's web address for links, from `--url` or else from the remote's URL. */
export function repositoryUrl(
  args: Arguments,
  { config, options }: CommandContext,
): string | undefined {
  const given = args.text('url')
  const url = given === undefined ? undefined : webUrl(given)
  if (given !== undefined && url === undefined)
    throw args.misuse(`--url takes the repository's web address, not '${given}'`)
  const names = remoteNames(config)
  const remote = options.remote ?? (names.includes('origin') ? 'origin' : names[0])
  if (url !== undefined || remote === undefined) return url
  // Prefer the remote's URL as it stands in git's config, as an `insteadOf` rule may rewrite it to
  // a mirror. Fall back to the rewritten URL, as the configured one may be an alias like `gh:a/b`.
  const configured = config.get(`remote.${remote}.url`) ?? remote
  return webUrl(configured) ?? webUrl(remoteUrls(config, remote).fetch)
}
