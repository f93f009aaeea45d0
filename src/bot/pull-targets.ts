import type { PatchSource } from '../git/patch-id.js'
import type { GitHubApi } from '../github/api.js'
import { commitsOf, type PullCommit } from '../github/pull-commits.js'
import { landingOf } from '../github/pull-landing.js'
import { subjectOf } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import type { PullComment } from './comment-event.js'

export interface PullTargets {
  /** Where a command that names no commit goes. Throws where that commit cannot be known. */
  usual: () => Promise<Oid>
  /** Those that a command may name: the pull request's own, then those that landed. */
  commits: PullCommit[]
}

/** A squash or rebase leaves the old commits on no branch, where nobody would see a note. */
export async function pullTargets(
  api: GitHubApi,
  { history, objects, git }: PatchSource,
  { place, reviewed }: Pick<PullComment, 'place' | 'reviewed'>,
): Promise<PullTargets> {
  const pull = await api.pullRequest(place.pullRequest)
  const own = await commitsOf(pull, api, history)
  const meant = reviewed ?? pull.head.sha
  const [tip] = await history.load(pull.mergedAs ? [pull.mergedAs] : [])
  if (!tip) return { usual: () => Promise.resolve(meant), commits: own }

  const { kind, rewrites, landed } = await landingOf(
    pull,
    { tip, floor: pull.base?.sha },
    { history, objects, git, mergedPullsOf: (commit) => api.mergedPullsOf(commit) },
  )
  const newest = (landed[0] ?? tip).id
  // A squash also stands for a reviewed commit that a force-push had replaced.
  const standsForAll = kind === 'squashed' || (kind !== 'kept' && meant === pull.head.sha)
  const twin = rewrites.find(({ from }) => from === meant)?.to
  const added = [...landed.toReversed(), tip].map((commit) => ({
    id: commit.id,
    subject: subjectOf(commit),
  }))
  return {
    usual: () => Promise.resolve(twin ?? (standsForAll ? newest : meant)),
    commits: [...new Map([...own, ...added].map((commit) => [commit.id, commit])).values()],
  }
}
