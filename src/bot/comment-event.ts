import type { User, WorkflowEvent } from '../github/event.js'
import type { PullPlace } from '../github/own-comment.js'
import { NotesError } from '../notes/errors.js'
import type { Oid } from '../notes/objects.js'

const CREATED_BY_EVENT = new Map([
  ['issue_comment', 'created'],
  ['pull_request_review_comment', 'created'],
  ['pull_request_review', 'submitted'],
])

export interface PullComment {
  body: string
  url: string
  author: User
  /** In seconds. */
  time: number
  /** When the pull request was opened. */
  openedAt: number
  place: PullPlace
  /** Undefined for a review, which takes no reactions. */
  reactable: { id: number; isInReview: boolean } | undefined
  /** The commit that was reviewed. */
  reviewed: Oid | undefined
  /** Tells this comment's reply from others. */
  key: string
}

/** The new comment on a pull request that started this run, or why there is none. */
export function newComment({ name, payload }: WorkflowEvent): PullComment | string {
  const creation = CREATED_BY_EVENT.get(name)
  if (creation === undefined) {
    const events = [...CREATED_BY_EVENT.keys()].join(', ')
    throw new NotesError(
      'bad-input',
      `The bot has no comment to read in a ${name} event. Run it on: ${events}.`,
    )
  }
  const isReview = name === 'pull_request_review'
  const isInReview = name === 'pull_request_review_comment'
  const comment = isReview ? payload.review : payload.comment
  const pullRequest = payload.issue?.pull_request
    ? payload.issue.number
    : payload.pull_request?.number
  // Anyone with write access can edit a comment, and the note would still name its first author.
  if (!comment || payload.action !== creation) return 'Only new comments count.'
  if (pullRequest === undefined) return 'The comment is not on a pull request.'
  if (comment.user?.type !== 'User') return 'The comment was not written by a person.'
  return {
    body: comment.body ?? '',
    url: comment.html_url,
    author: comment.user,
    time: (Date.parse(comment.created_at ?? comment.submitted_at ?? '') || 0) / 1000,
    openedAt: (Date.parse((payload.issue ?? payload.pull_request)?.created_at ?? '') || 0) / 1000,
    place: { pullRequest, thread: isInReview ? (comment.in_reply_to_id ?? comment.id) : undefined },
    reactable: isReview ? undefined : { id: comment.id, isInReview },
    reviewed: name === 'issue_comment' ? undefined : comment.commit_id,
    key: `${name}-${comment.id}`,
  }
}
