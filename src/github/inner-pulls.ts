import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD, type History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { isMadeByGitHub, isRecommitted, numberNamedBy } from './landing-marks.js'
import type { PullLookups } from './pull-lookups.js'
import type { PullRequest } from './pull-request.js'

/**
 * A long pull request must not cost a request for each commit, so the search stops after this many
 * lookups that find nothing.
 */
const MAX_MISSES = 3
const MAX_MISSES_FOR_NUMBERS = 5

export interface InnerSources {
  history: History
  lookups: PullLookups
  /**
   * Returns the unmerged pull request into `branch` that a merge bot has, or may have, squashed
   * into this commit.
   */
  botMergeOf: (commit: Commit, branch: string | undefined) => Promise<Merge | undefined>
}

export interface Merge {
  pull: PullRequest
  /** The tip is the merge commit, the squash or the last rebased commit. */
  tip: Commit
  /**
   * True if the server does not list the pull request as merged, and `tip` names it but makes a
   * different change.
   */
  isDoubtful?: boolean
}

export interface Outer {
  pull: PullRequest
  /** The outer pull request brings these commits, oldest first. */
  commits: readonly Commit[]
  /**
   * Tells whether a commit is already known to belong to an inner pull request. The caller learns
   * of more such commits with each merge that is yielded.
   */
  isAccountedFor: (commit: Oid) => boolean
}

/**
 * Yields the "inner" pull requests, which were merged into the branch of the "outer" one. The same
 * pull request may be yielded more than once.
 */
export async function* innerMerges(outer: Outer, sources: InnerSources): AsyncGenerator<Merge> {
  const { lookups } = sources
  const newestFirst = outer.commits.toReversed()
  // A single commit that shows no sign of a merge cannot come from an inner pull request.
  if (newestFirst.length < 2 && !newestFirst.some(showsMerge)) return
  const search = new InnerSearch(outer, sources)
  yield* await search.listedMerges()

  let misses = 0
  const numbers = new Set([outer.pull.number])
  for (const commit of newestFirst) {
    const number = numberNamedBy(commit)
    if (number === undefined || numbers.has(number) || outer.isAccountedFor(commit.id)) continue
    numbers.add(number)
    const merge = await search.mergeNamedBy(commit, number)
    if (merge) yield merge
    else if (++misses === MAX_MISSES_FOR_NUMBERS) return
  }

  const likeliestFirst = new Set([
    ...newestFirst.filter(isMadeByGitHub),
    ...newestFirst.filter(isRecommitted),
    ...outer.commits,
  ])
  for (const { id } of likeliestFirst) {
    if (misses >= MAX_MISSES) return
    if (outer.isAccountedFor(id)) continue
    const merges = search.mergesAmong(await lookups.tryMergedPullsOf(id))
    yield* merges
    if (!outer.isAccountedFor(id)) misses++
  }
}

function showsMerge(commit: Commit): boolean {
  return numberNamedBy(commit) !== undefined || isMadeByGitHub(commit) || isRecommitted(commit)
}

class InnerSearch {
  private readonly outer: PullRequest
  private readonly commits: ReadonlyMap<Oid, Commit>
  /**
   * This is the outer pull request's branch. It is undefined if the branch is in a fork, because no
   * pull request of our repository is merged into a fork.
   */
  private readonly branch: string | undefined

  constructor(
    { pull, commits }: Outer,
    private readonly sources: InnerSources,
  ) {
    this.outer = pull
    this.commits = new Map(commits.map((commit) => [commit.id, commit]))
    this.branch = pull.head.repository === pull.base?.repository ? pull.head.ref : undefined
  }

  /**
   * Finds all inner pull requests with one request, if the server can list pull requests by their
   * base.
   */
  async listedMerges(): Promise<Merge[]> {
    if (this.branch === undefined) return []
    const pulls = await this.sources.lookups.tryPullsMergedInto(this.branch)
    // An older branch may have had the same name, so work out when this branch began.
    const start = [...this.commits.values()].reduce(
      (time, { author }) => Math.min(time, author.time),
      this.outer.openedAt || Infinity,
    )
    const recent = pulls.filter(({ closedAt = Infinity }) => closedAt >= start)
    const merges = [...this.mergesAmong(pulls), ...(await this.rewrittenMerges(recent))]
    await this.sources.history.load(
      merges.map(({ pull }) => pull.head.sha),
      FIRST_LOOKAHEAD,
    )
    return merges
  }

  async mergeNamedBy(commit: Commit, number: number): Promise<Merge | undefined> {
    const pull = await this.sources.lookups.tryPull(number)
    if (!pull) return undefined
    if (!pull.isMerged) return this.sources.botMergeOf(commit, this.branch)
    return this.mergesAmong([pull])[0] ?? (await this.rewrittenMerges([pull]))[0]
  }

  /**
   * Returns the merges of those `pulls` that were merged as one of the outer pull request's
   * commits.
   */
  mergesAmong(pulls: readonly PullRequest[]): Merge[] {
    return pulls.flatMap((pull) => {
      const tip = this.commits.get(pull.mergedAs ?? '')
      return tip && pull.number !== this.outer.number ? [{ pull, tip }] : []
    })
  }

  /** Returns the merges into the outer branch whose commits a force-push has replaced since. */
  private async rewrittenMerges(pulls: readonly PullRequest[]): Promise<Merge[]> {
    const { history } = this.sources
    const pullByTip = new Map(
      pulls.flatMap((pull) => {
        const { mergedAs, base } = pull
        const isIntoBranch = this.branch !== undefined && base?.ref === this.branch
        return isIntoBranch && mergedAs && !this.commits.has(mergedAs) ? [[mergedAs, pull]] : []
      }),
    )
    const merges: Merge[] = []
    for (const tip of await history.load([...pullByTip.keys()], FIRST_LOOKAHEAD)) {
      const pull = pullByTip.get(tip.id)
      if (pull && !(await history.contains(this.outer.head.sha, tip.id))) merges.push({ pull, tip })
    }
    return merges
  }
}
