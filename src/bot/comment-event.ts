import { NotesError } from '../base/errors.js'
import type { User, WorkflowEvent } from '../github/event.js'
import type { PullPlace } from '../github/own-comment.js'
import { COMMENT_EVENTS } from '../github/read-event.js'
import type { Oid } from '../notes/objects.js'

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
export function newComment(event: WorkflowEvent): PullComment | string {
  if (!COMMENT_EVENTS.includes(event.name)) {
    throw new NotesError(
      'bad-input',
      `The bot has no comment to read in a ${event.name} event. Run it on: ${COMMENT_EVENTS.join(', ')}.`,
    )
  }
  if (event.kind !== 'comment') return 'The comment is not on a pull request.'
  // Anyone with write access can edit a comment, and the note would still name its first author.
  if (!event.comment?.isNew) return 'Only new comments count.'
  const { id, form, body, url, author, time, reviewed, thread } = event.comment
  if (author?.type !== 'User') return 'The comment was not written by a person.'
  return {
    body,
    url,
    author,
    time,
    openedAt: event.pullOpenedAt,
    place: { pullRequest: event.pullNumber, thread },
    reactable: form === 'review' ? undefined : { id, isInReview: form === 'review-comment' },
    reviewed,
    key: `${event.name}-${id}`,
  }
}
