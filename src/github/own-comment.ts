import type { Oid } from '../notes/objects.js'
import { PAGE, type GitHubApi, type Octokit, type RequestFailure } from './api.js'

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
  body: string
  author: string
  /** It is only kept true, where an earlier run has made it. */
  isOptional?: boolean | undefined
}

interface Listed {
  id: number | bigint
  body?: string | undefined
  user: { login: string } | null
}

/** The REST calls for the comments in one place. */
interface Comments {
  list: () => Promise<Listed[]>
  create: (body: string) => Promise<unknown>
  update: (id: number, body: string) => Promise<unknown>
  remove: (id: number) => Promise<unknown>
}

/**
 * Leaves one comment with this body. It looks before it posts, so that neither a retry nor a re-run
 * makes a second one, and after, as another run may have posted at the same moment.
 */
export function keepOwnComment(
  api: GitHubApi,
  place: CommentPlace,
  own: OwnComment,
): Promise<void> {
  const body = `${markerOf(own.name)}\n${own.body}`
  const permission = 'commit' in place ? 'contents: write' : 'pull-requests: write'
  return api.call('comment', permission, async (client) => {
    const comments = commentsAt(place, client, api.repo)
    const find = async (names: readonly string[]): Promise<Listed[]> => {
      const byUs = (await comments.list()).filter(({ user }) => user?.login === own.author)
      const named = names.flatMap((name) =>
        byUs.filter((one) => one.body?.startsWith(markerOf(name))),
      )
      return named.sort((a, b) => Number(a.id) - Number(b.id))
    }
    let found = await find(own.formerName === undefined ? [own.name] : [own.name, own.formerName])
    if (found.length === 0 && !own.isOptional) {
      await comments.create(body)
      found = await find([own.name])
    }
    // Every run keeps the oldest, so they agree on which goes.
    const [oldest, ...twins] = found
    if (oldest && oldest.body !== body) await comments.update(Number(oldest.id), body)
    for (const { id } of twins) await comments.remove(Number(id)).catch(unlessGone)
  })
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
  if ((error as RequestFailure).status !== 404) throw error
}
