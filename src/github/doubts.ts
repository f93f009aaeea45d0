// For some events, GitHub reports the default branch's tip as a workflow run's commit, although the
// run may work on, say, a pull request's head. This file recognises those events, so that the user
// can be told.

import { quoted } from '../base/errors.js'
import type { WorkflowRun } from './event.js'
import { realId } from './raw-values.js'

/**
 * For a workflow run that one of these events started, GitHub reports the default branch's tip as
 * `head_sha`, even if the run checks out another commit.
 */
const TRIGGERS_THAT_HIDE_THE_COMMIT = [
  'issue_comment',
  'workflow_run',
  'check_run',
  'check_suite',
  'status',
]
const PULL_FIELD = /^(?:pull[-_]?request|pr)(?:[-_]?(?:number|num|id|url))?$/i
const COMMIT_FIELD = /(?:sha|commit(?:[-_]?(?:id|hash))?|^ref)$/i

/**
 * A `workflow_run` event reports the `head_sha` of the run that triggered it. Returns a reason why
 * that run may have worked on a different commit, or undefined if there is no such reason.
 */
export function doubtAboutRun(
  { trigger = '', head }: WorkflowRun,
  { defaultTip, headCommit }: { defaultTip: string | undefined; headCommit: string | undefined },
): string | undefined {
  const namesTheBase =
    trigger === 'pull_request_target' && (head === defaultTip || head !== (headCommit ?? head))
  if (!namesTheBase && !TRIGGERS_THAT_HIDE_THE_COMMIT.includes(trigger)) return undefined
  return `the earlier run was started by ${trigger}, so GitHub names the default branch's tip, whatever that run worked on`
}

/**
 * Returns why a `workflow_dispatch` or `repository_dispatch` event may be about a commit other than
 * `sha`, or undefined if nothing suggests that. `fields` holds the event's inputs or payload. The
 * sender chooses their names, so we guess from names such as `pr` and `commit`.
 */
export function doubtAboutDispatch(
  fields: Record<string, unknown>,
  { sha, isOnDefaultBranch }: { sha: string | undefined; isOnDefaultBranch: boolean },
): string | undefined {
  const all = fieldsIn(fields, '').flatMap((field) => [
    field,
    ...fieldsIn(field.value, `${field.name}.`),
  ])
  const pull = all.find(({ name, value }) => PULL_FIELD.test(name) && value && value !== 'false')
  if (pull && isOnDefaultBranch)
    return `the dispatch names a pull request in ${quoted(pull.path)}, and this run is on the default branch`
  const commits = all.filter(
    ({ name, value }) => COMMIT_FIELD.test(name) && typeof value === 'string' && realId(value),
  )
  const [other] = commits.some(({ value }) => value === sha) ? [] : commits
  return other && `the dispatch names another commit in ${quoted(other.path)}`
}

function fieldsIn(
  object: unknown,
  prefix: string,
): { path: string; name: string; value: unknown }[] {
  const entries: [string, unknown][] =
    typeof object === 'object' ? Object.entries(object ?? {}) : []
  return entries.map(([name, value]) => ({ path: prefix + name, name, value }))
}
