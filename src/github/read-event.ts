// This file reads the event's payload, so that the rest of the code needs only the types in
// `event.ts`.

import { existsSync, readFileSync } from 'node:fs'
import { messageOf, NotesError } from '../base/errors.js'
import type { Environment } from '../git/git.js'
import { isZeroOid, type Oid } from '../notes/objects.js'
import { doubtAboutDispatch, doubtAboutRun } from './doubts.js'
import type { Comment, Happening, WorkflowEvent, WorkflowRun } from './event.js'
import { isGiteaApi } from './gitea/detect.js'
import { onGitea } from './gitea/events.js'
import type { Payload, RawWorkflowRun } from './payload.js'
import { pullRequestFrom, type PullRequest } from './pull-request.js'
import { realId, secondsOf } from './raw-values.js'

const COMMENT_FORMS = new Map<string, Comment['form']>([
  ['issue_comment', 'conversation'],
  ['pull_request_review_comment', 'review-comment'],
  ['pull_request_review', 'review'],
])

const MAX_LISTED_COMMITS = 2048

export const COMMENT_EVENTS = [...COMMENT_FORMS.keys()]

/** Describes an event in the form in which the runner hands it over. */
export interface RawEvent {
  name: string
  payload: Payload
  sha: string | undefined
  /** This is the value of GITHUB_REF. */
  ref: string | undefined
  repository: string | undefined
  actor: string | undefined
  /** This is the value of GITHUB_API_URL. */
  apiUrl?: string | undefined
}

export function readEvent(env: Environment): WorkflowEvent {
  return eventFrom({
    name: env.GITHUB_EVENT_NAME ?? '',
    payload: readPayload(env.GITHUB_EVENT_PATH),
    sha: env.GITHUB_SHA || undefined,
    ref: env.GITHUB_REF,
    repository: env.GITHUB_REPOSITORY,
    actor: env.GITHUB_ACTOR,
    apiUrl: env.GITHUB_API_URL,
  })
}

function readPayload(path: string | undefined): Payload {
  if (!path || !existsSync(path)) return {}
  try {
    return (JSON.parse(readFileSync(path, 'utf8')) as Payload | null) ?? {}
  } catch (error) {
    throw new NotesError(
      'bad-input',
      `Cannot read the event in GITHUB_EVENT_PATH (${path}): ${messageOf(error)}`,
    )
  }
}

export function eventFrom(raw: RawEvent): WorkflowEvent {
  const { name, payload, sha, repository } = raw
  const happening = isGiteaApi(raw.apiUrl) ? onGitea(happeningOf(raw), raw) : happeningOf(raw)
  const commit = commitOf(happening, raw)
  return {
    ...happening,
    name,
    sha,
    repository,
    defaultBranch: payload.repository?.default_branch,
    branchOfRun: happening.kind === 'push' ? happening.branch : branchIn(raw.ref),
    commit,
    doubt: doubtOf(happening, raw),
    knownIds: [commit, sha, ...idsIn(payload)].flatMap((id) => realId(id) ?? []),
    readOnlyReason: readOnlyReason(raw),
  }
}

