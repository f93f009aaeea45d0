import { subjectOf } from '../notes/commit-format.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { GitHubApi } from './api.js'
import type { PullRequest } from './pull-request.js'

const API_LIMIT = 250

export interface PullCommit {
  id: Oid
  subject: string
}

/**
 * Returns a pull request's commits, oldest first. If the API cuts its list short, git supplies
 * them.
 */
export async function commitsOf(
  pull: PullRequest,
  api: GitHubApi,
  history: History,
): Promise<PullCommit[]> {
  const listed = await api.pullRequestCommits(pull.number)
  if (listed.length < API_LIMIT || !pull.base) {
    return listed.map(({ sha, commit }) => ({ id: sha, subject: subjectOf(commit) }))
  }
  const base = await history.get(pull.base.sha)
  const commits = await history.range(base.id, pull.head.sha)
  return commits.reverse().map((commit) => ({ id: commit.id, subject: subjectOf(commit) }))
}
