import { createHash } from 'node:crypto'
import { messageOf } from '../notes/errors.js'
import type { Run } from './run.js'

export interface PullComment {
  /** Steps that agree in these share one comment. */
  identity: readonly (string | undefined)[]
  /** Called only if a comment is made. */
  render: () => string
}

/** Keeps one comment up to date. The job summary says the same, so a failure only warns. */
export async function keepComment(
  { identity, render }: PullComment,
  { inputs, event, api, log, targets }: Pick<Run, 'targets' | 'inputs' | 'event' | 'api' | 'log'>,
): Promise<void> {
  if (!inputs.comment || inputs.dryRun) return
  try {
    const pull = await targets.pullRequest()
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
    await api.upsertComment({ pullRequest: pull.number }, { name, body: render(), author })
  } catch (error) {
    log.warn(`No comment was made; the job summary has the same. ${messageOf(error)}`)
  }
}
