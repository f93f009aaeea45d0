import type { PatchSource } from '../git/patch-id.js'
import type { GitHubApi } from '../github/api.js'
import type { User, WorkflowEvent } from '../github/event.js'
import type { Role } from '../github/roles.js'
import type { Commit } from '../notes/commit-format.js'
import type { Credit, PullAddress } from '../notes/entries/credit.js'
import { commitsSince } from '../notes/entries/writes.js'
import type { Oid } from '../notes/objects.js'
import type { Strategy } from '../notes/strategies.js'
import { changeIdOf } from '../store/authoring.js'
import type { RefOutcome } from '../store/change-job.js'
import type { Applied, Draft, NotesStore } from '../store/store.js'
import type { PullEntriesRequest } from './pull-entries.js'
import type { ShownNote } from './read.js'

/** GitHub runs no job for a comment that is older than this, not even again. */
const LONGEST_DELAY_SECONDS = 31 * 24 * 3600

/** What the Action hands to the bot. Its objects and history are the project's commits. */
export interface BotRun extends PatchSource {
  event: WorkflowEvent
  api: GitHubApi
  /** A store whose commits have this author. */
  storeFor: (author: User) => NotesStore
  repositoryUrl: string
  /** Where people fetch the notes from. */
  notesRemote: string
  /** `owner/name` of the project, if the notes are kept in another repository. */
  projectName: string | undefined
  ref: string
  allowedRefs: readonly string[]
  trigger: string
  permission: Role
  strategy: Strategy
  separator: Buffer
  dryRun: boolean
  warn: (message: string) => void
}

export interface BotResult {
  headline: string
  applied?: Applied<RefOutcome[]> | undefined
  shown?: ShownNote[]
}

/** A comment with commands, and its pull request. */
export interface CommentContext {
  credit: Credit
  /** When the comment was written, in seconds. */
  time: number
  pull: PullAddress
  /** When the pull request was opened, in seconds. */
  openedAt: number
  /** The pull request's commits, and those that it landed as. */
  pullCommits: readonly Oid[]
  separator: Buffer
}

export function searchFor({
  pull,
  openedAt,
  pullCommits,
  separator,
}: CommentContext): PullEntriesRequest {
  return { pulls: [pull], since: openedAt, objects: pullCommits, separator }
}

/** False where the runner's clock and the server's are too far apart to compare. */
export function isAfterComment({ committer }: Commit, { time }: CommentContext): boolean {
  return committer.time > time && committer.time - time < LONGEST_DELAY_SECONDS
}

/** Whether a notes commit since that time, in seconds, has this change. */
export async function hasCommitOf(
  draft: Omit<Draft, 'commit'>,
  id: string,
  time: number,
): Promise<boolean> {
  const recent = await commitsSince(draft, draft.tips, time)
  return [...recent.values()].some(({ commits }) =>
    commits.some((commit) => changeIdOf(commit) === id),
  )
}
