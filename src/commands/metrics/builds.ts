// Decides from the event and the checkout what a run has measured, and what that is compared with.

import { pullIn, type WorkflowEvent, type WorkflowRun } from '../../github/event.js'
import { headOfRun } from '../../github/pull-of-event.js'
import type { PullRequest } from '../../github/pull-request.js'
import { NOISE_WINDOW } from '../../metrics/noise.js'
import type { Relation } from '../../metrics/search.js'
import type { Commit } from '../../notes/commit-format.js'
import type { History } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'

/** The commit, its parents and the ancestors that are searched first, in one request. */
const GENERATIONS = NOISE_WINDOW + 2

/** The events whose runs build a test merge. */
const TEST_MERGE_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment']

/** One set of files that a run may have measured. */
export interface Build {
  /** The commit that people know the run by. */
  shownCommit: Oid
  /** The commit that has those files, which for a pull request is often its test merge. */
  commit: Oid
  files: Files
  /** The commit whose numbers are what these would be without the change. */
  findStart: () => Promise<Oid | undefined>
  isStartGuessed?: boolean
  relation: Relation
  /** What a run that stores numbers has to say of this. */
  remark?: string | undefined
}

/** What this step has measured, and after it what another job of the same run may have. */
export type Builds = readonly [Build, ...Build[]]

/** What is known of the files that were measured. */
export type Files =
  /** They are those of `shownCommit`, which is on its branch to stay. */
  | 'committed'
  /** They are those of `commit`, and may land under another id. */
  | 'proposed'
  /** As `proposed`, but the person has said that the numbers go on `shownCommit`. */
  | 'named'
  /** They are taken for those of `shownCommit`, though another commit is checked out. */
  | 'assumed'
  | 'unknown'

export interface BuildSources {
  event: WorkflowEvent
  /** The commit that the event is about, or else what the input `object` names. */
  shownCommit: Oid
  isNamed: boolean
  pull: PullRequest | undefined
  /** The commit of the project that is checked out, if one is. */
  checkedOut: Oid | undefined
  /** Of a ref on the project's remote. */
  tipOf: (ref: string) => Promise<Oid | undefined>
  history: History
}

/** A commit that was measured as it is, and is compared with its first parent. */
export function plainBuild(commit: Oid, history: History): Build {
  return buildOf(commit, async () => (await history.get(commit, GENERATIONS)).parents[0])
}

export async function findBuilds(sources: BuildSources): Promise<Builds> {
  const { event, shownCommit, isNamed, pull } = sources
  // Every job has GITHUB_SHA checked out unless told otherwise, and workflow_run gets numbers from elsewhere.
  const isChosen = sources.checkedOut !== event.sha && event.name !== 'workflow_run'
  const chosen = isChosen ? sources.checkedOut : undefined
  if (pull && shownCommit === headOfRun(event, pull)) return pullBuilds(pull, chosen, sources)
  const own = eventBuild(sources)
  // The run that has ended built a test merge, and its pull request has closed since.
  if (
    !isNamed &&
    event.kind === 'workflow-run' &&
    TEST_MERGE_EVENTS.includes(event.run.trigger ?? '')
  )
    return [unknownMerge(shownCommit, undefined, sources), own]
  return isNamed || chosen === undefined || chosen === shownCommit
    ? [own]
    : [elsewhere(chosen, sources)]
}

function eventBuild({ event, shownCommit, history }: BuildSources): Build {
  const build = buildOf(shownCommit, () => startOfEvent(shownCommit, event, history))
  if (event.kind === 'merge-group') return { ...build, relation: 'merge-queue' }
  // A workflow that runs only on pushes measures pull requests too, without knowing of them.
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
  // The person's word decides where the numbers go, and changes nothing of what they rest on.
  if (isNamed) {
    const files = merge?.files === 'unknown' ? 'committed' : 'named'
    return merge ? [{ ...merge, files, remark: undefined }, merge] : [head]
  }
  if (chosen !== undefined && !isMerge) {
    // A later head, or a commit that the job has made, is no reason to forget the pull request's earlier changes.
    const isOnTop = await history.contains(chosen, shownCommit)
    const findStart = (): Promise<Oid | undefined> => forkPoint(chosen, pull, sources)
    const build = elsewhere(chosen, sources)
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

/** What a pull request's run builds unless told otherwise, if that is not its head. */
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

/** That of the run which has ended. Its id is not told, and GitHub makes a new one when the base moves. */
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
  // A head that has all of its base now had all of it then.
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

function elsewhere(checkedOut: Oid, { shownCommit, history }: BuildSources): Build {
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

/** After `git pull` has made a merge, what the branch held before is a second parent. */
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
  // On a re-run after the merge, the branch holds the head itself.
  const earlier =
    shared === head && pull.base ? await history.mergeBase(head, pull.base.sha) : shared
  return earlier ?? (await history.get(head)).parents[0]
}

/** The event's `base.sha` can be older than the branch. Once merged, it is all there is to go by. */
async function baseTip(
  { base, isMerged }: PullRequest,
  { tipOf }: BuildSources,
): Promise<Oid | undefined> {
  return (base?.ref && !isMerged ? await tipOf(`refs/heads/${base.ref}`) : undefined) ?? base?.sha
}
