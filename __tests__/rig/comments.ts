import { runHere } from './in-process.js'
import { examplePayload, world } from './setup.js'

/** Opens pull request 7, on which alice may write. */
export function openDiscussion() {
  world.github.pulls = [{ number: 7, base: world.commits[0], head: world.head }]
  world.github.roles = { alice: 'write' }
}

export const urlOf = (id = 1) => `${world.url}/pull/7#issuecomment-${id}`
export const signed = (text: string, id = 1, login = 'alice') =>
  `${text}\n\nNoted-by: @${login} ${urlOf(id)}\n`

export function commentEvent(
  body: string,
  { id = 1, login = 'alice', eventName = 'issue_comment', ...fields } = {},
) {
  const isReview = eventName === 'pull_request_review'
  const event = examplePayload(eventName, isReview ? 'submitted' : 'created')
  const comment = isReview ? event.review : event.comment
  // The examples are older than the rig's commits, which would all count as pushed since.
  comment[isReview ? 'submitted_at' : 'created_at'] = new Date().toISOString()
  Object.assign(comment, { id, body, html_url: urlOf(id), author_association: 'OWNER', ...fields })
  Object.assign(comment.user, { login, id: 77, type: 'User' })
  if (event.issue) Object.assign(event.issue, { number: 7, pull_request: { url: 'pull' } })
  else event.pull_request = world.github.describe(world.github.pulls[0])
  return { eventName, event, sha: world.commits[0] }
}

export const comment = (body: string, inputs = {}, details = {}) =>
  runHere({ command: 'bot', ...inputs }, commentEvent(body, details))
export const commentFromDist = (body: string, inputs = {}, details = {}) =>
  world.action({ command: 'bot', ...inputs }, commentEvent(body, details))
