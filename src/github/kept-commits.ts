import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD, type History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { PullRequest } from './pull-request.js'

/** Those of a merged pull request's commits that `branchTip` has unchanged, oldest first. */
export async function keptCommits(
  pull: PullRequest,
  { mergedAs, branchTip }: { mergedAs: Commit; branchTip: Oid },
  history: History,
): Promise<Commit[]> {
  const head = pull.head.sha
  const replaced = new Set(await history.range(branchTip, head))
  // The server may have lost the base to a force-push, or have moved it past the merge.
  for (const base of [pull.base?.sha, mergedAs.parents[0]]) {
    if (base === undefined || (await history.load([base], FIRST_LOOKAHEAD)).length === 0) continue
    const own = await history.range(base, head)
    if (own.length > 0) return own.filter((commit) => !replaced.has(commit)).reverse()
  }
  return []
}
