import { formatSignature, type Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import { patchIds, type PatchSource } from './patch-id.js'

/**
 * Records that the commit `from` was rewritten as `to`, for example by a rebase. If the new commit
 * cannot be identified for certain, `to` is undefined.
 */
export interface Rewrite {
  from: Oid
  to: Oid | undefined
  /**
   * If `from` was rewritten several times, these are the commits between it and `to`. The note of
   * `from` may have been copied to them already.
   */
  via?: Oid[]
}

/** Returns a key made of what a rebase keeps: the author, the author's date and the message. */
export function authorship({ author, message }: Commit): string {
  return `${formatSignature({ ...author, zone: '' })}\n${message.trim()}`
}

/**
 * Maps each commit from before a rebase to the commit that it became. Commits are matched by
 * author, date and message, then by patch id. Their order is never used: once a rebase drops a
 * commit, matching by order would put notes on the wrong commits.
 */
export async function findCounterparts(
  source: PatchSource,
  olds: readonly Commit[],
  news: readonly Commit[],
): Promise<Map<Oid, Oid>> {
  const counterparts = pairUnique(olds, news, authorship)
  const taken = new Set(counterparts.values())
  const unpaired = [
    olds.filter(({ id }) => !counterparts.has(id)),
    news.filter(({ id }) => !taken.has(id)),
  ] as const
  if (unpaired.some((commits) => commits.length === 0)) return counterparts
  const patches = await patchIds(source, unpaired)
  return new Map([...counterparts, ...pairUnique(...unpaired, ({ id }) => patches.get(id))])
}

/**
 * Pairs each old commit with the new commit for which `keyOf` returns the same key. A key that
 * occurs twice among the old commits, or twice among the new ones, is ambiguous and gives no pair.
 */
function pairUnique(
  olds: readonly Commit[],
  news: readonly Commit[],
  keyOf: (commit: Commit) => string | undefined,
): Map<Oid, Oid> {
  const index = (commits: readonly Commit[]): Map<string | undefined, Oid | undefined> => {
    const ids = new Map<string | undefined, Oid | undefined>([[undefined, undefined]])
    for (const commit of commits)
      ids.set(keyOf(commit), ids.has(keyOf(commit)) ? undefined : commit.id)
    return ids
  }
  const newIds = index(news)
  const pairs = [...index(olds)].map(([key, from]) => [from, newIds.get(key)])
  return new Map(pairs.filter((pair): pair is [Oid, Oid] => pair.every(Boolean)))
}
