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
  /** The rewrites say what became of each old commit, oldest first. */
  rewrites: Rewrite[]
  /** These new commits stand for the old ones, and are listed newest first. */
  landed: Commit[]
}

/**
 * Finds what became of the commits of a pull request that was merged as `tip`. Any new commits are
 * newer than `floor`.
 */
export async function landingOf(
  pull: PullRequest,
  { tip, floor }: { tip: Commit; floor: Oid | undefined },
  sources: PullSources,
): Promise<PullLanding> {
  const { history } = sources
  const head = pull.head.sha
  const nothing = { rewrites: [], landed: [] }
  // A merge commit has kept the commits only if the head is its parent. Its second parent could
  // also be a squash of the head.
  if (tip.parents.includes(head)) return { kind: 'kept', ...nothing }
  if ((await history.load([head], FIRST_LOOKAHEAD)).length === 0)
    return { kind: 'lost', ...nothing }
  const olds = (await history.range(tip.id, head)).reverse()
  const isMerge = tip.parents.length > 1
  const side = isMerge ? await history.range(tip.parents[0], tip.id) : []
  // If commit dates are wrong, `olds` can hold ancestors of the tip.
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
 * Maps each old commit to its counterpart if the pull request was rebased, and returns undefined if
 * it was squashed. `candidates` is newest first, and may include other people's commits.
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
  // The rebase drops a commit whose change the base has already. The counterpart of that commit
  // belongs to another pull request, so the pair is removed.
  for (const { id } of candidates.slice(1).reverse()) {
    const origin = originOf.get(id)
    if (origin === undefined) continue
    const merged = await sources.mergedPullsOf(id)
    if (merged.length === 0 || merged.some(({ number }) => number === pull.number)) break
    counterparts.delete(origin)
  }
  // A squash can have the patch of one of its commits, but not of two.
  const isRebase = keptAuthorship || (counterparts.size > 1 && originOf.has(tip?.id ?? ''))
  return isRebase ? counterparts : undefined
}
