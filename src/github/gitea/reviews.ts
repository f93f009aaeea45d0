// Gitea's event for a review lacks the review's id, so this file finds the review through the API.

import { NotesError } from '../../base/errors.js'
import type { GitHubApi } from '../api.js'
import type { Comment } from '../event.js'
import type { RawComment } from '../payload.js'
import { secondsOf } from '../raw-values.js'

/**
 * Returns the review itself as a comment. For a `review-comment` event, returns instead the
 * review's line comments that nobody has edited since it was submitted.
 */
export async function commentsOfReview(
  api: GitHubApi,
  pull: number,
  partial: Comment,
): Promise<Comment[]> {
  const list = (path: string): Promise<RawComment[]> =>
    api.call(
      { action: `read the reviews of pull request ${pull}`, permission: 'pull-requests: read' },
      async ({ request }) => {
        const route = `GET /repos/{owner}/{repo}/pulls/${pull}/${path}`
        return (await request(route, api.repo)).data as RawComment[]
      },
    )
  const isByAuthor = ({ user }: RawComment): boolean => user?.id === partial.author?.id
  const timeOf = (review: RawComment): number => secondsOf(review.submitted_at) ?? 0
  const distanceOf = (review: RawComment): number => Math.abs(timeOf(review) - partial.time)

  const [review] = (await list('reviews'))
    .filter(isByAuthor)
    .filter(({ body, state }) => state !== 'PENDING' && (body ?? '') === partial.body)
    .filter(({ commit_id }) => commit_id === partial.reviewed)
    .sort((one, other) => distanceOf(one) - distanceOf(other) || other.id - one.id)
  if (!review) {
    throw new NotesError(
      'remote',
      `Pull request ${pull} no longer has the review that started this run. If it was edited or deleted, comment again.`,
    )
  }
  const submittedAt = Math.max(timeOf(review), partial.time)
  // Edited comments are ignored. Anyone with write access can edit another person's comment, and
  // the note would then credit that person with words that they never wrote.
  const isUnedited = ({ updated_at }: RawComment): boolean =>
    (secondsOf(updated_at) ?? 0) <= submittedAt
  const found =
    partial.form === 'review'
      ? [review]
      : (await list(`reviews/${review.id}/comments`)).filter(isByAuthor).filter(isUnedited)
  return found.map(({ id, body, html_url }) => ({
    ...partial,
    isPartial: false,
    // Gitea has no separate API to react or reply to a line comment, so treat it as a comment in
    // the conversation.
    form: partial.form === 'review' ? 'review' : 'conversation',
    id,
    url: html_url,
    body: body ?? '',
    time: submittedAt,
  }))
}
