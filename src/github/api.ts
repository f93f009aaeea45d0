import type { TimerClock } from '../base/clock.js'
import type { Oid } from '../notes/objects.js'
import type { ApiClient, ApiOptions, Call, Requests } from './api-client.js'
import { ApiError, failedAs } from './api-error.js'
import type { User } from './event.js'
import { isGiteaApi } from './gitea/detect.js'
import { pushesIn, type TimelineEvent } from './gitea/pushes.js'
import { pullRequestFrom, type PullRequest } from './pull-request.js'
import type { PushLog } from './push-log.js'
import { realId, secondsOf } from './raw-values.js'

const DEFAULT_USER = 'github-actions[bot]'
export const PAGE = { per_page: 100 }

export interface CollaboratorPermission {
  permission: string
  role_name?: string
  user?: {
    permissions?: Partial<Record<'pull' | 'triage' | 'push' | 'maintain' | 'admin', boolean>>
  } | null
}

export interface CommitStatus {
  sha: Oid
  state: 'success' | 'failure' | 'error' | 'pending'
  context: string
  description: string
  target_url: string | null
}

interface ListedCommit {
  sha: Oid
  commit: { message: string; committer?: { date?: string } | null }
}

export type Reaction = 'eyes' | 'rocket' | 'confused' | '-1'

/** Offers the REST calls that we make. Octokit is slow to load, so only the first call loads it. */
export class GitHubApi {
  readonly repo: { owner: string; repo: string }
  readonly clock: TimerClock
  private client: Promise<ApiClient> | undefined
  private user: Promise<string> | undefined

  constructor(private readonly options: ApiOptions) {
    const [owner = '', repo = ''] = options.repository.split('/')
    this.repo = { owner, repo }
    this.clock = options.clock
  }

  pullRequest(number: number): Promise<PullRequest> {
    const call = { action: `read pull request ${number}`, permission: 'pull-requests: read' }
    return this.call(call, async ({ rest }) => {
      return pullRequestFrom((await rest.pulls.get({ ...this.repo, pull_number: number })).data)
    })
  }

  /** Returns the pull request's commits, oldest first. GitHub lists at most 250. */
  pullRequestCommits(number: number): Promise<ListedCommit[]> {
    const call = {
      action: `list the commits of pull request ${number}`,
      permission: 'pull-requests: read',
    }
    return this.call(call, (client) =>
      client.paginate(client.rest.pulls.listCommits, {
        ...this.repo,
        ...PAGE,
        pull_number: number,
      }),
    )
  }

  async mergedPullsOf(commit: Oid): Promise<PullRequest[]> {
    const call = { action: `find the pull request of ${commit}`, permission: 'pull-requests: read' }
    try {
      const pulls = await this.call(call, (client) => {
        const route = client.rest.repos.listPullRequestsAssociatedWithCommit
        return client.paginate(route, { ...this.repo, ...PAGE, commit_sha: commit })
      })
      return pulls.map(pullRequestFrom).filter(({ isMerged }) => isMerged)
    } catch (error) {
      // A 422 means that the API does not know the commit yet.
      if (error instanceof ApiError && error.failure.status === 422) return []
      throw error
    }
  }

  /** Returns the open pull requests from the branch `head`, which is given as `owner:branch`. */
  pullRequestsFrom(head: string): Promise<PullRequest[]> {
    const call = { action: `find the pull request from ${head}`, permission: 'pull-requests: read' }
    return this.call(call, async ({ rest }) => {
      const { data } = await rest.pulls.list({ ...this.repo, ...PAGE, head, state: 'open' })
      return data.map(pullRequestFrom)
    })
  }

  /**
   * Returns the latest pushes to a pull request's branch, or undefined if the server does not list
   * them.
   */
  async pushesTo({ number, head: { repository, ref } }: PullRequest): Promise<PushLog | undefined> {
    if (!isGiteaApi(this.options.url))
      return repository && ref ? this.latestPushes(repository, ref) : undefined
    return this.callIfOffered(`list the pushes to pull request ${number}`, async ({ rest }) => {
      const { data } = await rest.issues.listEventsForTimeline({
        ...this.repo,
        issue_number: number,
      })
      return pushesIn(data as unknown as TimelineEvent[])
    })
  }

