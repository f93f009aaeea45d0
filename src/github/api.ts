import type { getOctokit } from '@actions/github'
import { messageOf, NotesError } from '../notes/errors.js'
import type { Oid } from '../notes/objects.js'
import { backOff, NewTokenGrace, type Clock } from '../store/clock.js'
import type { User } from './event.js'
import { pullRequestFrom, type PullRequest } from './pull-request.js'
import { realId, secondsOf } from './raw-values.js'

/** Later versions drop `merge_commit_sha`. */
const API_VERSION = '2022-11-28'
const MAX_SERVER_ERRORS = 5
const MAX_OPTIONAL_TRIES = 3
const OPTIONAL_REQUEST_MILLISECONDS = 5000
const DEFAULT_USER = 'github-actions[bot]'
export const PAGE = { per_page: 100 }

export type Octokit = ReturnType<typeof getOctokit>

export interface ApiOptions {
  url: string
  token: string
  /** `owner/name`. */
  repository: string
  clock: Clock
  signal: AbortSignal
  /** GitHub gives this run a read-only token, so a 403 is no surprise. */
  isReadOnly: boolean
}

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

/** One move of a branch, as the server has logged it. */
export interface Push {
  /** Undefined where the branch was created. */
  before: Oid | undefined
  /** Undefined where the branch was deleted. */
  after: Oid | undefined
  /** In seconds, by the server's clock. */
  time: number
}

export interface PushLog {
  newestFirst: Push[]
  /** False if the server has earlier pushes too. */
  isWhole: boolean
}

interface ListedCommit {
  sha: Oid
  commit: { message: string; committer?: { date?: string } | null }
}

export type Reaction = 'eyes' | 'rocket' | 'confused' | '-1'

export interface RequestFailure {
  status?: number
  /** Unset where no answer came. */
  response?: { headers: Record<string, string | undefined> }
}

/** The REST calls that we make. The client is loaded by the first of them. */
export class GitHubApi {
  readonly repo: { owner: string; repo: string }
  private readonly newToken: NewTokenGrace
  private client: Promise<Octokit> | undefined
  private user: Promise<string> | undefined

  constructor(private readonly options: ApiOptions) {
    const [owner = '', repo = ''] = options.repository.split('/')
    this.repo = { owner, repo }
    this.newToken = new NewTokenGrace(options.clock)
  }

  pullRequest(number: number): Promise<PullRequest> {
    return this.call(`read pull request ${number}`, 'pull-requests: read', async ({ rest }) => {
      return pullRequestFrom((await rest.pulls.get({ ...this.repo, pull_number: number })).data)
    })
  }

  /** Oldest first. GitHub stops at 250. */
  pullRequestCommits(number: number): Promise<ListedCommit[]> {
    return this.call(
      `list the commits of pull request ${number}`,
      'pull-requests: read',
      (client) =>
        client.paginate(client.rest.pulls.listCommits, {
          ...this.repo,
          ...PAGE,
          pull_number: number,
        }),
    )
  }

  mergedPullsOf(commit: Oid): Promise<PullRequest[]> {
    return this.call(
      `find the pull request of ${commit}`,
      'pull-requests: read',
      async (client) => {
        const route = client.rest.repos.listPullRequestsAssociatedWithCommit
        try {
          const pulls = await client.paginate(route, { ...this.repo, ...PAGE, commit_sha: commit })
          return pulls.map(pullRequestFrom).filter(({ isMerged }) => isMerged)
        } catch (error) {
          // The API has not heard of the commit yet.
          if ((error as RequestFailure).status === 422) return []
          throw error
        }
      },
    )
  }

  /** The open ones from this `owner:branch`. */
  pullRequestsFrom(head: string): Promise<PullRequest[]> {
    return this.call(
      `find the pull request from ${head}`,
      'pull-requests: read',
      async ({ rest }) => {
        const { data } = await rest.pulls.list({ ...this.repo, ...PAGE, head, state: 'open' })
        return data.map(pullRequestFrom)
      },
    )
  }

  /** The last 100 pushes to a branch of this or another `owner/name`, if the server tells them. */
  latestPushes(repository: string, branch: string): Promise<PushLog | undefined> {
    const [owner = '', repo = ''] = repository.split('/')
    const query = { owner, repo, ...PAGE, ref: `refs/heads/${branch}` }
    return this.callIfOffered(async ({ rest }, signal) => {
      const { data } = await rest.repos.listActivities({ ...query, request: { signal } })
      const pushes = data.flatMap(({ before, after, timestamp }) => {
        const time = secondsOf(timestamp)
        return time === undefined ? [] : { before: realId(before), after: realId(after), time }
      })
      return { newestFirst: pushes, isWhole: data.length < PAGE.per_page }
    })
  }

  permissionOf(username: string): Promise<CollaboratorPermission> {
    return this.call(`read the role of ${username}`, 'contents: write', async ({ rest }) => {
      return (await rest.repos.getCollaboratorPermissionLevel({ ...this.repo, username })).data
    })
  }

  /** Returns whose reaction it is, which tells whose token this is. */
  react(comment: { id: number; isInReview: boolean }, content: Reaction): Promise<User | null> {
    return this.call(
      'react to the comment',
      'pull-requests: write',
      async ({ rest: { reactions } }) => {
        const create = comment.isInReview
          ? reactions.createForPullRequestReviewComment
          : reactions.createForIssueComment
        return (await create({ ...this.repo, comment_id: comment.id, content })).data
          .user as User | null
      },
    )
  }

