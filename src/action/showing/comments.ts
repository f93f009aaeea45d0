import { createHash } from 'node:crypto'
import type { GitHubApi } from '../../github/api.js'
import { keepOwnComment, type CommentPlace, type OwnComment } from '../../github/own-comment.js'
import { headOfRun } from '../../github/pull-of-event.js'
import { messageOf } from '../../notes/errors.js'
import type { Oid } from '../../notes/objects.js'
import type { Run } from '../run.js'

// The job summary says all that these comments do, so a failure to make one only warns.

export interface StepComment extends Pick<OwnComment, 'name' | 'formerName' | 'isOptional'> {
  /** What it has to say now. */
  body: () => string | Promise<string>
}

function commentName(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)
}

/** All steps that write to a ref share the comment on its note. */
export function nameOfNote(ref: string): string {
  return commentName('note', ref)
}

/** Steps that agree in `topic` and a key share one comment. Without a key, each step has its own. */
export function namesOfStep(
  topic: readonly string[],
  { inputs: { key }, env }: Run,
): Pick<OwnComment, 'name' | 'formerName'> {
  const shared = commentName(...topic, key)
  if (key !== undefined) return { name: shared }
  const workflowFile = env.GITHUB_WORKFLOW_REF?.replace(/@.*/s, '')
  return {
    name: commentName(
      ...topic,
      workflowFile,
      env.GITHUB_WORKFLOW,
      env.GITHUB_JOB,
      env.GITHUB_ACTION,
    ),
    formerName: shared,
  }
}

export async function commentOnPull(
  comment: StepComment,
  { targets, event, api, log }: Run,
): Promise<void> {
  try {
    const pull = await targets.pullRequest()
    if (!pull) {
      log.info('No comment is made, as this run is for no pull request.')
      return
    }
    const now = await api.pullRequest(pull.number)
    if (now.head.sha === headOfRun(event, pull))
      await keepCurrent(api, { pullRequest: pull.number }, comment)
    else log.info(`The comment is left alone, as the pull request has moved on to ${now.head.sha}.`)
  } catch (error) {
    log.warn(`No comment was made; the job summary has the same. ${messageOf(error)}`)
  }
}

export async function commentOnCommits(
  commits: readonly Oid[],
  commentOn: (commit: Oid) => StepComment,
  { api, log }: Run,
): Promise<void> {
  try {
    for (const commit of commits) await keepCurrent(api, { commit }, commentOn(commit))
  } catch (error) {
    // GitHub answers as if the permission were missing.
    const turnedOff = messageOf(error).includes('HTTP 403')
      ? ' The repository also has to allow comments on commits.'
      : ''
    log.warn(`No comment was made; the job summary has the same. ${messageOf(error)}${turnedOff}`)
  }
}

/** An edit can overtake that of a job which knew more. So whoever edits looks again, until nothing is new. */
async function keepCurrent(
  api: GitHubApi,
  place: CommentPlace,
  comment: StepComment,
): Promise<void> {
  const author = await api.tokenUser()
  let posted: string | undefined
  for (let body = await comment.body(); body !== posted; body = await comment.body()) {
    await keepOwnComment(api, place, { ...comment, body, author })
    posted = body
  }
}
