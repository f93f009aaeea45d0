import { authorship, findCounterparts, type Rewrite } from '../git/counterparts.js'
import type { PatchSource } from '../git/patch-id.js'
import { subjectOf, type Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { PullRequest } from './pull-request.js'

export interface PullSources extends PatchSource {
  /** Returns the merged pull requests that the API lists for a commit. */
  mergedPullsOf: (commit: Oid) => Promise<PullRequest[]>
}

export interface PullLanding {
  /**
   * The pull request has `kept` its commits, was `squashed` or `rebased` into new ones, or is
   * `lost` because its head can no longer be fetched.
   */
  kind: 'kept' | 'lost' | 'squashed' | 'rebased'
  /**
   * Pairs each original commit of the pull request with the commit that replaced it, oldest first.
   */
  rewrites: Rewrite[]
  /** The squash, or the rebased commits, newest first. Empty if the merge replaced no commits. */
  landed: Commit[]
}

/**
 * Finds whether a pull request that was merged as `tip` was squashed or rebased, and into which
 * commits. `floor` is a commit that the base branch had before the merge: the search stops there.
 */
export async function landingOf(
  pull: PullRequest,
  { tip, floor }: { tip: Commit; floor: Oid | undefined },
  sources: PullSources,
): Promise<PullLanding> {
  const { history } = sources
  const head = pull.head.sha
  const nothing = { rewrites: [], landed: [] }
  // Two parents alone do not prove that the merge kept the pull request's commits, because the
  // second parent could be a squash of them. So check that the pull request's head is a parent.
  if (tip.parents.includes(head)) return { kind: 'kept', ...nothing }
  if ((await history.load([head], FIRST_LOOKAHEAD)).length === 0)
    return { kind: 'lost', ...nothing }
  const olds = (await history.range(tip.id, head)).reverse()
  const isMerge = tip.parents.length > 1
  const side = isMerge ? await history.range(tip.parents[0], tip.id) : []
  // The merge kept the pull request's commits if `head` is an ancestor of `tip`. Then `olds`, which
  // is `tip..head`, is normally empty. Wrong commit dates can make it non-empty, so also look for
  // `head` among the commits that the merge brought in (`side`).
  if (olds.length === 0 || side.some(({ id }) => id === head)) return { kind: 'kept', ...nothing }

  const candidates = isMerge
    ? await broughtByMerge(pull, { side, olds }, sources)
    : above(floor, await history.firstParents(tip.id, olds.length - 1))
  const counterparts =
    olds.length > 1 ? await counterpartsIfRebased(pull, { olds, candidates }, sources) : undefined
  const [squash = tip] = candidates
  const successors = new Set(counterparts?.values())
  return {
    kind: counterparts ? 'rebased' : 'squashed',
    rewrites: olds.map(({ id }) => ({
      from: id,
      to: counterparts ? counterparts.get(id) : squash.id,
    })),
    landed: counterparts ? candidates.filter(({ id }) => successors.has(id)) : [squash],
  }
}

function above(floor: Oid | undefined, line: Commit[]): Commit[] {
  const floorAt = line.findIndex(({ id }) => id === floor)
  return floorAt > 0 ? line.slice(0, floorAt) : line
}

/**
 * Of the commits that a merge commit brings, returns those that come from this pull request, newest
 * first. The list is empty if that is not certain.
 */
async function broughtByMerge(
  pull: PullRequest,
  { side, olds }: { side: Commit[]; olds: Commit[] },
  sources: PullSources,
): Promise<Commit[]> {
  const brought = side.filter(({ parents }) => parents.length < 2)
  if (brought.length < 2) return brought
  const named = brought.filter((commit) => subjectOf(commit).endsWith(`(#${pull.number})`))
  if (named.length === 1) return named
  const counterpartIds = new Set((await findCounterparts(sources, olds, brought)).values())
  const counterparts = brought.filter(({ id }) => counterpartIds.has(id))
  if (counterparts.length > 0) return counterparts
  const claimed: Commit[] = []
  for (const commit of brought) {
    const pulls = await sources.mergedPullsOf(commit.id)
    if (pulls.some(({ number }) => number === pull.number) && claimed.push(commit) > 1) return []
  }
  return claimed
}

/**
 * If the pull request was rebased, maps each of its original commits, `olds`, to the rebased
 * version among `candidates`. Returns undefined if it was squashed. `candidates` is newest first,
 * and may include other people's commits.
 */
async function counterpartsIfRebased(
  pull: PullRequest,
  { olds, candidates }: { olds: Commit[]; candidates: Commit[] },
  sources: PullSources,
): Promise<Map<Oid, Oid> | undefined> {
  const [tip] = candidates
  const keptAuthorship = olds.some((old) => tip && authorship(old) === authorship(tip))
  if (!keptAuthorship && candidates.length < 2) return undefined
  const counterparts = await findCounterparts(sources, olds, candidates)
  const originOf = new Map([...counterparts].map(([from, to]) => [to, from]))
  // Remove pairs whose new commit belongs to another pull request. They arise when both pull
  // requests made the same change: the rebase drops this one's commit as a duplicate, and
  // `findCounterparts` then matches it with the other one's commit.
  for (const { id } of candidates.slice(1).reverse()) {
    const origin = originOf.get(id)
    if (origin === undefined) continue
    const merged = await sources.mergedPullsOf(id)
    if (merged.length === 0 || merged.some(({ number }) => number === pull.number)) break
    counterparts.delete(origin)
  }
  // One matched commit does not prove a rebase, because a squash commit can by chance match one of
  // the pull request's original commits. So require two matches, unless `tip` has kept the author,
  // author date and message of an original commit.
  const isRebase = keptAuthorship || (counterparts.size > 1 && originOf.has(tip?.id ?? ''))
  return isRebase ? counterparts : undefined
}