  async setStatus(status: CommitStatus): Promise<void> {
    await this.call('set a status', 'statuses: write', ({ rest }) =>
      rest.repos.createCommitStatus({ ...this.repo, ...status }),
    )
  }

  /** Whose name comments get. REST knows that only of a person's token, and GraphQL of an app's. */
  tokenUser(): Promise<string> {
    const ask = async (client: Octokit): Promise<string> => {
      try {
        return (await client.rest.users.getAuthenticated()).data.login
      } catch (error) {
        if ((error as RequestFailure).status !== 403) throw error
        const query = client.graphql<{ viewer: { login: string } }>('{ viewer { login } }')
        return query
          .then(({ viewer }) => viewer.login.replace(/(?:\[bot\])?$/, '[bot]'))
          .catch(() => DEFAULT_USER)
      }
    }
    return (this.user ??= this.call('identify the token', '', ask).catch(() => DEFAULT_USER))
  }

  /** Retries `request` where that may help. `action` and `permission` are for the error. */
  async call<T>(
    action: string,
    permission: string,
    request: (client: Octokit) => Promise<T>,
  ): Promise<T> {
    const { signal, repository } = this.options
    const client = await (this.client ??= this.connect())
    for (let failures = 1; ; failures++) {
      try {
        return await request(client)
      } catch (error) {
        signal.throwIfAborted()
        if (error instanceof NotesError) throw error
        const cause = await this.waitOrExplain(error, failures, permission)
        if (cause !== undefined)
          throw new NotesError('remote', `Cannot ${action} in ${repository}: ${cause}`)
      }
    }
  }

  /** For an endpoint that a server may lack or refuse. Only a server error is worth another try. */
  private async callIfOffered<T>(
    request: (client: Octokit, signal: AbortSignal) => Promise<T>,
  ): Promise<T | undefined> {
    const { signal, clock } = this.options
    const client = await (this.client ??= this.connect())
    for (let tries = 1; ; tries++) {
      try {
        return await request(client, AbortSignal.timeout(OPTIONAL_REQUEST_MILLISECONDS))
      } catch (error) {
        signal.throwIfAborted()
        const { status = 0, response } = error as RequestFailure
        if (!response || status < 500 || tries >= MAX_OPTIONAL_TRIES) return undefined
        await backOff(clock, tries)
      }
    }
  }

  /** Server errors are retried a few times, and rate limits for as long as there is time. */
  private async waitOrExplain(
    error: unknown,
    failures: number,
    permission: string,
  ): Promise<string | undefined> {
    const { clock, url, isReadOnly } = this.options
    // The client reports a request without an answer as a 500.
    const { status = 500, response } = error as RequestFailure
    const said = response
      ? `HTTP ${status}, ${messageOf(error)}.`
      : `${url} did not answer: ${messageOf(error)}.`
    const wait = rateLimitWait(error, clock.now())
    if (wait !== undefined) {
      if (wait >= clock.remaining())
        return `${said} The rate limit ends in ${Math.ceil(wait / 1000)} s. Run the job again then.`
      await clock.sleep(wait)
    } else if (isUntrusted(error)) {
      return (
        `Node does not trust the certificate of ${url}: ${messageOf(error)}. It does not read ` +
        "git's settings; name the file of your certificate authority in NODE_EXTRA_CA_CERTS."
      )
    } else if (status >= 500) {
      if (failures >= MAX_SERVER_ERRORS)
        return `${said} ${response ? 'Run the job again later.' : 'Check GITHUB_API_URL, and https_proxy.'}`
      await backOff(clock, failures)
    } else {
      const mayPass = NewTokenGrace.covers(status) && !(isReadOnly && status === 403)
      if (!mayPass || !(await this.newToken.wait()))
        return `${said} Check that the job's permissions include "${permission}".`
    }
    return undefined
  }

  private async connect(): Promise<Octokit> {
    const { url, token, signal } = this.options
    if (token === '')
      throw new NotesError('bad-input', 'This needs GitHub\'s API. Set the "token" input.')
    const client = (await import('@actions/github')).getOctokit(token, { baseUrl: url })
    client.hook.before('request', (request) => {
      // The address of a next page comes from the server.
      if (new URL(request.url, url).origin !== new URL(url).origin) {
        throw new NotesError(
          'remote',
          `The API points to ${request.url}, where the token may not go. Check GITHUB_API_URL.`,
        )
      }
      request.headers['x-github-api-version'] = API_VERSION
      const own = request.request.signal
      request.request = {
        ...request.request,
        signal: own ? AbortSignal.any([signal, own]) : signal,
      }
    })
    return client
  }
}

/** Undefined unless the failure is a rate limit. */
function rateLimitWait(error: unknown, now: number): number | undefined {
  const { status, response } = error as RequestFailure
  if (status !== 403 && status !== 429) return undefined
  const {
    'retry-after': after,
    'x-ratelimit-remaining': left,
    'x-ratelimit-reset': reset,
  } = response?.headers ?? {}
  if (after !== undefined) return Math.max(Number(after) || 0, 1) * 1000
  if (left === '0' && reset !== undefined) return Math.max(Number(reset) * 1000 - now, 1000)
  // GitHub asks for a minute where it names no time.
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60_000 : undefined
}

function isUntrusted(error: unknown): boolean {
  const { code, cause } = error as { code?: unknown; cause?: unknown }
  if (typeof code === 'string' && /CERT|UNABLE_TO_VERIFY/.test(code)) return true
  return typeof cause === 'object' && cause !== null && isUntrusted(cause)
}
