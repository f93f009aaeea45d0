import type { Oid } from '../notes/objects.js'
import type { Octokit } from './api-client.js'
import { statusOf } from './api-failures.js'
import { PAGE, type GitHubApi } from './api.js'

const AS_OF = /^<!--[^>]*--><!-- as of (\d+) -->/
const STEP = /^[^\n]*<!-- step (\w+) of run (\w+) -->/

/** In a pull request's conversation, or in a review thread. */
export interface PullPlace {
  pullRequest: number
  /** The first comment of the review thread. */
  thread?: number | undefined
}

export type CommentPlace = PullPlace | { commit: Oid }

export interface OwnComment {
  /** Hidden at the start of the body, which is how the comment is found again. */
  name: string
  /** What an earlier release called it. */
  formerName?: string | undefined
  /** What it has to say now. This is asked again after each wait, and after each edit. */
  body: () => string | Promise<string>
  /** The likeliest name of the token's owner. */
  author: string
  /** When its facts were read, in milliseconds. A comment with later facts is left alone. */
  asOf?: number | undefined
  /** Tells apart the steps that share a name, as those of one composite action do. Both are digests. */
  step?: { inputs: string; run: string } | undefined
  /** It is left alone once the pull request has another head than this. */
  head?: Oid | undefined
  /** It is only kept true, where an earlier run has made it. */
  isOptional?: boolean | undefined
}

/** Why a comment was left alone. */
export type Overtaken = { by: 'head'; head: Oid } | { by: 'run' }

interface Listed {
  id: number | bigint
  body?: string | undefined
  user: { login: string } | null
}

/** The REST calls for the comments in one place. */
interface Comments {
  list: () => Promise<Listed[]>
  create: (body: string) => Promise<{ data: Partial<Listed> }>
  update: (id: number, body: string) => Promise<unknown>
  remove: (id: number) => Promise<unknown>
}

/**
 * Leaves one comment that says what is true. An edit can overtake that of a job which knew more, so
 * whoever edits looks again, until nothing is new.
 */
export async function keepOwnComment(
  api: GitHubApi,
  place: CommentPlace,
  own: OwnComment,
): Promise<Overtaken | undefined> {
  const permission = 'commit' in place ? 'contents: write' : 'pull-requests: write'
  for (;;) {
    const posted = await api.call({ action: 'comment', permission }, (client) =>
      post(own, { place, client, api }),
    )
    if (typeof posted !== 'string') return posted
    if ((await own.body()) === posted) return undefined
  }
}

/**
 * Returns the text that the comment now has. It looks before it posts, so that neither a retry nor a
 * re-run makes a second one, and after, as another run may have posted at the same moment.
 */
async function post(
  own: OwnComment,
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
      own,
    )
  }
  const text = await own.body()
  const stamp = own.asOf === undefined ? '' : `<!-- as of ${Math.floor(own.asOf)} -->`
  const step = own.step ? `<!-- step ${own.step.inputs} of run ${own.step.run} -->` : ''
  const body = `${markerOf(own.name)}${stamp}${step}\n${text}`

  const names = own.formerName === undefined ? [own.name] : [own.name, own.formerName]
  let found = await find(names, own.author)
  if (own.head !== undefined && 'pullRequest' in place) {
    const { data } = await client.rest.pulls.get({ ...api.repo, pull_number: place.pullRequest })
    if (data.head.sha !== own.head) return { by: 'head', head: data.head.sha }
  }
  if (found.length === 0 && !own.isOptional) {
    const { data: created } = await comments.create(body)
    found = await find([own.name], created.user?.login ?? own.author)
  }

  // Every run keeps the oldest comment and the latest facts, so they agree on what goes.
  const [oldest, ...twins] = found
  const later = laterBody(found, own, api.clock.now())
  const kept = later ?? body
  if (oldest && oldest.body !== kept) await comments.update(Number(oldest.id), kept)
  for (const { id } of twins) await comments.remove(Number(id)).catch(unlessGone)
  return later === undefined ? text : { by: 'run' }
}

/** A step whose inputs were edited takes over an earlier run's comment, and never one of this run. */
function ofStep(named: readonly Listed[], { step }: OwnComment): Listed[] {
  if (!step) return [...named]
  const stampOf = ({ body = '' }: Listed): string[] => STEP.exec(body)?.slice(1) ?? []
  const own = named.filter((one) => [step.inputs, undefined].includes(stampOf(one)[0]))
  return own.length > 0 ? own : named.filter((one) => stampOf(one)[1] !== step.run).slice(0, 1)
}

/** A time in the future comes from a wrong clock, and must not freeze the comment. */
function laterBody(
  found: readonly Listed[],
  { asOf }: OwnComment,
  now: number,
): string | undefined {
  const [latest] = found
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
