// This file decides which commit a comment is about, both for the bot and for any other step.

import type { Commit } from '../notes/commit-format.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { GitHubApi } from './api.js'
import { landingOf, type PullLanding, type PullSources } from './pull-landing.js'
import type { PullRequest } from './pull-request.js'
import { seenCommit, type CommentMoment } from './seen-commit.js'

export interface PullMerge extends PullLanding {
  /** The server names this commit as the pull request's merge. */
  tip: Commit
}

export interface Commented {
  /** The commenter was looking at this commit. */
  seen: Oid
  /**
   * This commit now stands for `seen`. The two differ if `seen` is on no branch any more, as after
   * a squash or rebase.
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
  // A squash also stands for a reviewed commit that a force-push had replaced.
  return { seen, commit: counterpart ?? (isAboutWhole || merge.kind === 'squashed' ? last : seen) }
}
