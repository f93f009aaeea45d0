import type { Clock } from '../base/clock.js'
import { hasCode, messageOf } from '../base/errors.js'
import type { Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { Octokit } from './api-client.js'
import { failedAs } from './api-error.js'
import { PAGE, type GitHubApi } from './api.js'
import { isMadeByGitHub } from './landing-marks.js'
import { pullRequestFrom, type PullRequest } from './pull-request.js'

/**
 * Milliseconds to wait before asking again. Just after a merge, the API may not know yet which pull
 * request a commit belongs to.
 */
const SHORT_WAITS = [500, 1000, 2000]
const LONG_WAITS = [4000, 8000, 15_000]
/** Limits the API requests for pull requests to a quarter of GITHUB_TOKEN's hourly allowance. */
export const MAX_LOOKUPS = 250

/**
 * Asks the API about pull requests, and caches each answer. The `try...` methods warn instead of
 * throwing when the API fails. They only serve to find special cases, such as stacked pull
 * requests, and the notes of an ordinary merge can be copied without them.
 */
export class PullLookups {
  private readonly byCommit = new Map<Oid, PullRequest[]>()
  private readonly byNumber = new Map<number, PullRequest | undefined>()
  private readonly lookedUp = new Set<Oid>()
  private waits = 0
  private tries = 0
  private hasGivenUp = false

  constructor(
    private readonly api: GitHubApi,
    private readonly clock: Clock,
    private readonly warn: (message: string) => void,
  ) {}

  get isAtLimit(): boolean {
    return this.lookedUp.size >= MAX_LOOKUPS
  }

  async mergedPullsOf(commit: Oid): Promise<PullRequest[]> {
    this.lookedUp.add(commit)
    const pulls = this.byCommit.get(commit) ?? (await this.api.mergedPullsOf(commit))
    this.byCommit.set(commit, pulls)
    return pulls
  }

  /**
   * Works like `mergedPullsOf`, but waits and asks again if the API does not know a just merged
   * commit yet. To limit the total delay, all calls share one series of waits: the next commit
   * continues the series instead of restarting it.
   */
  async awaitMergedPullsOf(commit: Commit): Promise<PullRequest[]> {
    const waits = isMadeByGitHub(commit) ? [...SHORT_WAITS, ...LONG_WAITS] : SHORT_WAITS
    for (;;) {
      const merged = await this.mergedPullsOf(commit.id)
      const wait = waits[this.waits]
      if (merged.length > 0 || wait === undefined || wait > this.clock.remaining() / 3)
        return merged
      this.waits++
      this.byCommit.delete(commit.id)
      await this.clock.sleep(wait)
    }
  }

  async tryMergedPullsOf(commit: Oid): Promise<PullRequest[]> {
    const known = this.byCommit.get(commit)
    if (known) return known
    const pulls = await this.attempt(`find the pull request of ${commit}`, ({ rest }) =>
      rest.repos.listPullRequestsAssociatedWithCommit({
        ...this.api.repo,
        ...PAGE,
        commit_sha: commit,
      }),
    )
    const merged = (pulls ?? []).map(pullRequestFrom).filter(({ isMerged }) => isMerged)
    if (pulls) this.byCommit.set(commit, merged)
    return merged
  }

  /**
   * Returns the pull request, or undefined if the number belongs to an issue or the lookup fails.
   */
  async tryPull(number: number): Promise<PullRequest | undefined> {
    if (!this.byNumber.has(number)) {
      const pull = await this.attempt(`read pull request ${number}`, ({ rest }) =>
        rest.pulls.get({ ...this.api.repo, pull_number: number }),
      )
      this.byNumber.set(number, pull && pullRequestFrom(pull))
    }
    return this.byNumber.get(number)
  }

  /**
   * Returns the pull requests that were merged into a branch, among the latest hundred that were
   * closed.
   */
  async tryPullsMergedInto(branch: string): Promise<PullRequest[]> {
    const query = { base: branch, state: 'closed', sort: 'updated', direction: 'desc' } as const
    const pulls = await this.attempt(
      `list the pull requests into ${branch}`,
      ({ rest }) => rest.pulls.list({ ...this.api.repo, ...PAGE, ...query }),
      { mayBeForbidden: true },
    )
    // Filter by base branch again, because some servers ignore the request's `base` parameter.
    return (pulls ?? [])
      .map(pullRequestFrom)
      .filter(({ isMerged, base }) => isMerged && base?.ref === branch)
  }

  private async attempt<T>(
    action: string,
    request: (client: Octokit) => Promise<{ data: T }>,
    { mayBeForbidden = false } = {},
  ): Promise<T | undefined> {
    if (++this.tries > MAX_LOOKUPS)
      this.giveUp(`The limit is ${MAX_LOOKUPS} requests. Run "carry" with a shorter "range".`)
    if (this.hasGivenUp) return undefined
    try {
      const call = { action, permission: 'pull-requests: read', mayBeRefused: true }
      return (await this.api.call(call, request)).data
    } catch (error) {
      if (failedAs(error, 'not-found', 'invalid')) return undefined
      if (mayBeForbidden && failedAs(error, 'bad-token', 'no-permission', 'forbidden'))
        return undefined
      if (!hasCode(error, 'remote') && !hasCode(error, 'bad-input')) throw error
      this.giveUp(messageOf(error))
      return undefined
    }
  }

  private giveUp(cause: string): void {
    if (!this.hasGivenUp)
      this.warn(
        `Stopped looking for pull requests that are stacked, merged into others or squashed by a bot. ${cause}`,
      )
    this.hasGivenUp = true
  }
}
