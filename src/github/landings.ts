import { NotesError } from '../notes/errors.js'
import { isDeletion, realId, type WorkflowEvent } from './event.js'
import { LandingFinder, type LandedPull, type LandingSources } from './landing-finder.js'
import type { Rewrite } from './twins.js'

export interface Landings {
  /** Oldest first. */
  rewrites: Rewrite[]
  /** Oldest first. */
  pulls: LandedPull[]
  /** What was found, or why nothing was. */
  remarks: string[]
}

/** Which commits this event has replaced, and by which. */
export async function findLandings(
  event: WorkflowEvent,
  sources: LandingSources,
): Promise<Landings> {
  const { action, pull_request: pull, ref = '', repository } = event.payload
  const before = realId(event.payload.before)
  const after = realId(event.payload.after) ?? pull?.head.sha ?? event.sha
  const trunk = repository?.default_branch
  const branch = pull ? pull.base?.ref : ref.replace(/^refs\/heads\//, '')
  const finder = new LandingFinder(sources, branch === trunk ? undefined : trunk)

  if (pull && action === 'closed' && pull.merged) {
    const tip =
      pull.merge_commit_sha ?? (await sources.api.pullRequest(pull.number)).merge_commit_sha
    if (tip) await finder.followClosed(pull, await sources.history.get(tip))
  } else if (pull && action === 'synchronize' && before && after) {
    await finder.followForcePush(before, after, pull.base?.sha)
  } else if (pull) {
    finder.remarks.push(`Pull request ${pull.number} was neither merged nor pushed to.`)
  } else if (event.name !== 'push') {
    throw new NotesError(
      'bad-input',
      `"carry" cannot tell what moved in a ${event.name} event. Run it on push or pull_request.`,
    )
  } else if (isDeletion(event) || !before || !after || ref.startsWith('refs/tags/')) {
    finder.remarks.push(`${ref} is new, deleted or a tag, so nothing has landed on it.`)
  } else if (event.payload.forced) {
    await finder.followForcePush(before, after, await finder.trunkTip())
  } else {
    await finder.followPush(before, after)
  }
  return { rewrites: finder.rewrites, pulls: finder.landed, remarks: finder.remarks }
}
