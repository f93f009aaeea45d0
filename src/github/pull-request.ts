import type { Oid } from '../notes/objects.js'
import { realId, secondsOf } from './raw-values.js'

export interface PullRequest {
  number: number
  title: string
  /** In seconds; 0 where the server does not tell. */
  openedAt: number
  /** In seconds. Undefined while the pull request is open. */
  closedAt: number | undefined
  isMerged: boolean
  /** The merge commit, the squash or the last rebased commit, where the server tells. */
  mergedAs: Oid | undefined
  head: PullSide
  base: PullSide | undefined
}

export interface PullSide {
  sha: Oid
  /** The name of the branch, without `refs/heads/`. */
  ref: string | undefined
  /** `owner/name`. Undefined for a deleted fork, and in the short form that a `workflow_run` has. */
  repository: string | undefined
}

/** A pull request as events and the API send it. */
export interface RawPull {
  number: number
  title?: string
  created_at?: string
  updated_at?: string
  closed_at?: string | null
  merged?: boolean
  merged_at?: string | null
  merge_commit_sha?: string | null
  /** Only Gitea sends it. Its `base.sha` follows the branch, even past the merge. */
  merge_base?: string
  head: RawSide
  base?: RawSide
}

interface RawSide {
  sha: string
  ref?: string
  repo?: { id?: number; full_name?: string } | null
}

export function pullRequestFrom(raw: RawPull): PullRequest {
  // Lists and reviews leave `merged` out.
  const isMerged = raw.merged ?? Boolean(raw.merged_at)
  const baseBeforeMerge = isMerged ? realId(raw.merge_base) : undefined
  return {
    number: raw.number,
    title: raw.title ?? '',
    openedAt: secondsOf(raw.created_at) ?? 0,
    closedAt: secondsOf(raw.closed_at ?? raw.merged_at),
    isMerged,
    // Until the merge, `merge_commit_sha` is only a test merge.
    mergedAs: (isMerged && raw.merge_commit_sha) || undefined,
    head: sideFrom(raw.head),
    base: raw.base && sideFrom({ ...raw.base, sha: baseBeforeMerge ?? raw.base.sha }),
  }
}

function sideFrom({ sha, ref, repo }: RawSide): PullSide {
  return { sha, ref, repository: repo?.full_name }
}
