import { NotesError } from '../base/errors.js'
import type { User, WorkflowEvent } from '../github/event.js'
import type { PullPlace } from '../github/own-comment.js'
import { COMMENT_EVENTS } from '../github/read-event.js'
import type { Oid } from '../notes/objects.js'

export interface PullComment {
  body: string
  url: string
  author: User
  /** The comment was written at this time, in seconds since 1970. */
  time: number
  /** The pull request was opened at this time, in seconds since 1970. */
  openedAt: number
  place: PullPlace
  /**
   * Identifies the comment to react to. It is undefined for a review, which cannot have reactions.
   */
  reactable: { id: number; isInReview: boolean } | undefined
  /** The commit that was reviewed, if this is a pull request review or a comment in one. */
  reviewed: Oid | undefined
  /** Is written into the bot's reply to this comment, so that a re-run can find that reply. */
  key: string
}

/**
 * Returns the new pull request comment that started this run, or a sentence that says why there is
 * none.
 */
export function newComment(event: WorkflowEvent): PullComment | string {
  if (!COMMENT_EVENTS.includes(event.name)) {
    throw new NotesError(
      'bad-input',
      `The bot has no comment to read in a ${event.name} event. Run it on: ${COMMENT_EVENTS.join(', ')}.`,
    )
  }
  if (event.kind !== 'comment') return 'The comment is not on a pull request.'
  // Edited comments are ignored. Anyone with write access can edit another person's comment, and
  // the note would then credit that person with words that they never wrote.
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
