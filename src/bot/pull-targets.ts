import { withRemark } from '../base/errors.js'
import type { PatchSource } from '../git/patch-id.js'
import type { GitHubApi } from '../github/api.js'
import { commentedCommit, mergeOf } from '../github/commented-commit.js'
import { commitsOf, type PullCommit } from '../github/pull-commits.js'
import { UnknownHead } from '../github/seen-commit.js'
import { subjectOf } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { PullComment } from './comment-event.js'

export interface PullTargets {
  /**
   * Returns the commit that gets the note if a command has no `--commit`. Throws if we cannot tell
   * which commit the commenter was looking at.
   */
  defaultCommit: () => Promise<Oid>
  /**
   * A command may name these commits: the pull request's own, followed by those that its merge
   * created.
   */
  commits: PullCommit[]
}

export async function pullTargets(
  api: GitHubApi,
  { history, objects, git }: PatchSource,
  comment: Pick<PullComment, 'place' | 'reviewed' | 'time'>,
): Promise<PullTargets> {
  const pull = await api.pullRequest(comment.place.pullRequest)
  const pullCommits = await commitsOf(pull, api, history)
  const merge = await mergeOf(pull, {
    history,
    objects,
    git,
    mergedPullsOf: (commit) => api.mergedPullsOf(commit),
  })
  const landed = (merge ? [...merge.landed.toReversed(), merge.tip] : []).map((commit) => ({
    id: commit.id,
    subject: subjectOf(commit),
  }))

  const findDefaultCommit = async (): Promise<Oid> => {
    try {
      return (await commentedCommit({ pull, merge }, comment, { api, history })).commit
    } catch (error) {
      if (!(error instanceof UnknownHead)) throw error
      throw withRemark(error, 'Comment again, and name the commit with --commit <sha>.')
    }
  }
  let defaultCommit: Promise<Oid> | undefined
  return {
    defaultCommit: () => (defaultCommit ??= findDefaultCommit()),
    commits: [
      ...new Map([...pullCommits, ...landed].map((commit) => [commit.id, commit])).values(),
    ],
  }
}
