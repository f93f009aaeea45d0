import { findBuilds, type Builds } from '../commands/metrics/builds.js'
import { holdersOfBuild } from '../commands/metrics/placement.js'
import { pullIn } from '../github/event.js'
import { headOfRun } from '../github/pull-of-event.js'
import { isOid, type Oid } from '../notes/objects.js'
import { foreignOrigin } from './checkout.js'
import type { Run } from './run.js'

/** What this run has measured. `shownCommit` is the event's commit, or what the input `object` names. */
export async function buildsOfRun(shownCommit: Oid, run: Run): Promise<Builds> {
  const { inputs, event, targets, project, revisions } = run
  const isNamed = inputs.objects.length > 0
  const pull = await targets.pullRequest()
  // For a comment in the conversation the API has given today's head, and the run may be for an earlier one.
  const isHeadOfRun = pull && !isNamed && event.kind === 'comment' && !event.pull
  return findBuilds({
    event,
    shownCommit,
    isNamed,
    pull: isHeadOfRun ? { ...pull, head: { ...pull.head, sha: shownCommit } } : pull,
    checkedOut: await checkedOutCommit(shownCommit, run),
    tipOf: (ref) => project.tipOf(ref),
    history: revisions.history,
  })
}

async function checkedOutCommit(
  shownCommit: Oid,
  { event, checkout, revisions }: Run,
): Promise<Oid | undefined> {
  const [at] = (await checkout?.resolve(['HEAD'])) ?? []
  if (!checkout || at === undefined || at === shownCommit || at === event.sha) return at
  // A checkout of another repository says nothing of what was built, unless it is the fork's.
  if (await foreignOrigin(checkout, [event.repository ?? ''], event.sha)) return undefined
  // This passes over a checkout that is left from an earlier job.
  return (await revisions.resolve(['HEAD'], { mustExist: false }))[0]
}

/** Numbers are of the files that were built: neither of an older reviewed commit, nor of a later squash. */
async function shownCommitOfRun(run: Run): Promise<Oid> {
  const { inputs, event, targets } = run
  if (inputs.objects.length > 0) return targets.commit()
  const described = pullIn(event)
  if (described && event.kind !== 'pull-merged') return described.head.sha
  const pull = event.kind === 'comment' ? await targets.pullRequest() : undefined
  const checkedOut = pull && (await checkedOutCommit(pull.head.sha, run))
  // A job that has checked the pull request out shows by that what it has measured.
  if (pull && checkedOut !== undefined && checkedOut !== event.sha) return pull.head.sha
  return (await targets.ofEvent({ isWrite: inputs.command === 'track' })).seen
}

/** For `track` and `compare`, which take one commit, or the tree that `track` gave as its `object`. */
export async function buildsToMeasure(run: Run): Promise<Builds> {
  const { inputs, targets } = run
  const builds =
    (await buildOfNamedTree(run)) ?? (await buildsOfRun(await shownCommitOfRun(run), run))
  if (inputs.objects.length === 0) targets.warnOfDoubt(builds[0].shownCommit)
  return builds
}

async function buildOfNamedTree(run: Run): Promise<Builds | undefined> {
  const { inputs, event, targets, revisions } = run
  const [named = ''] = inputs.objects
  const pull = isOid(named) && inputs.objects.length === 1 ? await targets.pullRequest() : undefined
  if (!pull || headOfRun(event, pull) === named) return undefined
  for (const build of await buildsOfRun(headOfRun(event, pull), run)) {
    const [holder] = await holdersOfBuild(build, revisions.history)
    if (holder === named && build.commit !== named) return [build]
  }
  return undefined
}
