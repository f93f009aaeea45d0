import { createHash } from 'node:crypto'
import type { GitHubApi } from '../github/api.js'
import type { PullRequest, WorkflowEvent } from '../github/event.js'
import { messageOf } from '../notes/errors.js'
import type { Log } from './log.js'

export interface PullComment {
  /** Steps that agree in these share one comment. */
  identity: readonly (string | undefined)[]
  body: string
}

/** Keeps one comment up to date. The job summary says the same, so a failure only warns. */
export async function keepComment(
  { identity, body }: PullComment,
  findPull: () => Promise<PullRequest | undefined>,
  event: WorkflowEvent,
  api: GitHubApi,
  log: Log,
): Promise<void> {
  try {
    const pull = await findPull()
    if (!pull) {
      log.info('No comment is made, as this run is for no pull request.')
      return
    }
    const built = event.payload.workflow_run?.head_sha ?? pull.head.sha
    const [now, author] = await Promise.all([api.pullRequest(pull.number), api.tokenUser()])
    if (now.head.sha !== built) {
      log.info(`The comment is left alone, as the pull request has moved on to ${now.head.sha}.`)
      return
    }
    const name = createHash('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 16)
    await api.upsertComment({ pullRequest: pull.number }, { name, body, author })
  } catch (error) {
    log.warn(`No comment was made; the job summary has the same. ${messageOf(error)}`)
  }
}
