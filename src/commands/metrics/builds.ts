// Decides from the event and the checkout which files a run has measured, and which commit the
// numbers are compared with.

import { pullIn, type WorkflowEvent, type WorkflowRun } from '../../github/event.js'
import { headOfRun } from '../../github/pull-of-event.js'
import type { PullRequest } from '../../github/pull-request.js'
import { NOISE_WINDOW } from '../../metrics/noise.js'
import type { Relation } from '../../metrics/search.js'
import type { Commit } from '../../notes/commit-format.js'
import type { History } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'

/**
 * The depth of the first fetch. It covers the measured commit, its parents, and the nearest
 * ancestors in which numbers to compare with are sought.
 */
const GENERATIONS = NOISE_WINDOW + 2

/**
 * For these events, actions/checkout by default checks out the test merge: the commit in which
 * GitHub merges a pull request into its base branch on trial (`refs/pull/<n>/merge`).
 */
const TEST_MERGE_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment']

/**
 * Describes one version of the code that a CI job may have measured, such as a pull request's head
 * or GitHub's test merge of it, and where to look for numbers to compare it with.
 */
export interface Build {
  /** The commit that the run's results are shown on, such as the head of a pull request. */
  shownCommit: Oid
  /** The commit whose files were measured. For a pull request, this is often the test merge. */
  commit: Oid
  files: Files
  /** Finds the commit at which the search for a baseline starts: the state before the change. */
  findStart: () => Promise<Oid | undefined>
  isStartGuessed?: boolean
  relation: Relation
  /** A message that tells the user where the numbers go, if that place may surprise them. */
  remark?: string | undefined
}

/**
 * The first item is the version of the code that this step has measured. The others are versions
 * that other jobs of the workflow run may have checked out and measured instead.
 */
export type Builds = readonly [Build, ...Build[]]

/** Says which commit the measured files belong to, and how certain that is. */
export type Files =
  /**
   * The measured files are those of `shownCommit`, and no squash or rebase is expected to replace
   * that commit.
   */
  | 'committed'
  /**
   * The measured files are those of `commit`, which is not merged yet. A squash or rebase may put
   * the same files on the base branch under a new commit id.
   */
  | 'proposed'
  /**
   * The measured files are those of GitHub's test merge, but the user has set the input `object` to
   * store the numbers on `shownCommit`, the pull request's head.
   */
  | 'named'
  /** The files are assumed to be those of `shownCommit`, though another commit is checked out. */
  | 'assumed'
  | 'unknown'

interface BuildSources {
  event: WorkflowEvent
  /** The commit that the event is about, or else what the input `object` names. */
  shownCommit: Oid
  /** Whether the input `object` has named `shownCommit`. */
  isNamed: boolean
  pull: PullRequest | undefined
  /** The commit of the project that is checked out, if one is. */
  checkedOut: Oid | undefined
  /** Returns the tip of a ref on the project's remote. */
  tipOf: (ref: string) => Promise<Oid | undefined>
  history: History
}

/**
 * Describes the simplest case: exactly this commit was measured, and the search for numbers to
 * compare with starts at its first parent.
 */
export function plainBuild(commit: Oid, history: History): Build {
  return buildOf(commit, async () => (await history.get(commit, GENERATIONS)).parents[0])
}

export async function findBuilds(sources: BuildSources): Promise<Builds> {
  const { event, shownCommit, isNamed, pull } = sources
  // Take the checked-out commit for the measured one only if the workflow chose it on purpose. So
  // ignore it if it is GITHUB_SHA, the default of actions/checkout. Ignore it in a workflow_run job
  // too, because there the numbers were measured by the run that triggered the job.
  const isChosen = sources.checkedOut !== event.sha && event.name !== 'workflow_run'
  const chosen = isChosen ? sources.checkedOut : undefined
  if (pull && shownCommit === headOfRun(event, pull)) return pullBuilds(pull, chosen, sources)
  const ofEvent = eventBuild(sources)
  // The measured commit is unknown in this case. The run that triggered this workflow_run checked
  // out `refs/pull/<n>/merge`, but the pull request has closed since, so that commit cannot be
  // found.
  if (
    !isNamed &&
    event.kind === 'workflow-run' &&
    TEST_MERGE_EVENTS.includes(event.run.trigger ?? '')
  )
    return [unknownMerge(shownCommit, undefined, sources), ofEvent]
  return isNamed || chosen === undefined || chosen === shownCommit
    ? [ofEvent]
    : [buildOfOtherCheckout(chosen, sources)]
}

