import { authorship } from '../git/counterparts.js'
import { subjectOf, type Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { numberNamedBy } from './landing-marks.js'
import type { PullLookups } from './pull-lookups.js'
import type { PullRequest } from './pull-request.js'
import type { BranchSources } from './remote-branches.js'

/**
 * A pull request may be stacked on another one that was merged first. To find that one, we fetch
 * the heads of recently merged pull requests, but at most this many.
 */
const MAX_NAMED_NEIGHBOURS = 100
/**
 * Limits how many commits are walked back from a pull request's head. Fetching the head brings more
 * of its ancestors than this, so the walk needs no second fetch.
 */
const MAX_COMMITS_BELOW_HEAD = 100
const MAX_WRONG_GUESSES = 2

export interface StackSources extends BranchSources {
  lookups: PullLookups
  /**
   * Returns the pull request that a merge bot has squashed into this commit, if that is certain.
   */
  squashedByBot: (commit: Commit) => Promise<PullRequest | undefined>
}

export interface UpperPull {
  number: number
  /** These are the pull request's commits that the base branch lacks, oldest first. */
  olds: readonly Commit[]
  /** The pull request was merged as this commit. */
  tip: Commit
  /** The squash, or the rebased commits, that replaced `olds` on the base branch. */
  landed: readonly Commit[]
}

/**
 * Returns the commits of the pull request `upper` that were already merged with another pull
 * request. This happens if `upper` is stacked on a lower pull request: after the lower one is
 * squashed or rebased, the branch of `upper` still holds the lower one's original commits.
 */
export async function landedByOthers(upper: UpperPull, sources: StackSources): Promise<Set<Oid>> {
  const [oldest] = upper.olds
  if (!oldest || upper.olds.length < 2) return new Set()
  const landedIds = new Set([upper.tip, ...upper.landed].map(({ id }) => id))
  const sinceFork = await sources.history.range(oldest.id, upper.tip.id)
  const neighbours = sinceFork.filter(({ id }) => !landedIds.has(id))
  if (neighbours.length === 0) return new Set()

  const search = new StackSearch(upper, { sinceFork, neighbours }, sources)
  await search.askAboutNamedNeighbours()
  await search.askAboutOldestCommits()
  await search.guessAmongOtherNeighbours()
  return search.found
}

class StackSearch {
  readonly found = new Set<Oid>()
  private readonly olds: ReadonlyMap<Oid, Commit>
  private readonly oldsByAuthorship: ReadonlyMap<string, Oid>
  private readonly onBranch: ReadonlySet<Oid>
  /**
   * The commits that the base branch has gained since the pull request `upper` branched off, newest
   * first. The commits that merging `upper` created are left out.
   */
  private readonly neighbours: readonly Commit[]
  private readonly earliestTime: number

  constructor(
    private readonly upper: UpperPull,
    { sinceFork, neighbours }: { sinceFork: Commit[]; neighbours: Commit[] },
    private readonly sources: StackSources,
  ) {
    this.olds = new Map(upper.olds.map((commit) => [commit.id, commit]))
    this.oldsByAuthorship = new Map(upper.olds.map((commit) => [authorship(commit), commit.id]))
    this.onBranch = new Set(sinceFork.map(({ id }) => id))
    this.neighbours = neighbours
    this.earliestTime = upper.olds.reduce(
      (time, { author, committer }) => Math.min(time, author.time, committer.time),
      Infinity,
    )
  }

  /**
   * Looks for the pull request on which `upper` was stacked. The candidates are those whose number
   * is in a subject on the base branch, as in "Title (#12)". Their heads are read from
   * `refs/pull/12/head` and so on in one git request, where the API would need a request for each.
   */
  async askAboutNamedNeighbours(): Promise<void> {
    const named = this.neighbours
      .flatMap((commit) => {
        const number = numberNamedBy(commit)
        if (number === undefined || number === this.upper.number) return []
        return [{ commit, ref: `refs/pull/${number}/head` }]
      })
      .slice(0, MAX_NAMED_NEIGHBOURS)
    if (named.length === 0) return
    const heads = await this.sources.listRefs([...new Set(named.map(({ ref }) => ref))])
    await this.sources.history.load([...heads.values()], FIRST_LOOKAHEAD)
    for (const { commit, ref } of named) {
      const head = heads.get(ref)
      const shared = head === undefined ? [] : await this.sharedWith(head)
      if (shared.every((id) => this.found.has(id))) continue
      if (await this.askAbout(commit)) continue
      const squashed = await this.sources.squashedByBot(commit)
      if (squashed) await this.takeCommitsOf(squashed)
    }
  }

  /**
   * Asks the API which merged pull requests also contain the oldest commits of `upper`. For a
   * commit that is not on the default branch, GitHub lists every pull request that contains it.
   */
  async askAboutOldestCommits(): Promise<void> {
    for (const commit of this.upper.olds)
      if (!this.found.has(commit.id) && !(await this.askAbout(commit))) return
  }

  /**
   * Looks for the pull request on which `upper` was stacked, by asking the API about commits on the
   * base branch that resemble those of `upper`, for example in author or tree. Servers other than
   * GitHub need this, because they cannot find a merged pull request by its original commits.
   */
  async guessAmongOtherNeighbours(): Promise<void> {
    const { olds } = this.upper
    const originalOf = (commit: Commit): Oid | undefined =>
      this.oldsByAuthorship.get(authorship(commit))
    const unnamed = this.neighbours.filter((commit) => numberNamedBy(commit) === undefined)
    const likeliestFirst = new Set([
      ...this.neighbours.filter(originalOf),
      ...unnamed.filter(({ tree }) => olds.some((old) => old.tree === tree)),
      ...unnamed.filter(({ message }) => olds.some((old) => message.includes(subjectOf(old)))),
      ...unnamed.filter(({ author }) => olds.some((old) => old.author.email === author.email)),
    ])
    let wrongGuesses = 0
    for (const commit of likeliestFirst) {
      if (this.found.has(originalOf(commit) ?? '')) continue
      if (!(await this.askAbout(commit)) && ++wrongGuesses === MAX_WRONG_GUESSES) return
    }
  }

  /**
   * Asks the API which merged pull requests `commit` belongs to. Any commits that those share with
   * the pull request `upper` are added to `found`. Returns whether any were new.
   */
  private async askAbout(commit: Commit): Promise<boolean> {
    const foundBefore = this.found.size
    for (const pull of await this.sources.lookups.tryMergedPullsOf(commit.id)) {
      const hasLandedHere = this.neighbours.some(({ id }) => id === pull.mergedAs)
      if (hasLandedHere && pull.number !== this.upper.number) await this.takeCommitsOf(pull)
    }
    return this.found.size > foundBefore
  }

  private async takeCommitsOf(lower: PullRequest): Promise<void> {
    for (const id of await this.sharedWith(lower.head.sha)) this.found.add(id)
  }

  /**
   * Returns the commits of the pull request `upper` that are also in the history of `head`, whether
   * unchanged, amended or rebased.
   */
  private async sharedWith(head: Oid): Promise<Oid[]> {
    const originals: Oid[] = []
    let next = [head]
    for (let steps = 0; steps < MAX_COMMITS_BELOW_HEAD; steps++) {
      const [commit] = await this.sources.history.load(next, FIRST_LOOKAHEAD)
      if (!commit || this.onBranch.has(commit.id) || commit.committer.time < this.earliestTime)
        break
      if (this.olds.has(commit.id)) return [...originals, ...this.withOldAncestors(commit.id)]
      const original = this.oldsByAuthorship.get(authorship(commit))
      if (original !== undefined) originals.push(original)
      next = commit.parents.slice(0, 1)
    }
    return originals
  }

  private withOldAncestors(start: Oid): Set<Oid> {
    const reached = new Set([start])
    for (const id of reached)
      for (const parent of this.olds.get(id)?.parents ?? [])
        if (this.olds.has(parent)) reached.add(parent)
    return reached
  }
}
