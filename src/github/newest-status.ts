// Of a commit's statuses with one context, GitHub shows the one that arrived last. A delayed
// workflow run can send its status after a newer run has. This file keeps the newer status visible.

import type { Oid } from '../notes/objects.js'
import type { Octokit } from './api-client.js'
import { failureOf } from './api-failures.js'
import { PAGE, type CommitStatus, type GitHubApi } from './api.js'
import { secondsOf } from './raw-values.js'

/**
 * We skip the API request that looks for a newer commit status if ours was computed at most this
 * many milliseconds ago. No other workflow run can compute and set a status in so short a time.
 */
const SHORTEST_OVERTAKING = 1000
const MOST_RETRIED_LISTINGS = 2
const SET_STATUS = { action: 'set a status', permission: 'statuses: write' }

interface ListedStatus extends CommitStatus {
  /** The status was set at this time, in seconds since 1970. */
  time: number
}

/**
 * Sets the status that `current` returns, and calls `current` again for each retry. Returns the
 * status that was set.
 */
export function setCurrentStatus(
  api: GitHubApi,
  current: (attempt: { isRetry: boolean }) => Promise<CommitStatus>,
): Promise<CommitStatus> {
  return api.call(SET_STATUS, async (client, attempt) => {
    const status = await current(attempt)
    await client.rest.repos.createCommitStatus({ ...api.repo, ...status })
    return status
  })
}

/**
 * Sets a status that was true at the time `asOf`, in milliseconds. If another run has set a status
 * since then, that newer status stays the one that is shown.
 */
export async function setUnlessOvertaken(
  api: GitHubApi,
  ours: CommitStatus,
  asOf: number,
): Promise<void> {
  const isLate = (): boolean => api.clock.now() - asOf > SHORTEST_OVERTAKING
  let isSent = false
  let failedListings = 0
  await api
    .call(SET_STATUS, async (client, { isRetry }) => {
      const send = async ({
        sha,
        state,
        context,
        description,
        target_url,
      }: CommitStatus): Promise<void> => {
        const status = { sha, state, context, description, target_url }
        await client.rest.repos.createCommitStatus({ ...api.repo, ...status })
      }
      /**
       * Returns whether another workflow run has set a status that is newer than ours. If our
       * status arrived later and now hides that one, the newer status is sent again. Ours may have
       * arrived even if our request seemed to fail.
       */
      const giveWay = async (): Promise<boolean> => {
        const listed =
          isRetry || isLate()
            ? await statusesLike(ours, client, api, () => ++failedListings <= MOST_RETRIED_LISTINGS)
            : []
        const newer = listed.find((one) => !isSame(one, ours) && isNewer(one, ours, asOf))
        if (newer && newer !== listed[0]) await send(newer)
        return newer !== undefined
      }
      if (!isSent) {
        if (await giveWay()) return
        await send(ours)
        isSent = true
      }
      await giveWay()
    })
    .catch((error: unknown) => {
      // Once our status is set, a failure to check for newer ones is no error.
      if (!isSent) throw error
    })
}

/**
 * Returns the statuses with the same commit and context, newest first. The list is empty if the
 * server does not offer it.
 */
async function statusesLike(
  { sha, context }: { sha: Oid; context: string },
  { rest }: Octokit,
  { repo, clock }: GitHubApi,
  mayRetry: () => boolean,
): Promise<ListedStatus[]> {
  const { data } = await rest.repos
    .listCommitStatusesForRef({ ...repo, ...PAGE, ref: sha })
    .catch((error: unknown) => {
      const { kind } = failureOf(error, clock.now())
      // If the request keeps failing, return an empty list. The list only serves to detect a newer
      // commit status, and failing to get it must not keep us from setting our own.
      if (
        kind === 'rate-limit' ||
        (mayRetry() && (kind === 'no-answer' || kind === 'server-error'))
      )
        throw error
      return { data: [] }
    })
  return data
    .filter((one) => one.context.toLowerCase() === context.toLowerCase() && isState(one.state))
    .sort((a, b) => b.id - a.id)
    .map((one) => ({
      sha,
      context,
      state: one.state as CommitStatus['state'],
      description: one.description ?? '',
      target_url: one.target_url,
      time: secondsOf(one.created_at) ?? 0,
    }))
}

function isState(state: string): boolean {
  return ['success', 'failure', 'error', 'pending'].includes(state)
}

function isSame(a: CommitStatus, b: CommitStatus): boolean {
  return a.state === b.state && a.description === b.description && a.target_url === b.target_url
}

/**
 * Returns whether the commit status `other` was set after `asOf`, the time of our own status. The
 * server gives times in whole seconds. For a tie, the status whose `target_url` has the higher
 * workflow run id counts as newer.
 */
function isNewer(other: ListedStatus, ours: CommitStatus, asOf: number): boolean {
  const second = Math.floor(asOf / 1000)
  if (other.time !== second) return other.time > second
  return (other.target_url ?? '').localeCompare(ours.target_url ?? '', 'en', { numeric: true }) > 0
}
