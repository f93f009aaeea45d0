import { existsSync, readFileSync } from 'node:fs'
import type { Environment } from '../git/git.js'
import { messageOf, NotesError } from '../notes/errors.js'
import { isOid, isZeroOid, type Oid } from '../notes/objects.js'

export interface User {
  login: string
  id: number
  type?: string
}

export interface PullRequest {
  number: number
  created_at?: string
  commits?: number
  merged?: boolean
  merge_commit_sha?: string | null
  head: { sha: string; repo?: { full_name?: string } | null }
  base?: { sha: string; ref?: string; repo?: { id?: number; full_name?: string } }
}

export interface CommentPayload {
  id: number
  body?: string | null
  html_url: string
  user?: User | null
  created_at?: string
  submitted_at?: string | null
  commit_id?: string
  in_reply_to_id?: number
}

export interface WorkflowRun {
  event?: string
  created_at?: string
  head_sha: string
  head_branch?: string | null
  head_repository?: { full_name?: string } | null
  /** Never those of forks, and sometimes those that forks have from our branch. */
  pull_requests?: (PullRequest | null)[]
}

/** The parts of GitHub's payloads that we read. */
export interface Payload {
  action?: string
  ref?: string
  before?: string
  after?: string
  deleted?: boolean
  forced?: boolean
  sha?: string
  commits?: { id: string }[]
  head_commit?: { id: string } | null
  repository?: { id?: number; default_branch?: string }
  pull_request?: PullRequest
  issue?: { number: number; created_at?: string; pull_request?: object }
  comment?: CommentPayload
  review?: CommentPayload
  workflow_run?: WorkflowRun
  check_run?: { head_sha: string }
  check_suite?: { head_sha: string }
  merge_group?: { head_sha: string; base_sha?: string }
}

export interface WorkflowEvent {
  name: string
  payload: Payload
  /** GITHUB_SHA, which is often not the commit that the event is about. */
  sha: string | undefined
  repository: string | undefined
  actor: string | undefined
}

export type Subject = { revision: string } | { pullRequest: number } | { none: string }

export function readEvent(env: Environment): WorkflowEvent {
  const path = env.GITHUB_EVENT_PATH
  let payload: Payload | null = null
  try {
    if (path && existsSync(path)) payload = JSON.parse(readFileSync(path, 'utf8')) as Payload | null
  } catch (error) {
    throw new NotesError(
      'bad-input',
      `Cannot read the event in GITHUB_EVENT_PATH (${path ?? ''}): ${messageOf(error)}`,
    )
  }
  return {
    name: env.GITHUB_EVENT_NAME ?? '',
    payload: payload ?? {},
    sha: env.GITHUB_SHA || undefined,
    repository: env.GITHUB_REPOSITORY,
    actor: env.GITHUB_ACTOR,
  }
}

export function isDeletion({ name, payload }: WorkflowEvent): boolean {
  return (
    name === 'delete' ||
    (name === 'push' && (payload.deleted === true || isZeroOid(payload.after ?? '')))
  )
}

/** The commit that the event is about, the pull request to ask for it, or why there is none. */
export function eventSubject(event: WorkflowEvent): Subject {
  const { name, payload, sha } = event
  if (isDeletion(event))
    return { none: `${payload.ref ?? 'The ref'} was deleted, so this event has no commit` }
  if (name === 'issue_comment' && payload.issue?.pull_request)
    return { pullRequest: payload.issue.number }
  const pull = payload.pull_request
  if (pull && payload.action === 'closed' && pull.merged) {
    return {
      revision:
        pull.merge_commit_sha ?? (name === 'pull_request' ? sha : undefined) ?? pull.head.sha,
    }
  }
  // After an annotated tag is pushed, `after` is the tag and not its commit.
  const isTag = name === 'push' && payload.ref?.startsWith('refs/tags/') && sha === payload.after
  const { workflow_run, merge_group, check_run, check_suite } = payload
  const revision =
    pull?.head.sha ??
    (workflow_run ?? merge_group ?? check_run ?? check_suite)?.head_sha ??
    (name === 'status' ? payload.sha : undefined) ??
    (isTag ? payload.head_commit?.id : undefined)
  return { revision: revision ?? sha ?? 'HEAD' }
}

/** The ends of the commits that a pull request, push or merge group brings. */
export function rangeOf({
  name,
  payload,
  sha,
}: WorkflowEvent): { base: Oid | undefined; head: Oid } | undefined {
  const { pull_request: pull, merge_group: group } = payload
  if (pull) return { base: pull.base?.sha, head: pull.head.sha }
  if (group) return { base: group.base_sha, head: group.head_sha }
  const head = payload.ref?.startsWith('refs/tags/') ? undefined : (payload.after ?? sha)
  return name === 'push' && head ? { base: realId(payload.before), head } : undefined
}

/** The objects that the event shows to exist. */
export function idsIn(event: WorkflowEvent): Oid[] {
  const { payload, sha } = event
  const subject = eventSubject(event)
  const range = rangeOf(event)
  return [
    'revision' in subject ? subject.revision : undefined,
    sha,
    range?.base,
    range?.head,
    payload.before,
    payload.after,
    payload.head_commit?.id,
    payload.pull_request?.merge_commit_sha,
    payload.comment?.commit_id,
    payload.review?.commit_id,
    ...(payload.commits ?? []).map(({ id }) => id),
  ].flatMap((id) => realId(id) ?? [])
}

export function realId(id: string | null | undefined): Oid | undefined {
  return id && isOid(id) && !isZeroOid(id) ? id : undefined
}

/** Why GitHub gives this run a read-only token, if it does, and what to do about it. */
export function readOnlyReason({
  name,
  payload,
  repository,
  actor,
}: WorkflowEvent): string | undefined {
  const pull = payload.pull_request
  const runsPullRequestCode = pull !== undefined && name !== 'pull_request_target'
  if (runsPullRequestCode) {
    const base = pull.base?.repo?.full_name ?? repository
    const head = pull.head.repo === null ? 'a deleted fork' : (pull.head.repo?.full_name ?? base)
    if (head?.toLowerCase() !== base?.toLowerCase())
      return 'pull requests from forks; write from a workflow_run job instead'
  }
  return actor === 'dependabot[bot]' && (runsPullRequestCode || name === 'push')
    ? `Dependabot's runs, unless the job has "permissions: contents: write"`
    : undefined
}
