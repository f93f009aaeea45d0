import type { Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD, type History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { isMadeByGitHub, isRecommitted, numberNamedBy } from './landing-marks.js'
import type { PullLookups } from './pull-lookups.js'
import type { PullRequest } from './pull-request.js'

/**
 * A pull request's commits may come from other pull requests that were merged into its branch. We
 * ask the API about one commit at a time, and stop after this many lookups that find none.
 * Otherwise a long pull request would cost a request per commit.
 */
const MAX_MISSES = 3
const MAX_MISSES_FOR_NUMBERS = 5

export interface InnerSources {
  history: History
  lookups: PullLookups
  /**
   * If a merge bot such as bors may have made `commit` by squashing a pull request, returns that
   * pull request. `branch` is the branch that `commit` is on.
   */
  botMergeOf: (commit: Commit, branch: string | undefined) => Promise<Merge | undefined>
}

export interface Merge {
  pull: PullRequest
  /**
   * The commit that merging `pull` created: a merge commit, a squash or the last rebased commit.
   */
  tip: Commit
  /**
   * True if it is unclear whether a merge bot has squashed the pull request into `tip`. The subject
   * of `tip` has the pull request's number, but the diffs differ, and the API says "not merged".
   */
  isDoubtful?: boolean
}

export interface Outer {
  pull: PullRequest
  /**
   * The commits of `pull`, oldest first. Some may come from pull requests merged into its branch.
   */
  commits: readonly Commit[]
  /**
   * Tells whether a commit has already been traced to another pull request, one that was merged
   * into the branch of `pull`. The search skips such commits.
   */
  isAccountedFor: (commit: Oid) => boolean
}

/**
 * Yields the pull requests that were merged into the head branch of the pull request `outer`. The
 * same one may be yielded more than once.
 */
export async function* innerMerges(outer: Outer, sources: InnerSources): AsyncGenerator<Merge> {
  const { lookups } = sources
  const newestFirst = outer.commits.toReversed()
  // To save API requests, do not search a pull request that has only one commit, unless that commit
  // looks like the result of merging another pull request, as with "(#12)" in its subject.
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
   * The head branch of `outer`, into which other pull requests may have been merged. It is
   * undefined if the branch is in a fork, because no pull request of our repository is merged into
   * a fork.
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
   * Finds the pull requests that were merged into the head branch of `outer`. It takes one API
   * request, which lists pull requests by their base branch. If the server refuses that, none is
   * found.
   */
  async listedMerges(): Promise<Merge[]> {
    if (this.branch === undefined) return []
    const pulls = await this.sources.lookups.tryPullsMergedInto(this.branch)
    // The list may include pull requests into an older, deleted branch of the same name. To leave
    // those out, work out when the present branch began.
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
   * Picks the `pulls` that were merged as one of the commits of the pull request `outer`. Each is
   * returned with that commit: its merge commit, its squash or its last rebased commit.
   */
  mergesAmong(pulls: readonly PullRequest[]): Merge[] {
    return pulls.flatMap((pull) => {
      const tip = this.commits.get(pull.mergedAs ?? '')
      return tip && pull.number !== this.outer.number ? [{ pull, tip }] : []
    })
  }

  /**
   * Picks the `pulls` that were merged into the head branch of the pull request `outer`, but whose
   * merge result is no longer on that branch because of a later force-push.
   */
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