function happeningOf({ name, payload, sha }: RawEvent): Happening {
  const { ref, issue, workflow_run: run, merge_group: group } = payload
  const isPush = name === 'push'
  if (name === 'delete' || (isPush && (payload.deleted === true || isZeroOid(payload.after ?? ''))))
    return { kind: 'deletion', ref, lastTip: realId(payload.before) }

  const pull = payload.pull_request && pullRequestFrom(payload.pull_request)
  const form = COMMENT_FORMS.get(name)
  const pullNumber = issue?.pull_request ? issue.number : pull?.number
  if (form && pullNumber !== undefined) {
    const pullOpenedAt = secondsOf(issue?.created_at) ?? pull?.openedAt ?? 0
    return { kind: 'comment', pullNumber, pullOpenedAt, pull, comment: commentOf(form, payload) }
  }
  if (pull) return pullHappening(pull, payload)
  if (run) return { kind: 'workflow-run', run: workflowRunOf(run, payload.repository?.id) }
  if (group) return { kind: 'merge-group', head: group.head_sha, base: group.base_sha }
  if (!isPush) return { kind: 'other' }
  if (ref?.startsWith('refs/tags/')) return { kind: 'tag-push', ref }
  const { commits, total_commits: total = 0 } = payload
  return {
    kind: 'push',
    branch: ref?.replace(/^refs\/heads\//, ''),
    before: realId(payload.before),
    after: realId(payload.after) ?? sha,
    isForced: payload.forced === true,
    commits: (commits ?? []).map(({ id }) => id),
    listsAllCommits: !!commits && commits.length >= total && commits.length < MAX_LISTED_COMMITS,
  }
}

function branchIn(ref: string | undefined): string | undefined {
  return /^refs\/heads\/(.+)/s.exec(ref ?? '')?.[1]
}

function pullHappening(pull: PullRequest, payload: Payload): Happening {
  if (payload.action === 'closed')
    return { kind: pull.isMerged ? 'pull-merged' : 'pull-closed-unmerged', pull }
  const before = realId(payload.before)
  if (payload.action === 'synchronize' && before)
    return { kind: 'pull-pushed', pull, before, after: realId(payload.after) ?? pull.head.sha }
  return { kind: 'pull-changed', pull }
}

function commentOf(form: Comment['form'], payload: Payload): Comment | undefined {
  const raw = form === 'review' ? payload.review : payload.comment
  if (!raw) return undefined
  return {
    id: raw.id,
    form,
    isNew: payload.action === (form === 'review' ? 'submitted' : 'created'),
    body: raw.body ?? '',
    url: raw.html_url,
    author: raw.user ?? undefined,
    time: secondsOf(raw.created_at ?? raw.submitted_at) ?? 0,
    editedAt: payload.action === 'edited' ? secondsOf(raw.updated_at) : undefined,
    reviewed: form === 'conversation' ? undefined : realId(raw.commit_id),
    thread: form === 'review-comment' ? (raw.in_reply_to_id ?? raw.id) : undefined,
  }
}

function workflowRunOf(run: RawWorkflowRun, ownRepositoryId: number | undefined): WorkflowRun {
  const [owner] = run.head_repository?.full_name?.split('/') ?? []
  const pulls = (run.pull_requests ?? [])
    .filter((pull) => pull !== null)
    .filter(({ base }) => (base?.repo?.id ?? ownRepositoryId) === ownRepositoryId)
  return {
    trigger: run.event,
    startedAt: secondsOf(run.created_at),
    head: run.head_sha,
    headLabel: owner && run.head_branch ? `${owner}:${run.head_branch}` : undefined,
    pulls: pulls.map(pullRequestFrom),
  }
}

function commitOf(happening: Happening, { name, payload, sha }: RawEvent): string | undefined {
  // For a deployment event, use the deployed commit. The payload also describes the workflow run
  // that made the deployment, but that run may be on a different commit.
  if (payload.deployment?.sha) return realId(payload.deployment.sha) ?? sha ?? 'HEAD'
  switch (happening.kind) {
    case 'deletion':
      return undefined
    case 'comment':
      return happening.comment?.reviewed ?? happening.pull?.head.sha
    case 'pull-merged': {
      const { mergedAs, head } = happening.pull
      return mergedAs ?? (name === 'pull_request' ? sha : undefined) ?? head.sha
    }
    case 'pull-closed-unmerged':
    case 'pull-pushed':
    case 'pull-changed':
      return happening.pull.mergedAs ?? happening.pull.head.sha
    case 'workflow-run':
      return happening.run.head
    case 'merge-group':
      return happening.head
    case 'tag-push':
      // When an annotated tag is pushed, the payload's `after` is the id of the tag object. The
      // tagged commit is in `head_commit`.
      return (sha === payload.after ? payload.head_commit?.id : undefined) ?? sha ?? 'HEAD'
    case 'push':
      return sha ?? 'HEAD'
    case 'other': {
      const checked = (payload.check_run ?? payload.check_suite)?.head_sha
      const named = name === 'status' ? payload.sha : realId(payload.build?.commit)
      return checked ?? named ?? sha ?? 'HEAD'
    }
  }
}

function doubtOf(happening: Happening, { name, payload, sha, ref }: RawEvent): string | undefined {
  if (name === 'workflow_run' && happening.kind === 'workflow-run') {
    const headCommit = payload.workflow_run?.head_commit?.id
    return doubtAboutRun(happening.run, { defaultTip: sha, headCommit })
  }
  if (name === 'repository_dispatch')
    return doubtAboutDispatch(payload.client_payload ?? {}, { sha, isOnDefaultBranch: true })
  if (name !== 'workflow_dispatch') return undefined
  const isOnDefaultBranch = branchIn(payload.ref ?? ref) === payload.repository?.default_branch
  return doubtAboutDispatch(payload.inputs ?? {}, { sha, isOnDefaultBranch })
}

function idsIn(payload: Payload): (Oid | null | undefined)[] {
  const { pull_request: pull } = payload
  return [
    pull?.base?.sha,
    pull?.head.sha,
    pull?.merge_commit_sha,
    payload.merge_group?.base_sha,
    payload.before,
    payload.after,
    payload.head_commit?.id,
    payload.comment?.commit_id,
    payload.review?.commit_id,
    ...(payload.commits ?? []).map(({ id }) => id),
  ]
}

function readOnlyReason({ name, payload, repository, actor }: RawEvent): string | undefined {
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
