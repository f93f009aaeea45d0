import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { PullRequest, WorkflowEvent } from './event.js'

export interface StartSources {
  event: WorkflowEvent
  /** Set where the commit is the head of this pull request. */
  pull: PullRequest | undefined
  /** The commit that is checked out, if one is. */
  checkedOut: () => Promise<Oid | undefined>
  branchTip: (name: string) => Promise<Oid | undefined>
  history: History
}

/** The commit whose numbers are what this one's would be without its change. */
export async function baselineStart(object: Oid, sources: StartSources): Promise<Oid | undefined> {
  const { event, pull, history } = sources
  const group = event.payload.merge_group
  if (group?.head_sha === object && group.base_sha) return group.base_sha
  const start =
    pull && ((await testMergeParent(object, sources)) ?? (await forkPoint(object, pull, sources)))
  return start ?? (await history.get(object)).parents[0]
}

/** The payload's `base.sha` can be older than what the head was merged into. */
async function testMergeParent(
  head: Oid,
  { event, checkedOut, history }: StartSources,
): Promise<Oid | undefined> {
  if (!event.payload.pull_request) return undefined
  const built = (await checkedOut()) ?? event.sha
  const [merge] = built === undefined || built === head ? [] : await history.load([built])
  // Under pull_request_target, GITHUB_SHA is the default branch, which may end in a merge of its own.
  const isTestMerge =
    merge?.parents[1] === head || (built === event.sha && event.name !== 'pull_request_target')
  return merge?.parents.length === 2 && isTestMerge ? merge.parents[0] : undefined
}

async function forkPoint(
  head: Oid,
  { base, merged }: PullRequest,
  { branchTip, history }: StartSources,
): Promise<Oid | undefined> {
  // Once it is merged, the branch holds the head itself.
  const tip = (base?.ref && !merged ? await branchTip(base.ref) : undefined) ?? base?.sha
  return tip === undefined ? undefined : history.mergeBase(head, tip)
}
