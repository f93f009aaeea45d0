import { createHash } from 'node:crypto'
import type { Environment } from '../git/git.js'
import type { GitHubApi } from '../github/api.js'
import type { PullRequest, WorkflowEvent } from '../github/event.js'
import { keepOwnComment } from '../github/own-comment.js'
import { headOfRun } from '../github/pull-of-event.js'
import { messageOf } from '../notes/errors.js'
import type { Log } from './log.js'

export interface PullComment {
  name: string
  formerName: string | undefined
  body: string
}

/** Steps that agree in `topic` and a key share one comment. Without a key, each step has its own. */
export function commentNames(
  topic: readonly string[],
  key: string | undefined,
  env: Environment,
): Omit<PullComment, 'body'> {
  const nameOf = (parts: unknown[]): string =>
    createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)
  const shared = nameOf([...topic, key])
  if (key !== undefined) return { name: shared, formerName: undefined }
  const workflowFile = env.GITHUB_WORKFLOW_REF?.replace(/@.*/s, '')
  return {
    name: nameOf([...topic, workflowFile, env.GITHUB_WORKFLOW, env.GITHUB_JOB, env.GITHUB_ACTION]),
    formerName: shared,
  }
}

/** Keeps one comment up to date. The job summary says the same, so a failure only warns. */
export async function keepComment(
  comment: PullComment,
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
    const built = headOfRun(event, pull)
    const [now, author] = await Promise.all([api.pullRequest(pull.number), api.tokenUser()])
    if (now.head.sha !== built) {
      log.info(`The comment is left alone, as the pull request has moved on to ${now.head.sha}.`)
      return
    }
    await keepOwnComment(api, { pullRequest: pull.number }, { ...comment, author })
  } catch (error) {
    log.warn(`No comment was made; the job summary has the same. ${messageOf(error)}`)
  }
}
