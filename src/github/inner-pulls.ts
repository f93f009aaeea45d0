import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD, type History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { isMadeByGitHub, isRecommitted, numberNamedBy } from './landing-marks.js'
import type { PullLookups } from './pull-lookups.js'
import type { PullRequest } from './pull-request.js'

/** A long pull request must not cost a request for each commit. Only answers in vain count. */
const MAX_MISSES = 3
const MAX_MISSES_FOR_NUMBERS = 5

export interface InnerSources {
  history: History
  lookups: PullLookups
  /** The unmerged pull request into `branch` of which this commit is or may be the squash. */
  botMergeOf: (commit: Commit, branch: string | undefined) => Promise<Merge | undefined>
}

export interface Merge {
  pull: PullRequest
  /** The merge commit, the squash or the last rebased commit. */
  tip: Commit
  /** The server does not call the pull request merged, and `tip` does not make its very change. */
  isDoubtful?: boolean
}

export interface Outer {
  pull: PullRequest
  /** The commits that it brings, oldest first. */
  commits: readonly Commit[]
  /** Whether a commit is known to be an inner pull request's. The caller adds to these as it goes. */
  isAccountedFor: (commit: Oid) => boolean
}

/** The pull requests that were merged into another one's branch. One may come more than once. */
export async function* innerMerges(outer: Outer, sources: InnerSources): AsyncGenerator<Merge> {
  const { lookups } = sources
  const newestFirst = outer.commits.toReversed()
  // A lone commit that shows no trace of a merge is the pull request's own.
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
  /** Undefined for a fork's branch, into which no pull request of ours is merged. */
  private readonly branch: string | undefined

  constructor(
    { pull, commits }: Outer,
    private readonly sources: InnerSources,
  ) {
    this.outer = pull
    this.commits = new Map(commits.map((commit) => [commit.id, commit]))
    this.branch = pull.head.repository === pull.base?.repository ? pull.head.ref : undefined
  }

  /** One request finds them all, where the server lists pull requests by their base. */
  async listedMerges(): Promise<Merge[]> {
    if (this.branch === undefined) return []
    const pulls = await this.sources.lookups.tryPullsMergedInto(this.branch)
    // A branch's name may have been used before.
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

  /** Those that ended at one of the outer pull request's commits. */
  mergesAmong(pulls: readonly PullRequest[]): Merge[] {
    return pulls.flatMap((pull) => {
      const tip = this.commits.get(pull.mergedAs ?? '')
      return tip && pull.number !== this.outer.number ? [{ pull, tip }] : []
    })
  }

  /** Those that were merged into the branch before a force-push replaced its commits. */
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
