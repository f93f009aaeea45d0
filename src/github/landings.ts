import { NotesError } from '../base/errors.js'
import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { pullIn, type WorkflowEvent } from './event.js'
import { LandingFinder, type LandingSources } from './landing-finder.js'
import type { PullRequest } from './pull-request.js'
import type { Trace } from './trace.js'

const LOG_WAITS = [0, 500, 1000, 2000]

/**
 * Says which commits a merge or force-push has replaced, and with which new commits. Its `remarks`
 * are sentences for the user that say what was found, or why nothing was.
 */
export type Landings = Trace

/**
 * Finds the commits that the event's squash, rebase or force-push has replaced, and pairs each with
 * the new commit that replaces it.
 */
export async function findLandings(
  event: WorkflowEvent,
  sources: LandingSources,
): Promise<Landings> {
  const pull = pullIn(event)
  const branch = event.kind === 'push' ? event.branch : pull?.base?.ref
  const finder = new LandingFinder(sources, { branch, defaultBranch: event.defaultBranch })

  if (event.kind === 'pull-merged') {
    const tip = event.pull.mergedAs ?? (await sources.api.pullRequest(event.pull.number)).mergedAs
    if (tip) await finder.followMerged(event.pull, await sources.history.get(tip))
  } else if (event.kind === 'pull-closed-unmerged') {
    await finder.followUnmerged(event.pull)
  } else if (event.kind === 'pull-pushed') {
    const before = event.before ?? (await headBefore(event, sources))
    if (before) await finder.followForcePush(before, event.after, event.pull.base?.sha)
    else finder.remark(`The server does not tell what the push of ${event.after} replaced.`)
  } else if (pull) {
    finder.remark(`Pull request ${pull.number} was neither merged nor pushed to.`)
  } else if (event.name !== 'push') {
    throw new NotesError(
      'bad-input',
      `"carry" cannot tell what moved in a ${event.name} event. Set "range" to the commits to ` +
        'catch up on, such as "main~20..main", or run it on push or pull_request.',
    )
  } else if (event.kind !== 'push' || !event.before || !event.after) {
    const ref = 'ref' in event ? event.ref : branch && `refs/heads/${branch}`
    finder.remark(`${ref ?? 'The ref'} is new, deleted or a tag, so nothing has landed on it.`)
  } else if (event.isForced ?? (await dropsCommits(event.before, event.after, sources))) {
    await finder.followForcePush(event.before, event.after)
  } else {
    await finder.followPush(event.before, event.after)
  }
  return finder.found
}

async function dropsCommits(
  before: Oid,
  after: Oid,
  { history }: LandingSources,
): Promise<boolean> {
  const [old] = await history.load([before], FIRST_LOOKAHEAD)
  return !old || !(await history.contains(after, before))
}

/**
 * Returns the pull request's head before a push, from the server's log of pushes. It asks several
 * times, because the push may reach the log a moment after the run has started.
 */
async function headBefore(
  { pull, after }: { pull: PullRequest; after: Oid },
  { api, clock, warn }: LandingSources,
): Promise<Oid | undefined> {
  for (const wait of LOG_WAITS) {
    await clock.sleep(wait)
    const push = (await api.pushesTo(pull))?.newestFirst.find((one) => one.after === after)
    if (push) return push.before
  }
  warn(
    `The server's log lacks the push of ${after}, so no note follows it. A later force-push may have erased the entry. ` +
      'Run "carry" on "push" for every branch too, as that event names the old head.',
  )
  return undefined
}

/**
 * Finds the pull requests whose merge commit, squash or last rebased commit is among `commits`,
 * which are newest first. Unlike `findLandings`, it needs no workflow event.
 */
export async function findLandingsIn(
  commits: readonly Commit[],
  sources: LandingSources,
): Promise<Landings> {
  const finder = new LandingFinder(sources, {})
  await finder.followRange(commits)
  return finder.found
}
