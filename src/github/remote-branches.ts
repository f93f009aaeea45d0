import type { Commit } from '../notes/commit-format.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'

export interface BranchSources {
  history: History
  /** Returns the tips of the named refs, leaving out refs that the remote lacks. */
  listRefs: (names: readonly string[]) => Promise<ReadonlyMap<string, Oid>>
}

/** Looks up the remote's branches. Each tip is read once, and then remembered. */
export class RemoteBranches {
  private readonly tips = new Map<string, Oid | undefined>()

  constructor(
    private readonly sources: BranchSources,
    /**
     * The name of the default branch, or undefined if the event is about that branch itself. It
     * serves to skip pull requests that reach a feature branch through `git merge main`. Their
     * notes were already copied when they were merged into the default branch.
     */
    private readonly trunk: string | undefined,
  ) {}

  async tipOf(branch: string | undefined): Promise<Oid | undefined> {
    if (!branch) return undefined
    const ref = `refs/heads/${branch}`
    if (!this.tips.has(ref)) this.tips.set(ref, (await this.sources.listRefs([ref])).get(ref))
    return this.tips.get(ref)
  }

  async has(branch: string, commit: Oid): Promise<boolean> {
    return this.sources.history.contains(await this.tipOf(branch), commit)
  }

  isTrunk(branch: string | undefined): boolean {
    return branch !== undefined && branch === this.trunk
  }

  trunkTip(): Promise<Oid | undefined> {
    return this.tipOf(this.trunk)
  }

  /**
   * Returns those `commits` that are not on the default branch, or all of them if `trunk` is
   * undefined. All `commits` must be in the history of `tip`.
   */
  async offTrunk(commits: readonly Commit[], tip: Oid): Promise<readonly Commit[]> {
    const trunkTip = commits.length > 0 ? await this.trunkTip() : undefined
    if (trunkTip === undefined) return commits
    const lacking = new Set(await this.sources.history.range(trunkTip, tip))
    return commits.filter((commit) => lacking.has(commit))
  }
}
