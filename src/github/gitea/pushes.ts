// Gitea logs the pushes to a pull request in its timeline.

import type { Push, PushLog } from '../push-log.js'
import { realId, secondsOf } from '../raw-values.js'

export interface TimelineEvent {
  type: string
  body: string
  created_at: string
}

interface LoggedPush {
  is_force_push: boolean
  /**
   * A force-push lists the old and the new head here. Any other push lists its commits, oldest
   * first.
   */
  commit_ids: string[] | null
}

export function pushesIn(timeline: readonly TimelineEvent[]): PushLog {
  let pushes: Push[] = []
  let isWhole = true
  for (const { body, created_at } of timeline.filter(({ type }) => type === 'pull_push')) {
    const { is_force_push: isForced, commit_ids: ids } = JSON.parse(body) as LoggedPush
    const after = realId(ids?.at(-1))
    if (after === undefined) continue
    if (isForced) {
      // On a force-push, Gitea replaces the timeline's earlier pushes with one entry that just
      // lists the pull request's commits. Drop that entry, because it is no real push. It can be
      // recognised by its undefined `before`.
      pushes = pushes.filter(({ before }) => before !== undefined)
      isWhole = false
    }
    const before = isForced ? realId(ids?.[0]) : pushes.at(-1)?.after
    pushes.push({ before, after, time: secondsOf(created_at) ?? 0 })
  }
  return { newestFirst: pushes.reverse(), isWhole }
}
