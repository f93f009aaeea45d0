import { createHash } from 'node:crypto'
import type { PatchSource } from '../git/patch-id.js'
import type { GitHubApi } from '../github/api.js'
import type { User, WorkflowEvent } from '../github/event.js'
import type { Role } from '../github/roles.js'
import type { Change } from '../notes/changes.js'
import type { Oid } from '../notes/objects.js'
import type { Strategy } from '../notes/strategies.js'
import { changeIdOf } from '../store/authoring.js'
import { changeJob, type RefOutcome } from '../store/change-job.js'
import type { Applied, Draft, NotesStore } from '../store/store.js'
import { findNotesAt, withContents, type ShownNote } from './read.js'

/** Allows for a runner whose clock is behind GitHub's. */
export const CLOCK_SLACK_SECONDS = 3600

/** What the Action hands to the bot. Its objects and history are the project's commits. */
export interface BotRun extends PatchSource {
  event: WorkflowEvent
  api: GitHubApi
  /** A store whose commits have this author. */
  storeFor: (author: User) => NotesStore
  repositoryUrl: string
  /** Where people fetch the notes from. */
  notesRemote: string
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

export interface CommentRequest {
  changesByRef: ReadonlyMap<string, readonly Change[]>
  url: string
  /** When the comment was written, in seconds. */
  time: number
  /** Where an earlier run may have put its notes. */
  pullCommits: readonly Oid[]
  /** Whether this note holds the comment's `Noted-by` line. */
  isFromComment: (note: Buffer) => boolean
}

/** Applies all of one comment's changes in one push. The result is empty if that was done before. */
export function applyComment(
  store: NotesStore,
  request: CommentRequest,
): Promise<Applied<RefOutcome[]>> {
  const { changesByRef, url } = request
  const id = changeIdFor(url)
  const adds = [...changesByRef.values()].flat().some(({ kind }) => kind === 'write')
  const subject = adds ? "Notes added by 'git notes append'" : "Notes removed by 'git notes remove'"
  const job = changeJob(changesByRef, { subject })
  return store.update({
    ...job,
    id,
    plan: async (draft) =>
      (await wasApplied(draft, id, request))
        ? { updates: new Map(), subject, result: [] }
        : job.plan(draft),
  })
}

async function wasApplied(draft: Draft, id: string, request: CommentRequest): Promise<boolean> {
  const notes = await withContents(draft, await findNotesAt(draft, draft.tips, request.pullCommits))
  if (notes.some(({ content }) => request.isFromComment(content))) return true
  // A removal leaves no such line, and a force-push takes the annotated commit out of sight.
  return hasCommitOf(draft, id, request.time)
}

/** A comment's change is known by its address, so that a re-run finds it. */
export function changeIdFor(url: string): string {
  return createHash('sha256').update(url).digest('hex').slice(0, 32)
}

/** Whether a notes commit since that time, in seconds, has this change. */
export async function hasCommitOf(draft: Draft, id: string, time: number): Promise<boolean> {
  const since = Math.min(time, Date.now() / 1000) - CLOCK_SLACK_SECONDS
  for (const tip of draft.tips.values()) {
    for await (const commit of draft.history.since(since, tip))
      if (changeIdOf(commit) === id) return true
  }
  return false
}
