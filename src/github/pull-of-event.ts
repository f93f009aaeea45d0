import type { Oid } from '../notes/objects.js'
import type { GitHubApi } from './api.js'
import type { PullRequest, WorkflowEvent } from './event.js'

/** The open pull request whose branch this push has moved. The default branch stands for itself. */
export async function pullOfPush(
  { name, payload, repository }: WorkflowEvent,
  api: GitHubApi,
): Promise<PullRequest | undefined> {
  const [, branch] = /^refs\/heads\/(.*)/s.exec(payload.ref ?? '') ?? []
  if (name !== 'push' || branch === undefined || branch === payload.repository?.default_branch)
    return undefined
  const [owner = ''] = repository?.split('/') ?? []
  const pulls = await api.pullRequestsFrom(`${owner}:${branch}`)
  return pulls.find(({ head }) => head.sha === payload.after) ?? pulls[0]
}

/** The head for which this run was started. The pull request may have moved on since. */
export function headOfRun({ name, payload, sha }: WorkflowEvent, pull: PullRequest): Oid {
  return (
    payload.workflow_run?.head_sha ??
    (name === 'push' ? (payload.after ?? sha) : undefined) ??
    pull.head.sha
  )
}

/** The pull request that an event is about, if it is about one. */
export async function pullOfEvent(
  { name, payload }: WorkflowEvent,
  api: GitHubApi,
): Promise<PullRequest | undefined> {
  if (payload.pull_request) return payload.pull_request
  if (name === 'issue_comment' && payload.issue?.pull_request)
    return api.pullRequest(payload.issue.number)
  const run = payload.workflow_run
  const isOfPull = run && (run.event?.startsWith('pull_request') ?? true)
  if (!isOfPull) return undefined
  const own = payload.repository?.id
  const named =
    run.pull_requests?.filter(
      (pull): pull is PullRequest => !!pull && (pull.base?.repo?.id ?? own) === own,
    ) ?? []
  const [owner] = run.head_repository?.full_name?.split('/') ?? []
  const isFromFork = named.length === 0 && owner && run.head_branch
  const pulls = isFromFork ? await api.pullRequestsFrom(`${owner}:${run.head_branch ?? ''}`) : named
  return pulls.find(({ head }) => head.sha === run.head_sha) ?? pulls[0]
}
