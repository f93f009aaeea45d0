import type { Oid } from '../notes/objects.js'
import type { Octokit } from './api-client.js'
import { statusOf } from './api-failures.js'
import { PAGE, type GitHubApi } from './api.js'

const AS_OF = /^<!--[^>]*--><!-- as of (\d+) -->/
const STEP = /^[^\n]*<!-- step (\w+) of run (\w+) -->/

/** Locates a comment in a pull request's conversation, or in one of its review threads. */
export interface PullPlace {
  pullRequest: number
  /** This is the id of the review thread's first comment. */
  thread?: number | undefined
}

export type CommentPlace = PullPlace | { commit: Oid }

export interface OwnComment {
  /**
   * Identifies the comment, so that a later run can find it. The name is put into an HTML comment
   * at the start of the body.
   */
  name: string
  /**
   * The `name` that an older version of this action gave the comment. A comment with that name is
   * found and updated too.
   */
  formerName?: string | undefined
  /**
   * Returns the text that the comment should have now. It is called again for each retry, and after
   * each edit, to see whether the text has changed in the meantime.
   */
  body: () => string | Promise<string>
  /**
   * Our best guess at the login under which the token posts. Only that user's comments are updated.
   */
  author: string
  /**
   * The time, in milliseconds, at which the data in the comment was current. It is hidden in the
   * body. An existing comment with a later time is not overwritten.
   */
  asOf?: number | undefined
  /**
   * Tells apart workflow steps whose comments have the same `name`, such as the steps of one
   * composite action. `inputs` is a hash of the step's inputs, and `run` a hash of the workflow
   * run's id and attempt number.
   */
  step?: { inputs: string; run: string } | undefined
  /**
   * The pull request's head that the comment is about. If the pull request has another head by now,
   * the comment is neither posted nor updated.
   */
  head?: Oid | undefined
  /** If true, the comment is updated where an earlier run has posted it, but is never created. */
  isOptional?: boolean | undefined
}

/**
 * Says why a comment was not updated: the pull request has a new head, or another workflow run has
 * already put more recent data into the comment.
 */
export type Overtaken = { by: 'head'; head: Oid } | { by: 'run' }

interface Listed {
  id: number | bigint
  body?: string | undefined
  user: { login: string } | null
}

/** The REST calls for the comments on one commit, in one conversation or in one review thread. */
interface Comments {
  list: () => Promise<Listed[]>
  create: (body: string) => Promise<{ data: Partial<Listed> }>
  update: (id: number, body: string) => Promise<unknown>
  remove: (id: number) => Promise<unknown>
}

/**
 * Creates or updates the action's own comment, so that exactly one exists and is up to date. Our
 * edit can overwrite newer text from a job that runs in parallel. So `wanted.body` is called again
 * after each edit, and the edit is repeated until the text no longer changes.
 */
export async function keepOwnComment(
  api: GitHubApi,
  place: CommentPlace,
  wanted: OwnComment,
): Promise<Overtaken | undefined> {
  const permission = 'commit' in place ? 'contents: write' : 'pull-requests: write'
  for (;;) {
    const posted = await api.call({ action: 'comment', permission }, (client) =>
      post(wanted, { place, client, api }),
    )
    if (typeof posted !== 'string') return posted
    if ((await wanted.body()) === posted) return undefined
  }
}

/**
 * Returns the text that the comment now has, or why it was left alone. The comments are listed
 * before posting, so that neither a retry nor a re-run posts a duplicate. They are listed again
 * afterwards, because another run may have posted at the same moment.
 */
