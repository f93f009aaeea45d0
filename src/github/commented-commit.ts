// This file decides which commit a pull request comment is about. The comment bot uses it, and so
// does any other step of the action that a comment has triggered.

import type { Commit } from '../notes/commit-format.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { GitHubApi } from './api.js'
import { landingOf, type PullLanding, type PullSources } from './pull-landing.js'
import type { PullRequest } from './pull-request.js'
import { seenCommit, type CommentMoment } from './seen-commit.js'

export interface PullMerge extends PullLanding {
  /**
   * The pull request's `merge_commit_sha`: the merge commit, the squash or the last rebased commit.
   */
  tip: Commit
}

export interface Commented {
  /** The commenter was looking at this commit. */
  seen: Oid
  /**
   * The commit that the comment applies to. Usually that is `seen`. If the pull request is now
   * merged, it can be the squash or rebased commit that has replaced `seen`.
   */
  commit: Oid
}

/** Returns how the pull request was merged, or undefined if it is not merged. */
export async function mergeOf(
  pull: PullRequest,
  sources: PullSources,
): Promise<PullMerge | undefined> {
  const [tip] = await sources.history.load(pull.mergedAs ? [pull.mergedAs] : [])
  return tip && { tip, ...(await landingOf(pull, { tip, floor: pull.base?.sha }, sources)) }
}

/**
 * Returns the commit that a comment is about. Throws `UnknownHead` if we cannot know which commit
 * the commenter saw.
 */
export async function commentedCommit(
  { pull, merge }: { pull: PullRequest; merge: PullMerge | undefined },
  comment: CommentMoment,
  sources: { api: GitHubApi; history: History },
): Promise<Commented> {
  const seen = await seenCommit(pull, comment, sources)
  if (!merge) return { seen, commit: seen }
  const head = pull.head.sha
  // A comment in the conversation is about the whole pull request. A review of an earlier commit is
  // about that commit alone.
  const isAboutWhole = comment.reviewed === undefined || seen === head
  if (merge.kind === 'kept') {
    const wasDropped = isAboutWhole && !(await sources.history.contains(head, seen))
    return { seen, commit: wasDropped ? head : seen }
  }
  const counterpart = merge.rewrites.find(({ from }) => from === seen)?.to
  const last = (merge.landed[0] ?? merge.tip).id
  // A force-push may have dropped the commit that the commenter saw, so that no merged commit
  // corresponds to it. If the pull request was squashed, use the squash commit anyway.
  return { seen, commit: counterpart ?? (isAboutWhole || merge.kind === 'squashed' ? last : seen) }
}