  /**
   * Returns the last 100 pushes to a branch, or undefined if the server does not list them. The
   * repository is given as `owner/name`, and may be a fork.
   */
  latestPushes(repository: string, branch: string): Promise<PushLog | undefined> {
    const [owner = '', repo = ''] = repository.split('/')
    const query = { owner, repo, ...PAGE, ref: `refs/heads/${branch}` }
    return this.callIfOffered(`list the pushes to ${branch}`, async ({ rest }) => {
      const { data } = await rest.repos.listActivities(query)
      const pushes = data.flatMap(({ before, after, timestamp }) => {
        const time = secondsOf(timestamp)
        return time === undefined ? [] : { before: realId(before), after: realId(after), time }
      })
      return { newestFirst: pushes, isWhole: data.length < PAGE.per_page }
    })
  }

  async permissionOf(username: string): Promise<CollaboratorPermission> {
    const isGitea = isGiteaApi(this.options.url)
    const action = `read the role of ${username}`
    const call = { action, permission: 'contents: write', mayBeRefused: isGitea }
    try {
      return await this.call(call, async ({ rest }) => {
        return (await rest.repos.getCollaboratorPermissionLevel({ ...this.repo, username })).data
      })
    } catch (error) {
      if (!isGitea || !failedAs(error, 'no-permission', 'forbidden')) throw error
      throw new ApiError(
        `Cannot ${action} in ${this.options.repository}: this server tells roles only to the repository's admins. ` +
          'Set "token" to an admin\'s token, with the scopes write:repository and write:issue.',
        error.failure,
      )
    }
  }

  /** Adds a reaction to a comment. Returns the user who reacted, which is the token's owner. */
  react(comment: { id: number; isInReview: boolean }, content: Reaction): Promise<User | null> {
    const call = { action: 'react to the comment', permission: 'pull-requests: write' }
    return this.call(call, async ({ rest: { reactions } }) => {
      const create = comment.isInReview
        ? reactions.createForPullRequestReviewComment
        : reactions.createForIssueComment
      return (await create({ ...this.repo, comment_id: comment.id, content })).data
        .user as User | null
    })
  }

  /**
   * Returns the login under which the token posts comments, or a guess if the server does not tell.
   */
  tokenUser(): Promise<string> {
    return (this.user ??= this.identify())
  }

  /** Every request goes through this method, which gives it a time limit and retries. */
  async call<T>(call: Call, requests: Requests<T>): Promise<T> {
    this.client ??= import('./api-client.js').then(({ ApiClient }) => new ApiClient(this.options))
    return (await this.client).call(call, requests)
  }

  /**
   * Finds the login of the token's owner. The REST API gives it for a person's token. For a GitHub
   * App's token, only the GraphQL API does.
   */
  private async identify(): Promise<string> {
    const call = { action: 'identify the token', permission: 'metadata: read', mayBeRefused: true }
    // After most API errors we guess that the login is `DEFAULT_USER`. A rate limit is thrown
    // instead, because the real login can be read once the limit ends. With a wrong login we would
    // not recognise our own comment, and would post a second one.
    const unlessLimited = (error: unknown): undefined => {
      if (!(error instanceof ApiError) || failedAs(error, 'rate-limit')) throw error
    }
    try {
      return (await this.call(call, ({ rest }) => rest.users.getAuthenticated())).data.login
    } catch (error) {
      unlessLimited(error)
      if (!failedAs(error, 'no-permission', 'forbidden')) return DEFAULT_USER
    }
    const app = await this.call(call, async ({ graphql }) => {
      const answer = await graphql<{ viewer?: { login: string } } | undefined>(
        '{ viewer { login } }',
      )
      return answer?.viewer?.login.replace(/(?:\[bot\])?$/, '[bot]')
    }).catch(unlessLimited)
    return app ?? DEFAULT_USER
  }

  /**
   * Calls an endpoint that a server may lack or refuse, and returns undefined if the call fails.
   */
  private async callIfOffered<T>(action: string, requests: Requests<T>): Promise<T | undefined> {
    try {
      return await this.call(
        { action, permission: 'contents: read', mayBeRefused: true, patience: 'brief' },
        requests,
      )
    } catch (error) {
      if (error instanceof ApiError) return undefined
      throw error
    }
  }
}
