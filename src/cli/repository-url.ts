import { remoteNames, remoteUrls, webUrl } from '../git/transport/urls.js'
import type { CommandContext } from './context.js'
import type { Arguments } from './syntax/arguments.js'

/** The web address for links: `--url`, or else that of the remote. */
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
  // A rewrite may lead to a mirror, or be what spells out a short name.
  const typed = config.get(`remote.${remote}.url`) ?? remote
  return webUrl(typed) ?? webUrl(remoteUrls(config, remote).fetch)
}
