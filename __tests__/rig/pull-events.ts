import { READ_TOKEN } from './git-server.js'
import { examplePayload, world } from './setup.js'

export function pullRequest(action = 'opened', headRepository = 'octo/app') {
  const event = examplePayload('pull_request', action)
  event.pull_request.base.repo.full_name = 'octo/app'
  Object.assign(event.pull_request.head, {
    sha: world.commits[0],
    repo: { full_name: headRepository },
  })
  return event
}

export const fork = () => ({
  token: READ_TOKEN,
  eventName: 'pull_request',
  event: pullRequest('opened', 'stranger/app'),
})
