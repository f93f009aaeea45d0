import { createHash } from 'node:crypto'
import { messageOf } from '../../base/errors.js'
import { failedAs } from '../../github/api-error.js'
import { keepOwnComment, type OwnComment } from '../../github/own-comment.js'
import { headOfRun } from '../../github/pull-of-event.js'
import type { Oid } from '../../notes/objects.js'
import type { Run } from '../run.js'

// The job summary has the same content as these comments, so a failure to post one is only a
// warning.

export type StepComment = Omit<OwnComment, 'author' | 'head'>

function commentName(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)
}

/**
 * Returns the id by which the Action finds its GitHub comment that displays the notes of `ref`. All
 * steps that write to this notes ref update that one comment.
 */
export function nameOfNote(ref: string): string {
  return commentName('note', ref)
}

/**
 * Returns the ids by which a step finds the pull request comment that it posted before, to update
 * it. Steps with the same `topic` and input `key` share one comment. Without `key`, each step has
 * its own, identified by its workflow, job and step id (GITHUB_ACTION). All steps of a composite
 * action have the same step id, so `traits`, some values from a step's inputs, tells them apart.
 */
export function namesOfStep(
  topic: readonly string[],
  { inputs: { key }, env, deadline }: Run,
  traits: readonly string[],
): Pick<OwnComment, 'name' | 'formerName' | 'asOf' | 'step'> {
  const asOf = deadline.startedAt
  const shared = commentName(...topic, key)
  if (key !== undefined) return { name: shared, asOf }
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
    step: {
      inputs: commentName(...traits),
      run: commentName(env.GITHUB_RUN_ID, env.GITHUB_RUN_ATTEMPT),
    },
    asOf,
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
    const ownComment = { ...comment, author: await api.tokenUser(), head: headOfRun(event, pull) }
    const overtaken = await keepOwnComment(api, { pullRequest: pull.number }, ownComment)
    if (overtaken?.by === 'head')
      log.info(`The comment is left alone, as the pull request has moved on to ${overtaken.head}.`)
    else if (overtaken) log.info('The comment is left alone, as a later run has written it.')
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
    for (const commit of commits)
      await keepOwnComment(api, { commit }, { ...commentOn(commit), author: await api.tokenUser() })
  } catch (error) {
    // If comments on commits are turned off, GitHub answers as if the permission were missing.
    const turnedOff = failedAs(error, 'no-permission')
      ? ' The repository also has to allow comments on commits.'
      : ''
    log.warn(`No comment was made; the job summary has the same. ${messageOf(error)}${turnedOff}`)
  }
}
