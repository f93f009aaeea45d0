import { authorship } from '../git/counterparts.js'
import { subjectOf, type Commit } from '../notes/commit-format.js'
import { FIRST_LOOKAHEAD, type History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'
import { numberNamedBy } from './landing-marks.js'
import type { PullLookups } from './pull-lookups.js'
import type { PullRequest } from './pull-request.js'

/** The heads of so many of the branch's latest pull requests are fetched, in one request. */
const MAX_NAMED_NEIGHBOURS = 100
/** Less than one fetch brings, so that no head costs a request of its own. */
const MAX_COMMITS_BELOW_HEAD = 100
const MAX_WRONG_GUESSES = 2

export interface StackSources {
  history: History
  lookups: PullLookups
  /** Those of the refs that the remote has. */
  listRefs: (names: readonly string[]) => Promise<ReadonlyMap<string, Oid>>
  /** The pull request that a bot has certainly squashed into this commit. */
  squashedByBot: (commit: Commit) => Promise<PullRequest | undefined>
}

export interface UpperPull {
  number: number
  /** Its commits that are not on the branch, oldest first. */
  olds: readonly Commit[]
  /** The commit by which it was merged. */
  tip: Commit
  /** The new commits that stand for `olds`. */
  landed: readonly Commit[]
}

/**
 * Those of a pull request's commits that others have landed below it. The upper pull request of a
 * stack still holds the old commits of the lower one, once that has been squashed or rebased.
 */
export async function landedByOthers(upper: UpperPull, sources: StackSources): Promise<Set<Oid>> {
  const [oldest] = upper.olds
  if (!oldest || upper.olds.length < 2) return new Set()
  const own = new Set([upper.tip, ...upper.landed].map(({ id }) => id))
  const sinceFork = await sources.history.range(oldest.id, upper.tip.id)
  const neighbours = sinceFork.filter(({ id }) => !own.has(id))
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
  /** What others have landed since the fork, newest first. */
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

  /** Git shows the heads of all the pull requests that subjects name, where the API shows one. */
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

  /** For a commit that is off the default branch, GitHub lists the pull requests that hold it. */
  async askAboutOldestCommits(): Promise<void> {
    for (const commit of this.upper.olds)
      if (!this.found.has(commit.id) && !(await this.askAbout(commit))) return
  }

  /** Other servers know a pull request only by the commits that it landed. */
  async guessAmongOtherNeighbours(): Promise<void> {
    const { olds } = this.upper
    const twinOf = (commit: Commit): Oid | undefined =>
      this.oldsByAuthorship.get(authorship(commit))
    const unnamed = this.neighbours.filter((commit) => numberNamedBy(commit) === undefined)
    const likeliestFirst = new Set([
      ...this.neighbours.filter(twinOf),
      ...unnamed.filter(({ tree }) => olds.some((old) => old.tree === tree)),
      ...unnamed.filter(({ message }) => olds.some((old) => message.includes(subjectOf(old)))),
      ...unnamed.filter(({ author }) => olds.some((old) => old.author.email === author.email)),
    ])
    let wrongGuesses = 0
    for (const commit of likeliestFirst) {
      if (this.found.has(twinOf(commit) ?? '')) continue
      if (!(await this.askAbout(commit)) && ++wrongGuesses === MAX_WRONG_GUESSES) return
    }
  }

  /** Returns whether the answer has shown more commits to have landed. */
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

  /** The upper's commits that another head holds, as they are or amended or rebased. */
  private async sharedWith(head: Oid): Promise<Oid[]> {
    const twins: Oid[] = []
    let next = [head]
    for (let steps = 0; steps < MAX_COMMITS_BELOW_HEAD; steps++) {
      const [commit] = await this.sources.history.load(next, FIRST_LOOKAHEAD)
      if (!commit || this.onBranch.has(commit.id) || commit.committer.time < this.earliestTime)
        break
      if (this.olds.has(commit.id)) return [...twins, ...this.withOldAncestors(commit.id)]
      const twin = this.oldsByAuthorship.get(authorship(commit))
      if (twin !== undefined) twins.push(twin)
      next = commit.parents.slice(0, 1)
    }
    return twins
  }

  private withOldAncestors(start: Oid): Set<Oid> {
    const reached = new Set([start])
    for (const id of reached)
      for (const parent of this.olds.get(id)?.parents ?? [])
        if (this.olds.has(parent)) reached.add(parent)
    return reached
  }
}