function eventBuild({ event, shownCommit, history }: BuildSources): Build {
  const build = buildOf(shownCommit, () => startOfEvent(shownCommit, event, history))
  if (event.kind === 'merge-group') return { ...build, relation: 'merge-queue' }
  // Treat a push to any branch but the default one like a pull request, because the event does not
  // say whether the branch has one. If it has, a squash or rebase may later give the measured files
  // a new commit id.
  const { defaultBranch } = event
  const isSideBranch =
    event.kind === 'push' && defaultBranch !== undefined && event.branch !== defaultBranch
  return isSideBranch ? { ...build, files: 'proposed' } : build
}

async function pullBuilds(
  pull: PullRequest,
  chosen: Oid | undefined,
  sources: BuildSources,
): Promise<Builds> {
  const { event, shownCommit, isNamed, history } = sources
  const head = proposal(shownCommit, shownCommit, () => forkPoint(shownCommit, pull, sources))
  const usual = await usualTestMerge(pull, sources)
  const others = usual ? [usual] : []
  if (chosen === shownCommit || (isNamed && event.name === 'workflow_run')) return [head, ...others]

  const [checkedOut] = await history.load(chosen === undefined ? [] : [chosen], GENERATIONS)
  const isMerge = checkedOut?.parents.length === 2 && checkedOut.parents.includes(shownCommit)
  const merge = isMerge ? testMerge(checkedOut, shownCommit) : usual
  // The input `object` only chooses the commit on which the numbers are stored. They are still
  // compared with the same commit of the base branch as without that input.
  if (isNamed) {
    const files = merge?.files === 'unknown' ? 'committed' : 'named'
    return merge ? [{ ...merge, files, remark: undefined }, merge] : [head]
  }
  if (chosen !== undefined && !isMerge) {
    // The checked-out commit may be a newer head of the pull request, or a commit that the job has
    // made on top. Still compare with the commit where the pull request left its base branch, so
    // that the comparison covers all of the pull request's changes.
    const isOnTop = await history.contains(chosen, shownCommit)
    const findStart = (): Promise<Oid | undefined> => forkPoint(chosen, pull, sources)
    const build = buildOfOtherCheckout(chosen, sources)
    return [isOnTop ? { ...proposal(chosen, chosen, findStart), remark: build.remark } : build]
  }
  if (merge) return [merge, head]
  if (
    sources.checkedOut === undefined ||
    sources.checkedOut === shownCommit ||
    event.name === 'workflow_run'
  )
    return [head]
  const remark =
    `The numbers are taken for those of ${shownCommit}, the head of the pull request, though ${sources.checkedOut} is checked out. ` +
    'They replace none that the head has. Set "object" to the commit that was measured.'
  return [{ ...head, files: 'assumed', remark }]
}

/**
 * Returns the commit that a pull request's workflow checks out by default, GitHub's test merge into
 * the base branch. Returns undefined if the event has none, as with `pull_request_target`.
 */
async function usualTestMerge(
  pull: PullRequest,
  sources: BuildSources,
): Promise<Build | undefined> {
  const { event, shownCommit, history } = sources
  if (event.kind === 'workflow-run') {
    const { run } = event
    return run.trigger === 'pull_request_target' ? undefined : earlierTestMerge(pull, run, sources)
  }
  if (!pullIn(event) || event.name === 'pull_request_target' || event.sha === undefined)
    return undefined
  const [merge] = await history.load([event.sha], GENERATIONS)
  if (!merge) return unknownMerge(shownCommit, await baseTip(pull, sources), sources)
  return merge.id !== shownCommit && merge.parents.length === 2
    ? testMerge(merge, shownCommit)
    : undefined
}

/**
 * Works out which commit at `refs/pull/<n>/merge` was checked out by the run that triggered this
 * workflow_run. The event does not give its id, and GitHub replaces that merge commit whenever the
 * base branch moves.
 */
