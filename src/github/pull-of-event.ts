import type { Oid } from '../notes/objects.js'
import type { GitHubApi } from './api.js'
import { pullIn, type WorkflowEvent, type WorkflowRun } from './event.js'
import type { PullRequest } from './pull-request.js'

/**
 * Returns the open pull request whose branch this push has moved. A push to the default branch
 * never counts as a push to a pull request.
 */
export async function pullOfPush(
  event: WorkflowEvent,
  api: GitHubApi,
): Promise<PullRequest | undefined> {
  if (event.kind !== 'push' || event.branch === undefined || event.branch === event.defaultBranch)
    return undefined
  const [owner = ''] = event.repository?.split('/') ?? []
  return withHead(event.after, await api.pullRequestsFrom(`${owner}:${event.branch}`))
}

/**
 * Returns the commit that was the pull request's head when this workflow run was triggered. The
 * pull request may have a newer head by now.
 */
export function headOfRun(event: WorkflowEvent, pull: PullRequest): Oid {
  if (event.kind === 'workflow-run') return event.run.head
  return (event.kind === 'push' ? event.after : undefined) ?? pull.head.sha
}

/** Returns the pull request that an event is about, if there is one. */
export async function pullOfEvent(
  event: WorkflowEvent,
  api: GitHubApi,
): Promise<PullRequest | undefined> {
  if (event.kind === 'comment') return event.pull ?? api.pullRequest(event.pullNumber)
  return event.kind === 'workflow-run' ? pullOfRun(event.run, api) : pullIn(event)
}

async function pullOfRun(
  { trigger, head, headLabel, pulls }: WorkflowRun,
  api: GitHubApi,
): Promise<PullRequest | undefined> {
  if (trigger !== undefined && !trigger.startsWith('pull_request')) return undefined
  const mayBeFromFork = pulls.length === 0 && headLabel !== undefined
  return withHead(head, mayBeFromFork ? await api.pullRequestsFrom(headLabel) : pulls)
}

function withHead(head: Oid | undefined, pulls: readonly PullRequest[]): PullRequest | undefined {
  return pulls.find((pull) => pull.head.sha === head) ?? pulls[0]
}
