import { hasCode } from '../base/errors.js'
import { formatCommit, type Commit } from './commit-format.js'
import type { Divergence, ReadableStore } from './history.js'
import { mergeByHistory } from './merge-by-history.js'
import { mergeTrees, type TreeMerge } from './merge.js'
import type { Oid } from './objects.js'
import type { MergeRule } from './strategies.js'

/**
 * Merges two notes commits that have diverged. `divergence` must have been computed with `ours` as
 * `left` and `theirs` as `right`.
 */
export function mergeCommits(
  store: ReadableStore,
  tips: { ours: Commit; theirs: Commit },
  divergence: Divergence,
  rule: MergeRule,
): Promise<TreeMerge> {
  return new Merger(store, rule).merge(tips, divergence)
}

class Merger {
  /** Caches merged bases, since a history of criss-cross merges needs the same ones many times. */
  private readonly mergedBases = new Map<string, Commit>()

  constructor(
    private readonly store: ReadableStore,
    private readonly rule: MergeRule,
  ) {}

  async merge(
    { ours, theirs }: { ours: Commit; theirs: Commit },
    { leftOnly, rightOnly, bases }: Divergence,
  ): Promise<TreeMerge> {
    const { store, rule } = this
    const base = await this.soleBase(bases)
    const roots = { base: base?.tree, ours: ours.tree, theirs: theirs.tree }
    if (!base || rule.strategy !== 'combine') return mergeTrees(store.objects, roots, rule)
    const sides = rule.theirsFirst
      ? {
          tips: { base, first: theirs, second: ours },
          news: { first: rightOnly, second: leftOnly },
        }
      : {
          tips: { base, first: ours, second: theirs },
          news: { first: leftOnly, second: rightOnly },
        }
    return mergeTrees(store.objects, roots, rule, (contested) =>
      mergeByHistory(store, { ...sides, contested }, rule.separator),
    )
  }

  /**
   * Reduces several merge bases to one. There are several after a criss-cross merge, and each lacks
   * notes that the others have. The strategies that git also has use only the newest base, as git
   * does. Our own strategies, `combine` and `json`, merge the bases into one.
   */
  private async soleBase(bases: readonly Oid[]): Promise<Commit | undefined> {
    const [newest, ...others] = await this.store.history.load(bases)
    const { strategy } = this.rule
    if (!newest || (strategy !== 'combine' && strategy !== 'json')) return newest
    let base = newest
    for (const other of others) {
      const key = `${base.id} ${other.id}`
      base = this.mergedBases.get(key) ?? (await this.mergeBases(base, other))
      this.mergedBases.set(key, base)
    }
    return base
  }

  /**
   * Merges two bases into a temporary commit. No ref points at that commit, and it is never pushed.
   */
  private async mergeBases(ours: Commit, theirs: Commit): Promise<Commit> {
    const { objects, history } = this.store
    const divergence = await history.divergence(ours.id, theirs.id)
    if (divergence.bases.includes(theirs.id)) return ours
    if (divergence.bases.includes(ours.id)) return theirs
    try {
      const { tree } = await this.merge({ ours, theirs }, divergence)
      const fields = { ...ours, tree, parents: [ours.id, theirs.id], message: 'Merged bases\n' }
      return await history.get(objects.write('commit', formatCommit(fields)))
    } catch (error) {
      // The two merge bases have notes that cannot be merged. The commits being merged descend from
      // both bases and have already resolved those notes somehow, so one base will do.
      if (hasCode(error, 'bad-json', 'too-large')) return ours
      throw error
    }
  }
}
