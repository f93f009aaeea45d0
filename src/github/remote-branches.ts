import type { Commit } from '../notes/commit-format.js'
import type { History } from '../notes/history.js'
import type { Oid } from '../notes/objects.js'

export interface BranchSources {
  history: History
  /** Those of the refs that the remote has. */
  listRefs: (names: readonly string[]) => Promise<ReadonlyMap<string, Oid>>
}

/** The remote's branches, each as it was when it was first asked about. */
export class RemoteBranches {
  private readonly tips = new Map<string, Oid | undefined>()

  constructor(
    private readonly sources: BranchSources,
    /** The default branch, if the event is about another. What landed there was carried then. */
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

  /** Those of some ancestors of `tip` that the trunk lacks. */
  async offTrunk(commits: readonly Commit[], tip: Oid): Promise<readonly Commit[]> {
    const trunkTip = commits.length > 0 ? await this.trunkTip() : undefined
    if (trunkTip === undefined) return commits
    const lacking = new Set(await this.sources.history.range(trunkTip, tip))
    return commits.filter((commit) => lacking.has(commit))
  }
}
