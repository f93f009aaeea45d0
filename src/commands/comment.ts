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

/** The longest time from a comment to the workflow run, or re-run, that handles it. */
const LONGEST_DELAY_SECONDS = 31 * 24 * 3600

/**
 * Holds what the Action passes to the bot that handles `/note` comments. The inherited `objects`
 * and `history` read the commits of the code, not those of the notes refs.
 */
export interface BotRun extends PatchSource {
  event: WorkflowEvent
  api: GitHubApi
  /** Returns a store that writes notes commits with this user as their author. */
  storeFor: (author: User) => NotesStore
  repositoryUrl: string
  /** The remote name or URL that people fetch the notes from. */
  notesRemote: string
  /**
   * The `owner/name` of the repository with the code. It is set only if the notes are stored in a
   * separate repository.
   */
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

/** Describes a comment that holds commands, and the pull request that it was written in. */
export interface CommentContext {
  credit: Credit
  /** The time at which the comment was written, in seconds since 1970. */
  time: number
  pull: PullAddress
  /** The time at which the pull request was opened, in seconds since 1970. */
  openedAt: number
  /** The pull request's commits and, once it is merged, the commits that the merge has created. */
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

/**
 * Returns whether a notes commit is dated after the pull request comment. A date more than a month
 * later gives false, because it is assumed to come from a runner with a wrong clock.
 */
export function isAfterComment({ committer }: Commit, { time }: CommentContext): boolean {
  return committer.time > time && committer.time - time < LONGEST_DELAY_SECONDS
}

/**
 * Returns whether a notes commit with the change id `id` was made since `time` (seconds since
 * 1970). A change id is stored in the commit's message, and identifies the request, such as a
 * comment, that the commit has applied.
 */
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