async function post(
  wanted: OwnComment,
  { place, client, api }: { place: CommentPlace; client: Octokit; api: GitHubApi },
): Promise<string | Overtaken> {
  const comments = commentsAt(place, client, api.repo)
  const find = async (names: readonly string[], author: string): Promise<Listed[]> => {
    const byUs = (await comments.list()).filter(({ user }) => user?.login === author)
    const named = names.flatMap((name) =>
      byUs.filter((one) => one.body?.startsWith(markerOf(name))),
    )
    return ofStep(
      named.sort((a, b) => Number(a.id) - Number(b.id)),
      wanted,
    )
  }
  const text = await wanted.body()
  const stamp = wanted.asOf === undefined ? '' : `<!-- as of ${Math.floor(wanted.asOf)} -->`
  const step = wanted.step ? `<!-- step ${wanted.step.inputs} of run ${wanted.step.run} -->` : ''
  const body = `${markerOf(wanted.name)}${stamp}${step}\n${text}`

  const names = wanted.formerName === undefined ? [wanted.name] : [wanted.name, wanted.formerName]
  let existing = await find(names, wanted.author)
  if (wanted.head !== undefined && 'pullRequest' in place) {
    const { data } = await client.rest.pulls.get({ ...api.repo, pull_number: place.pullRequest })
    if (data.head.sha !== wanted.head) return { by: 'head', head: data.head.sha }
  }
  if (existing.length === 0 && !wanted.isOptional) {
    const { data: created } = await comments.create(body)
    existing = await find([wanted.name], created.user?.login ?? wanted.author)
  }

  // Workflow runs that post at the same moment create duplicate comments. Every run keeps the
  // oldest one and deletes the rest, so no run deletes the comment that another keeps. The kept
  // comment gets the body with the most recent data, going by `asOf`.
  const [oldest, ...duplicates] = existing
  const later = laterBody(existing, wanted, api.clock.now())
  const kept = later ?? body
  if (oldest && oldest.body !== kept) await comments.update(Number(oldest.id), kept)
  for (const { id } of duplicates) await comments.remove(Number(id)).catch(unlessGone)
  return later === undefined ? text : { by: 'run' }
}

/**
 * Of the comments with the wanted name, picks those that this workflow step has posted, going by
 * the hash of its inputs. If someone has changed the inputs in the workflow file, no hash matches.
 * The step then reuses a comment from an earlier workflow run, but never one from the current run.
 */
function ofStep(named: readonly Listed[], { step }: OwnComment): Listed[] {
  if (!step) return [...named]
  const stampOf = ({ body = '' }: Listed): string[] => STEP.exec(body)?.slice(1) ?? []
  const matching = named.filter((one) => [step.inputs, undefined].includes(stampOf(one)[0]))
  return matching.length > 0
    ? matching
    : named.filter((one) => stampOf(one)[1] !== step.run).slice(0, 1)
}

/**
 * Returns the body of an existing comment whose hidden "as of" time is later than our `asOf`, if
 * there is one. A time in the future is ignored: it comes from a wrong clock, and would block every
 * update.
 */
function laterBody(
  existing: readonly Listed[],
  { asOf }: OwnComment,
  now: number,
): string | undefined {
  const [latest] = existing
    .map(({ body = '' }) => ({ body, time: Number(AS_OF.exec(body)?.[1]) }))
    .filter(({ time }) => asOf !== undefined && time > asOf && time <= now)
    .sort((a, b) => b.time - a.time)
  return latest?.body
}

function markerOf(name: string): string {
  return `<!-- git-notes-action:${name} -->`
}

function commentsAt(place: CommentPlace, client: Octokit, repo: GitHubApi['repo']): Comments {
  const { issues, pulls, repos } = client.rest
  if ('commit' in place) {
    const commit = { ...repo, commit_sha: place.commit }
    return {
      list: () => client.paginate(repos.listCommentsForCommit, { ...commit, ...PAGE }),
      create: (body) => repos.createCommitComment({ ...commit, body }),
      update: (id, body) => repos.updateCommitComment({ ...repo, comment_id: id, body }),
      remove: (id) => repos.deleteCommitComment({ ...repo, comment_id: id }),
    }
  }
  const { pullRequest, thread } = place
  if (thread === undefined) {
    const issue = { ...repo, issue_number: pullRequest }
    return {
      list: () => client.paginate(issues.listComments, { ...issue, ...PAGE }),
      create: (body) => issues.createComment({ ...issue, body }),
      update: (id, body) => issues.updateComment({ ...repo, comment_id: id, body }),
      remove: (id) => issues.deleteComment({ ...repo, comment_id: id }),
    }
  }
  const pull = { ...repo, pull_number: pullRequest }
  return {
    list: () => client.paginate(pulls.listReviewComments, { ...pull, ...PAGE }),
    create: (body) => pulls.createReplyForReviewComment({ ...pull, comment_id: thread, body }),
    update: (id, body) => pulls.updateReviewComment({ ...repo, comment_id: id, body }),
    remove: (id) => pulls.deleteReviewComment({ ...repo, comment_id: id }),
  }
}

function unlessGone(error: unknown): void {
  if (statusOf(error) !== 404) throw error
}
