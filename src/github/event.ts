// What started this run, in our own words. `read-event.ts` makes it from the server's payload.

import type { Oid } from '../notes/objects.js'
import type { FirstPush } from '../store/revisions/ranges.js'
import type { PullRequest } from './pull-request.js'

export type WorkflowEvent = EventFacts & Happening

/** What every event tells. */
export interface EventFacts {
  /** As a workflow names it under `on`. */
  name: string
  /** GITHUB_SHA, which is often not the commit that the event is about. */
  sha: string | undefined
  /** `owner/name`. */
  repository: string | undefined
  defaultBranch: string | undefined
  /** The branch whose tip `sha` was when the run started. */
  branchOfRun: string | undefined
  /**
   * The revision that the event is about. Undefined for a deletion, and for a comment in a pull
   * request's conversation. For any comment or review, `commented-commit.ts` has the last word.
   */
  commit: string | undefined
  /** Why `commit` may not be the one that the workflow means, where the event shows that. */
  doubt: string | undefined
  /** The objects that the event shows to exist. */
  knownIds: Oid[]
  /** Why GitHub gives this run a read-only token, if it does, and what to do about it. */
  readOnlyReason: string | undefined
}

export type Happening =
  | BranchPush
  | { kind: 'tag-push'; ref: string }
  | { kind: 'deletion'; ref: string | undefined; lastTip: Oid | undefined }
  | { kind: 'pull-merged'; pull: PullRequest }
  | { kind: 'pull-closed-unmerged'; pull: PullRequest }
  /** `before` is undefined where the event does not tell. */
  | { kind: 'pull-pushed'; pull: PullRequest; before: Oid | undefined; after: Oid }
  /** The pull request was opened, labelled, edited or the like. */
  | { kind: 'pull-changed'; pull: PullRequest }
  | PullDiscussion
  | { kind: 'workflow-run'; run: WorkflowRun }
  | { kind: 'merge-group'; head: Oid; base: Oid | undefined }
  | { kind: 'other' }

export interface BranchPush {
  kind: 'push'
  /** Without `refs/heads/`. */
  branch: string | undefined
  /** Undefined on the branch's first push. */
  before: Oid | undefined
  after: Oid | undefined
  /** Undefined where the event does not tell. */
  isForced: boolean | undefined
  /** The pushed commits, oldest first. */
  commits: Oid[]
  /** False where the server has cut that list short. */
  listsAllCommits: boolean
  /** The list is only the tip's latest few commits, whether or not this push brought them. */
  listsLatestOnly?: boolean
}

/** A comment or a review on a pull request. */
export interface PullDiscussion {
  kind: 'comment'
  pullNumber: number
  /** In seconds; 0 where the server does not tell. */
  pullOpenedAt: number
  /** Undefined for a comment in the conversation, whose event has only the number. */
  pull: PullRequest | undefined
  comment: Comment | undefined
}

export interface Comment {
  id: number
  form: 'conversation' | 'review' | 'review-comment'
  /** The event lacks its id and address, and maybe its text. `whole-comment.ts` finds them. */
  isPartial?: boolean
  /** False if the event is about an edit, a deletion or a dismissal. */
  isNew: boolean
  body: string
  url: string
  /** Undefined for a deleted account. */
  author: User | undefined
  /** When it was written, in seconds; 0 where the server does not tell. */
  time: number
  /** When it was edited, if that is what the event is about. */
  editedAt: number | undefined
  /** The commit that was reviewed. */
  reviewed: Oid | undefined
  /** The first comment of a review comment's thread. */
  thread: number | undefined
}

export interface User {
  login: string
  id: number
  type?: string
}

/** The run of another workflow, which has started this one. */
export interface WorkflowRun {
  /** The name of the event that started that run. */
  trigger: string | undefined
  /** In seconds. */
  startedAt: number | undefined
  head: Oid
  /** `owner:branch`. */
  headLabel: string | undefined
  /** The pull requests into our repository that the event names. It never names those of forks. */
  pulls: PullRequest[]
}

/** The pull request that the event itself describes. */
export function pullIn(event: WorkflowEvent): PullRequest | undefined {
  return 'pull' in event ? event.pull : undefined
}

/** Undefined unless the event is the push that created a branch or tag. */
export function firstPushIn(event: WorkflowEvent): FirstPush | undefined {
  // A tag marks commits that are there already.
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
