import { authorship, findCounterparts, type Rewrite } from '../git/counterparts.js'
import type { PatchSource } from '../git/patch-id.js'
import { subjectOf, type Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import type { PullRequest } from './pull-request.js'

export interface PullSources extends PatchSource {
  /** The merged pull requests that the API has for a commit. */
  mergedPullsOf: (commit: Oid) => Promise<PullRequest[]>
}

export interface PullLanding {
  /** `kept` its commits, `lost` its head, or got new commits. */
  kind: 'kept' | 'lost' | 'squashed' | 'rebased'
  /** Oldest first. */
  rewrites: Rewrite[]
  /** The new commits that stand for the old ones, newest first. */
  landed: Commit[]
}

/** What became of the commits of a pull request that was merged as `tip`, above `floor`. */
export async function landingOf(
  pull: PullRequest,
  { tip, floor }: { tip: Commit; floor: Oid | undefined },
  sources: PullSources,
): Promise<PullLanding> {
  const { history } = sources
  const head = pull.head.sha
  const nothing = { rewrites: [], landed: [] }
  // Two parents alone prove nothing: the second may be a squash of the head.
  if (tip.parents.includes(head)) return { kind: 'kept', ...nothing }
  if ((await history.load([head], FIRST_LOOKAHEAD)).length === 0)
    return { kind: 'lost', ...nothing }
  const olds = (await history.range(tip.id, head)).reverse()
  const isMerge = tip.parents.length > 1
  const side = isMerge ? await history.range(tip.parents[0], tip.id) : []
  // Where clocks were wrong, `olds` can hold ancestors of the tip.
  if (olds.length === 0 || side.some(({ id }) => id === head)) return { kind: 'kept', ...nothing }

  const candidates = isMerge
    ? await broughtByMerge(pull, { side, olds }, sources)
    : above(floor, await history.firstParents(tip.id, olds.length - 1))
  const twins =
    olds.length > 1 ? await rebasedTwins(pull, { olds, candidates }, sources) : undefined
  const [squash = tip] = candidates
  const successors = new Set(twins?.values())
  return {
    kind: twins ? 'rebased' : 'squashed',
    rewrites: olds.map(({ id }) => ({ from: id, to: twins ? twins.get(id) : squash.id })),
    landed: twins ? candidates.filter(({ id }) => successors.has(id)) : [squash],
  }
}

function above(floor: Oid | undefined, line: Commit[]): Commit[] {
  const floorAt = line.findIndex(({ id }) => id === floor)
  return floorAt > 0 ? line.slice(0, floorAt) : line
}

/** The pull request's part of what a merge commit brings, newest first; none if that is not certain. */
async function broughtByMerge(
  pull: PullRequest,
  { side, olds }: { side: Commit[]; olds: Commit[] },
  sources: PullSources,
): Promise<Commit[]> {
  const brought = side.filter(({ parents }) => parents.length < 2)
  if (brought.length < 2) return brought
  const named = brought.filter((commit) => subjectOf(commit).endsWith(`(#${pull.number})`))
  if (named.length === 1) return named
  const twinIds = new Set((await findCounterparts(sources, olds, brought)).values())
  const twins = brought.filter(({ id }) => twinIds.has(id))
  if (twins.length > 0) return twins
  const claimed: Commit[] = []
  for (const commit of brought) {
    const pulls = await sources.mergedPullsOf(commit.id)
    if (pulls.some(({ number }) => number === pull.number) && claimed.push(commit) > 1) return []
  }
  return claimed
}

/** Undefined for a squash. `candidates` is newest first, and may reach into other people's commits. */
async function rebasedTwins(
  pull: PullRequest,
  { olds, candidates }: { olds: Commit[]; candidates: Commit[] },
  sources: PullSources,
): Promise<Map<Oid, Oid> | undefined> {
  const [tip] = candidates
  const keptAuthorship = olds.some((old) => tip && authorship(old) === authorship(tip))
  if (!keptAuthorship && candidates.length < 2) return undefined
  const twins = await findCounterparts(sources, olds, candidates)
  const originOf = new Map([...twins].map(([from, to]) => [to, from]))
  // A commit that the rebase dropped, because the base had it already, has a twin that is not ours.
  for (const { id } of candidates.slice(1).reverse()) {
    const origin = originOf.get(id)
    if (origin === undefined) continue
    const merged = await sources.mergedPullsOf(id)
    if (merged.length === 0 || merged.some(({ number }) => number === pull.number)) break
    twins.delete(origin)
  }
  // A squash can have the patch of one of its commits, but not of two.
  const isRebase = keptAuthorship || (twins.size > 1 && originOf.has(tip?.id ?? ''))
  return isRebase ? twins : undefined
}
