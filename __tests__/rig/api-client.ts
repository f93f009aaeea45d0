import type { Clock } from '../../src/base/clock.js'
import { GitHubApi } from '../../src/github/api.js'
import { WRITE_TOKEN } from './git-server.js'
import { world } from './setup.js'

/** Our client of the API, for the world's repository and with a token that may write. */
export function apiClient(clock: Clock, url = world.env.GITHUB_API_URL) {
  return new GitHubApi({
    url,
    token: WRITE_TOKEN,
    repository: 'octo/app',
    clock,
    signal: new AbortController().signal,
    isReadOnly: false,
  })
}
