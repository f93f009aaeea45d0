// This file finds the commit that a person was looking at when they wrote a comment. The run starts
// later, and by then the pull request may have another head.

import { NotesError } from '../base/errors.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { GitHubApi } from './api.js'
import type { Comment } from './event.js'
import type { PullRequest } from './pull-request.js'
import type { PushLog } from './push-log.js'
import { secondsOf } from './raw-values.js'

interface Sources {
  api: GitHubApi
  history: History
}

export type CommentMoment = Pick<Comment, 'time' | 'reviewed'>

/**
 * This error means that the head may have been pushed after the comment was written, and that
 * nothing tells which commit was the head before.
 */
export class UnknownHead extends NotesError {
  constructor(reason: string) {
    super('bad-input', `Cannot tell which commit the comment is about: ${reason}.`)
  }
}

/**
 * Returns the reviewed commit, or else the pull request's head at the time of the comment. Throws
 * `UnknownHead` if that head cannot be known.
 */
export async function seenCommit(
  pull: PullRequest,
  { time, reviewed }: CommentMoment,
  sources: Sources,
): Promise<Oid> {
  if (reviewed !== undefined) return reviewed
  const head = pull.head.sha
  // Pushes to its branch do not move a closed pull request's head. So if the pull request was
  // closed before the comment was written, the commenter saw the present head.
  const wasClosed = pull.closedAt !== undefined && pull.closedAt <= time
  if (wasClosed || time === 0) return head

  const pushes = await sources.api.pushesTo(pull)
  const pushed = pushes && headByPushes(pushes, time, head)
  if (pushed !== undefined) return pushed

  // The server's log of pushes gave no answer, so go by the head's commit date. If the head is
  // newer than the comment, throw instead of falling back to the head's parent: the commenter may
  // have seen a commit that a force-push has since removed.
  const made = await dateOfHead(pull, sources)
  if (made !== undefined && made > time)
    throw new UnknownHead(`the head ${head} is dated after it, and may have been pushed since`)
  return head
}

/**
 * Returns the head at `time` according to the server's log of pushes. Returns undefined if the log
 * does not tell, for example because it lacks the latest push so far.
 */
function headByPushes({ newestFirst, isWhole }: PushLog, time: number, head: Oid): Oid | undefined {
  const tied = newestFirst.find((push) => push.time === time && push.before && push.after)
  if (tied?.after)
    throw new UnknownHead(`${tied.after} was pushed in the very second in which it was written`)

  const firstSince = newestFirst.findLast((push) => push.time > time)
  const lastBefore = newestFirst.find((push) => push.time <= time)
  if (!firstSince) return lastBefore?.after === head ? head : undefined
  if (!lastBefore && !isWhole)
    throw new UnknownHead(`the branch has had ${newestFirst.length} or more pushes since`)
  return firstSince.before
}

async function dateOfHead(
  { number, head }: PullRequest,
  { api, history }: Sources,
): Promise<number | undefined> {
  const [commit] = await history.load([head.sha])
  if (commit) return commit.committer.time
  // Git could not fetch the head, so ask the API for its date. If the notes are kept in a separate
  // repository, the token may be allowed to read the project's pull requests, but not to fetch its
  // commits.
  const listed = (await api.pullRequestCommits(number)).find(({ sha }) => sha === head.sha)
  return secondsOf(listed?.commit.committer?.date)
}
