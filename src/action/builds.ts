import { findBuilds, type Builds } from '../commands/metrics/builds.js'
import { holdersOfBuild } from '../commands/metrics/placement.js'
import { pullIn } from '../github/event.js'
import { headOfRun } from '../github/pull-of-event.js'
import { isOid, type Oid } from '../notes/objects.js'
import { foreignOrigin } from './checkout.js'
import type { Run } from './run.js'

/**
 * Returns the commit whose files this step has measured, followed by those that other jobs of the
 * workflow run may have measured. On a pull request, for example, a job may check out the head or
 * GitHub's test merge. `shownCommit` is the commit on which the results are reported.
 */
export async function buildsOfRun(shownCommit: Oid, run: Run): Promise<Builds> {
  const { inputs, event, targets, project, revisions } = run
  const isNamed = inputs.objects.length > 0
  const pull = await targets.pullRequest()
  // Use `shownCommit` as the pull request's head if a comment in its conversation triggered the
  // workflow. That event names no head commit, and the API gives only the current head, which may
  // have been pushed after the comment.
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
  // Ignore a checkout of an unrelated repository, as its HEAD does not tell which commit of this
  // repository the job has built. A checkout of a fork is accepted.
  if (await foreignOrigin(checkout, [event.repository ?? ''], event.sha)) return undefined
  // A self-hosted runner may still have the checkout of a previous job. `revisions` detects that,
  // and then resolves HEAD to the commit of this workflow run.
  return (await revisions.resolve(['HEAD'], { mustExist: false }))[0]
}

/**
 * Returns the commit on which a `track` or `compare` step reports its results, for example in a
 * commit status. By default, that is the commit whose code the job has built. It is not the older
 * commit that a review may refer to, nor the new commit of a later squash merge.
 */
async function shownCommitOfRun(run: Run): Promise<Oid> {
  const { inputs, event, targets } = run
  if (inputs.objects.length > 0) return targets.commit()
  const described = pullIn(event)
  if (described && event.kind !== 'pull-merged') return described.head.sha
  const pull = event.kind === 'comment' ? await targets.pullRequest() : undefined
  const checkedOut = pull && (await checkedOutCommit(pull.head.sha, run))
  // If a comment triggered the workflow, actions/checkout gets the default branch by default. If
  // the job has checked out another commit, assume that it wanted the pull request's current head,
  // even if that was pushed after the comment.
  if (pull && checkedOut !== undefined && checkedOut !== event.sha) return pull.head.sha
  return (await targets.ofEvent({ isWrite: inputs.command === 'track' })).seen
}

/**
 * Works out which commit's files a `track` or `compare` step has measured. The input `object` may
 * name one commit. It may also name a tree, because a previous `track` step can give a tree's id in
 * its output `object`.
 */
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
