import type { GitHubApi } from './api.js'
import type { WorkflowEvent } from './event.js'
import { commentsOfReview } from './gitea/reviews.js'

interface Search {
  api: GitHubApi
  isWanted: (body: string) => boolean
  warn: (message: string) => void
}

/**
 * Returns the event with its comment's id, URL and text. If the event lacks them, they come from
 * the API.
 */
export async function withWholeComment(
  event: WorkflowEvent,
  { api, isWanted, warn }: Search,
): Promise<WorkflowEvent> {
  if (event.kind !== 'comment' || !event.comment?.isPartial) return event
  const partial = event.comment
  if (partial.form === 'review' && !isWanted(partial.body)) return event
  const comments = await commentsOfReview(api, event.pullNumber, partial)
  const [first, ...others] = comments.filter(({ body }) => isWanted(body))
  if (others.length > 0) {
    const addresses = others.map(({ url }) => url).join(', ')
    warn(
      `This server starts one run for a whole review, so only its first comment with a command counts. Post these again, each on its own: ${addresses}`,
    )
  }
  return { ...event, comment: first ?? { ...partial, body: '' } }
}
