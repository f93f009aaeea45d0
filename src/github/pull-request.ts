import type { Oid } from '../notes/objects.js'
import { realId, secondsOf } from './raw-values.js'

export interface PullRequest {
  number: number
  title: string
  /** The time is in seconds since 1970, or 0 if the server does not give it. */
  openedAt: number
  /** The time is in seconds since 1970. It is undefined while the pull request is open. */
  closedAt: number | undefined
  isMerged: boolean
  /** This is the merge commit, the squash or the last rebased commit, if the server names it. */
  mergedAs: Oid | undefined
  head: PullSide
  base: PullSide | undefined
}

export interface PullSide {
  sha: Oid
  /** The name of the branch, without `refs/heads/`. */
  ref: string | undefined
  /**
   * The repository is given as `owner/name`. It is undefined for a deleted fork, and in a
   * `workflow_run` event, which describes pull requests only briefly.
   */
  repository: string | undefined
}

/** Describes a pull request in the form in which events and the API send it. */
export interface RawPull {
  number: number
  title?: string
  created_at?: string
  updated_at?: string
  closed_at?: string | null
  merged?: boolean
  merged_at?: string | null
  merge_commit_sha?: string | null
  /**
   * Only Gitea sends `merge_base`. We need it there, because Gitea's `base.sha` follows the base
   * branch even after the merge.
   */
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
  // The API's lists and the events for reviews leave `merged` out.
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
