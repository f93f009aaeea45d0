import { hasCode, withRemark } from '../base/errors.js'
import type { PatchSource } from '../git/patch-id.js'
import type { GitHubApi } from '../github/api.js'
import { commentedCommit, mergeOf, type Commented } from '../github/commented-commit.js'
import type { Comment } from '../github/event.js'
import type { PullRequest } from '../github/pull-request.js'
import { UnknownHead, type CommentMoment } from '../github/seen-commit.js'

interface Sources extends PatchSource {
  api: GitHubApi
  warn: (message: string) => void
}

const NO_MOMENT: CommentMoment = { time: 0, reviewed: undefined }

/**
 * Returns the commit that a comment or review on a pull request is about. If that commit cannot be
 * determined, a step that writes notes fails, and a step that only reads uses the current head.
 */
export async function commitOfComment(
  { pull, comment }: { pull: PullRequest; comment: Comment | undefined },
  { isWrite }: { isWrite: boolean },
  sources: Sources,
): Promise<Commented> {
  const { api, warn } = sources
  const merge = await mergeOf(pull, {
    ...sources,
    // If the API request fails, go on as if it had listed no pull requests. The job may lack the
    // permission `pull-requests: read`, and the git history alone usually shows how the pull
    // request was merged.
    mergedPullsOf: (commit) =>
      api.mergedPullsOf(commit).catch((error: unknown) => {
        if (!hasCode(error, 'remote')) throw error
        return []
      }),
  })
  try {
    const moment = comment ? { ...comment, time: comment.editedAt ?? comment.time } : NO_MOMENT
    return await commentedCommit({ pull, merge }, moment, sources)
  } catch (error) {
    if (!(error instanceof UnknownHead)) throw error
    if (isWrite) throw withRemark(error, 'Comment again, or set "object" to name the commit.')
    warn(`${error.message} The present head is read. Set "object" to choose.`)
    return commentedCommit({ pull, merge }, NO_MOMENT, sources)
  }
}
