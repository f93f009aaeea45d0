// These types describe the event that started this run. `read-event.ts` builds them from the
// server's payload.

import type { Oid } from '../notes/objects.js'
import type { FirstPush } from '../store/revisions/ranges.js'
import type { PullRequest } from './pull-request.js'

export type WorkflowEvent = EventFacts & Happening

/** Every kind of event has these properties. */
export interface EventFacts {
  /** The event's name is the one that a workflow lists under `on`. */
  name: string
  /**
   * The value of GITHUB_SHA. It often differs from the commit that the event is about: for
   * `pull_request`, it is a test merge and not the pull request's head.
   */
  sha: string | undefined
  /** The repository is given as `owner/name`. */
  repository: string | undefined
  defaultBranch: string | undefined
  /** When the run started, `sha` was the tip of this branch. */
  branchOfRun: string | undefined
  /**
   * The revision that the event is about. It is undefined for a deleted ref, and for a comment in a
   * pull request's conversation. For a comment or review, call `commentedCommit` instead, which
   * allows for later pushes and merges.
   */
  commit: string | undefined
  /**
   * Says why the workflow may be working on a commit other than `commit`, for example because a
   * `workflow_dispatch` input names a pull request. It is undefined if there is no such sign.
   */
  doubt: string | undefined
  /** The git object ids that appear in the event's payload, and are thus known to exist. */
  knownIds: Oid[]
  /** If GitHub gives this run a read-only token, this text says why, and what to do about it. */
  readOnlyReason: string | undefined
}

export type Happening =
  | BranchPush
  | { kind: 'tag-push'; ref: string }
  | { kind: 'deletion'; ref: string | undefined; lastTip: Oid | undefined }
  | { kind: 'pull-merged'; pull: PullRequest }
  | { kind: 'pull-closed-unmerged'; pull: PullRequest }
  /** `before` is undefined if the event does not name the old head. */
  | { kind: 'pull-pushed'; pull: PullRequest; before: Oid | undefined; after: Oid }
  /** The pull request was opened, labelled, edited or the like. */
  | { kind: 'pull-changed'; pull: PullRequest }
  | PullDiscussion
  | { kind: 'workflow-run'; run: WorkflowRun }
  | { kind: 'merge-group'; head: Oid; base: Oid | undefined }
  | { kind: 'other' }

export interface BranchPush {
  kind: 'push'
  /** The name of the pushed branch, without `refs/heads/`. */
  branch: string | undefined
  /** The old tip is undefined if this push created the branch. */
  before: Oid | undefined
  after: Oid | undefined
  /**
   * True for a force-push. It is undefined if the event does not say whether the push was forced.
   */
  isForced: boolean | undefined
  /** The pushed commits are listed oldest first. */
  commits: Oid[]
  /** False if the server has cut the list in `commits` short. */
  listsAllCommits: boolean
  /**
   * True if `commits` holds just the branch's latest few commits, whether or not this push brought
   * them. Gitea sends such a list.
   */
  listsLatestOnly?: boolean
}

/** Describes an event about a comment or a review on a pull request. */
export interface PullDiscussion {
  kind: 'comment'
  pullNumber: number
  /** The time is in seconds since 1970, or 0 if the server does not give it. */
  pullOpenedAt: number
  /**
   * Undefined for an `issue_comment` event, whose payload has the pull request's number but not its
   * commits or branches.
   */
  pull: PullRequest | undefined
  comment: Comment | undefined
}

export interface Comment {
  id: number
  form: 'conversation' | 'review' | 'review-comment'
  /**
   * True if the event lacks the comment's id and URL, and maybe its text. `whole-comment.ts` then
   * asks the API for them.
   */
  isPartial?: boolean
  /** False if the comment or review was edited, deleted or dismissed, rather than created. */
  isNew: boolean
  body: string
  url: string
  /** The author is undefined if their account was deleted. */
  author: User | undefined
  /**
   * The comment was written at this time, in seconds since 1970. It is 0 if the server gives no
   * time.
   */
  time: number
  /** If the event is about an edit, this is the time of the edit. */
  editedAt: number | undefined
  /** The commit that was reviewed. It is set only for a review or a comment in a review. */
  reviewed: Oid | undefined
  /** For a review comment, this is the id of the first comment in its thread. */
  thread: number | undefined
}

export interface User {
  login: string
  id: number
  type?: string
}

/** Describes the earlier run that has triggered this one through a `workflow_run` event. */
export interface WorkflowRun {
  /** The name of the event that started the triggering run, such as "pull_request". */
  trigger: string | undefined
  /** The time is in seconds since 1970. */
  startedAt: number | undefined
  head: Oid
  /** The branch of the triggering run, as `owner:branch`. */
  headLabel: string | undefined
  /**
   * The triggering run's pull requests into this repository, as the event lists them. GitHub never
   * lists pull requests from forks here.
   */
  pulls: PullRequest[]
}

/** Returns the pull request that the event's payload describes, if any. */
export function pullIn(event: WorkflowEvent): PullRequest | undefined {
  return 'pull' in event ? event.pull : undefined
}

/**
 * If the event is a push that created a branch or tag, returns the new ref's tip and what is known
 * about the pushed commits. Returns undefined for any other event.
 */
export function firstPushIn(event: WorkflowEvent): FirstPush | undefined {
  // Pushing a tag brings no commits: it marks commits that are there already.
  if (event.kind === 'tag-push' && event.commit !== undefined)
    return { tip: event.commit, commits: [], trunk: undefined }
  if (event.kind !== 'push' || event.before !== undefined || event.after === undefined)
    return undefined
  const { after: tip, commits, listsAllCommits, branch, defaultBranch } = event
  if (listsAllCommits) return { tip, commits, trunk: undefined }
  if (defaultBranch === undefined)
    return { tip, commits: commits.length > 0 ? commits : [tip], trunk: undefined }
  const trunk = branch === defaultBranch ? undefined : `refs/heads/${defaultBranch}`
  return { tip, commits: undefined, trunk }
}
