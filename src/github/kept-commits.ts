import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD, type History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { PullRequest } from './pull-request.js'

/**
 * Returns the commits of a merged pull request that `branchTip` contains unchanged, oldest first.
 */
export async function keptCommits(
  pull: PullRequest,
  { mergedAs, branchTip }: { mergedAs: Commit; branchTip: Oid },
  history: History,
): Promise<Commit[]> {
  const head = pull.head.sha
  const replaced = new Set(await history.range(branchTip, head))
  // List the pull request's commits as `base..head`, with the API's `base.sha` as the base. If that
  // gives none, use the first parent of `mergedAs`. This happens if a force-push has removed the
  // commit `base.sha`, or if the server has moved `base.sha` to a commit after the merge.
  for (const base of [pull.base?.sha, mergedAs.parents[0]]) {
    if (base === undefined || (await history.load([base], FIRST_LOOKAHEAD)).length === 0) continue
    const pullCommits = await history.range(base, head)
    if (pullCommits.length > 0)
      return pullCommits.filter((commit) => !replaced.has(commit)).reverse()
  }
  return []
}
