// GitHub shows the status that arrived last, which after a wait need not be the newest one.

import type { Oid } from '../notes/objects.js'
import type { Octokit } from './api-client.js'
import { failureOf } from './api-failures.js'
import { PAGE, type CommitStatus, type GitHubApi } from './api.js'
import { secondsOf } from './raw-values.js'

/** No other run gets from its result to its status in less, so a quick run makes just one request. */
const SHORTEST_OVERTAKING = 1000
const MOST_RETRIED_LOOKS = 2
const SET_STATUS = { action: 'set a status', permission: 'statuses: write' }

interface ListedStatus extends CommitStatus {
  /** In seconds. */
  time: number
}

/** Sets the status that `current` gives, which is asked again after each wait. Returns what was set. */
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

/** Sets a status that was true at `asOf`, in milliseconds. One that was set since then stays on top. */
export async function setUnlessOvertaken(
  api: GitHubApi,
  own: CommitStatus,
  asOf: number,
): Promise<void> {
  const isLate = (): boolean => api.clock.now() - asOf > SHORTEST_OVERTAKING
  let isSent = false
  let failedLooks = 0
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
      /** Returns false if there is no newer status. Ours may have landed on it, with its answer lost. */
      const giveWay = async (): Promise<boolean> => {
        const listed =
          isRetry || isLate()
            ? await statusesLike(own, client, api, () => ++failedLooks <= MOST_RETRIED_LOOKS)
            : []
        const newer = listed.find((one) => !isSame(one, own) && isNewer(one, own, asOf))
        if (newer && newer !== listed[0]) await send(newer)
        return newer !== undefined
      }
      if (!isSent) {
        if (await giveWay()) return
        await send(own)
        isSent = true
      }
      await giveWay()
    })
    .catch((error: unknown) => {
      // The status is set, and only the look at the others has failed.
      if (!isSent) throw error
    })
}

/** Those of the same commit and context, newest first. None where the server does not list them. */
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
      // Looking must not cost the status, so a list that keeps failing counts as empty.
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

/** The server tells whole seconds. Within one, the run with the higher number in its link is the newer. */
function isNewer(other: ListedStatus, own: CommitStatus, asOf: number): boolean {
  const second = Math.floor(asOf / 1000)
  if (other.time !== second) return other.time > second
  return (other.target_url ?? '').localeCompare(own.target_url ?? '', 'en', { numeric: true }) > 0
}
