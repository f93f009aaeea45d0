import type { User } from './event.js'
import type { RawPull } from './pull-request.js'

/** Lists the parts of GitHub's event payloads that we read. */
export interface Payload {
  action?: string
  ref?: string
  before?: string
  after?: string
  deleted?: boolean
  forced?: boolean
  sha?: string
  commits?: { id: string }[]
  /** Gitea gives the number of pushed commits here, and lists only a few of them in `commits`. */
  total_commits?: number
  head_commit?: { id: string } | null
  repository?: { id?: number; default_branch?: string }
  pull_request?: RawPull
  issue?: { number: number; created_at?: string; pull_request?: object | null }
  comment?: RawComment
  /** On Gitea, a review has its text in `content`, and lacks the fields of `RawComment`. */
  review?: (RawComment & { content?: string }) | null
  sender?: User
  workflow_run?: RawWorkflowRun | null
  check_run?: { head_sha: string } | null
  check_suite?: { head_sha: string }
  merge_group?: { head_sha: string; base_sha?: string }
  deployment?: { sha?: string }
  build?: { commit?: string | null }
  client_payload?: Record<string, unknown> | null
  inputs?: Record<string, unknown> | null
}

export interface RawComment {
  id: number
  body?: string | null
  html_url: string
  user?: User | null
  created_at?: string
  updated_at?: string
  submitted_at?: string | null
  state?: string
  commit_id?: string
  in_reply_to_id?: number
}

export interface RawWorkflowRun {
  event?: string
  created_at?: string
  head_sha: string
  head_commit?: { id: string } | null
  head_branch?: string | null
  head_repository?: { full_name?: string } | null
  /**
   * The workflow run's pull requests. GitHub leaves out those from a fork into this repository. It
   * may include ones in the other direction, from a branch of this repository into a fork.
   */
  pull_requests?: (RawPull | null)[]
}
