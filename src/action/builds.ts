import { startingAt } from '../commands/baseline.js'
import { findBuilds, type Build } from '../github/build.js'
import { headOfRun } from '../github/pull-of-event.js'
import { isOid, type Oid } from '../notes/objects.js'
import { foreignOrigin } from './checkout.js'
import type { Run } from './run.js'

/** What this run has measured. `subject` is the event's commit, or what the input `object` names. */
export async function buildsOfRun(
  subject: Oid,
  { inputs, event, targets, checkout, project, revisions }: Run,
): Promise<[Build, ...Build[]]> {
  const [at] = (await checkout?.resolve(['HEAD'])) ?? []
  // A checkout of another repository says nothing of what was built, unless it is the fork's.
  const isForeign =
    checkout &&
    at !== subject &&
    (await foreignOrigin(checkout, [event.repository ?? ''], event.sha))
  return findBuilds({
    event,
    subject,
    isNamed: inputs.objects.length > 0,
    pull: await targets.pullRequest(),
    checkedOut: isForeign ? undefined : at,
    tipOf: (ref) => project.tipOf(ref),
    history: revisions.history,
  })
}

/** For `track` and `compare`, which take one commit, or the tree that `track` gave as its `object`. */
export async function buildsToMeasure(run: Run): Promise<[Build, ...Build[]]> {
  const { inputs, event, targets, revisions, log } = run
  const [named = ''] = inputs.objects
  const pull = isOid(named) && inputs.objects.length === 1 ? await targets.pullRequest() : undefined
  const ofPull =
    pull && headOfRun(event, pull) !== named ? await buildsOfRun(headOfRun(event, pull), run) : []
  const ofTree = ofPull.find(({ holder, commit }) => holder === named && commit !== named)
  const [first, ...others] = ofTree ? [ofTree] : await buildsOfRun(await targets.commit(), run)
  const { baseline } = inputs
  const started = (build: Build): Build =>
    baseline === undefined ? build : startingAt(baseline, build, revisions, log.warn)
  return [started(first), ...others.map(started)]
}
