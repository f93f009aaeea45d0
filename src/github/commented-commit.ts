// The one answer, for the bot and for any other step, to which commit a comment is about.

import type { Commit } from '../notes/commit-format.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { GitHubApi } from './api.js'
import { landingOf, type PullLanding, type PullSources } from './pull-landing.js'
import type { PullRequest } from './pull-request.js'
import { seenCommit, type CommentMoment } from './seen-commit.js'

export interface PullMerge extends PullLanding {
  /** The commit that the server names as the merge. */
  tip: Commit
}

export interface Commented {
  /** The commit that the person saw. */
  seen: Oid
  /** What stands for that commit now. A squash or rebase has left it on no branch. */
  commit: Oid
}

/** Undefined until the pull request is merged. */
export async function mergeOf(
  pull: PullRequest,
  sources: PullSources,
): Promise<PullMerge | undefined> {
  const [tip] = await sources.history.load(pull.mergedAs ? [pull.mergedAs] : [])
  return tip && { tip, ...(await landingOf(pull, { tip, floor: pull.base?.sha }, sources)) }
}

/** Throws `UnknownHead` where the commit that the person saw cannot be known. */
export async function commentedCommit(
  { pull, merge }: { pull: PullRequest; merge: PullMerge | undefined },
  comment: CommentMoment,
  sources: { api: GitHubApi; history: History },
): Promise<Commented> {
  const seen = await seenCommit(pull, comment, sources)
  if (!merge) return { seen, commit: seen }
  const head = pull.head.sha
  // A comment in the conversation is about the whole pull request, and a review about its commit alone.
  const isAboutWhole = comment.reviewed === undefined || seen === head
  if (merge.kind === 'kept') {
    const wasDropped = isAboutWhole && !(await sources.history.contains(head, seen))
    return { seen, commit: wasDropped ? head : seen }
  }
  const twin = merge.rewrites.find(({ from }) => from === seen)?.to
  const last = (merge.landed[0] ?? merge.tip).id
  // A squash also stands for a reviewed commit that a force-push had replaced.
  return { seen, commit: twin ?? (isAboutWhole || merge.kind === 'squashed' ? last : seen) }
}