async function earlierTestMerge(
  pull: PullRequest,
  run: WorkflowRun,
  sources: BuildSources,
): Promise<Build> {
  const { shownCommit, history, tipOf } = sources
  const id = await tipOf(`refs/pull/${pull.number}/merge`)
  const [merge] = await history.load(id === undefined ? [] : [id], GENERATIONS)
  const started = run.startedAt ?? Infinity
  if (merge?.parents[1] === shownCommit && merge.committer.time <= started)
    return testMerge(merge, shownCommit)
  const tip = await baseTip(pull, sources)
  const line = tip === undefined ? [] : await history.firstParents(tip, NOISE_WINDOW)
  const baseThen = line.find(({ committer }) => committer.time <= started)?.id ?? tip
  // If the pull request's head already contains the base branch's tip, treat the head as the
  // measured commit. Merging it with any earlier tip, as the triggering run did, gives the same
  // files.
  const isUpToDate = tip !== undefined && (await history.contains(shownCommit, tip))
  return isUpToDate
    ? proposal(shownCommit, shownCommit, () => Promise.resolve(tip))
    : unknownMerge(shownCommit, baseThen, sources)
}

function testMerge({ id, parents }: Commit, head: Oid): Build {
  return proposal(head, id, () => Promise.resolve(parents.find((parent) => parent !== head)))
}

function unknownMerge(head: Oid, base: Oid | undefined, { history }: BuildSources): Build {
  return {
    shownCommit: head,
    commit: head,
    files: 'unknown',
    relation: 'pull-request',
    isStartGuessed: true,
    findStart: async () => base ?? (await history.get(head)).parents[0],
    remark:
      `Nothing is stored: the test merge of ${head} that was measured is no longer known. ` +
      'If that commit itself was measured, set "object" to it.',
  }
}

function buildOfOtherCheckout(checkedOut: Oid, { shownCommit, history }: BuildSources): Build {
  const remark =
    `The numbers go on ${checkedOut}, which is checked out, and not on ${shownCommit}, which the event is about. ` +
    'Set "object" to choose, also in later jobs that read them.'
  return { ...plainBuild(checkedOut, history), remark }
}

function buildOf(commit: Oid, findStart: Build['findStart']): Build {
  return { shownCommit: commit, commit, files: 'committed', relation: 'same-branch', findStart }
}

function proposal(shownCommit: Oid, commit: Oid, findStart: Build['findStart']): Build {
  return { shownCommit, commit, files: 'proposed', relation: 'pull-request', findStart }
}

/**
 * Returns where the branch stood before this push or merge queue entry. That is not always the
 * first parent: after `git pull` has made a merge, the previous tip is the second parent.
 */
async function startOfEvent(
  commit: Oid,
  event: WorkflowEvent,
  history: History,
): Promise<Oid | undefined> {
  const { parents } = await history.get(commit, GENERATIONS)
  if (event.kind === 'merge-group' && event.head === commit && event.base) return event.base
  const isPushedOnTop = event.kind === 'push' && event.after === commit && !event.isForced
  const before = isPushedOnTop ? event.before : undefined
  if (before === undefined || before === commit) return parents[0]
  return parents.includes(before) || (await history.contains(commit, before)) ? before : parents[0]
}

async function forkPoint(
  head: Oid,
  pull: PullRequest,
  sources: BuildSources,
): Promise<Oid | undefined> {
  const { history } = sources
  const tip = await baseTip(pull, sources)
  const shared = tip === undefined ? undefined : await history.mergeBase(head, tip)
  // If the job is re-run after the merge, the base branch contains the head, and the merge base is
  // the head itself. Use the base commit that the event recorded before the merge instead.
  const earlier =
    shared === head && pull.base ? await history.mergeBase(head, pull.base.sha) : shared
  return earlier ?? (await history.get(head)).parents[0]
}

/**
 * Returns the tip of the pull request's base branch. It is asked from the remote, because the
 * event's `base.sha` can be outdated. For a merged pull request, `base.sha` is used all the same,
 * as nothing else tells where the branch stood before the merge.
 */
async function baseTip(
  { base, isMerged }: PullRequest,
  { tipOf }: BuildSources,
): Promise<Oid | undefined> {
  return (base?.ref && !isMerged ? await tipOf(`refs/heads/${base.ref}`) : undefined) ?? base?.sha
}
