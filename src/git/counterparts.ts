import { formatSignature, type Commit } from '../notes/commit-format.js'
import type { Oid } from '../notes/objects.js'
import { patchIds, type PatchSource } from './patch-id.js'

/** What became of an old commit; `to` is undefined where that is not certain. */
export interface Rewrite {
  from: Oid
  to: Oid | undefined
  /** The commits that stood for `from` on the way, to which its note may have been carried already. */
  via?: Oid[]
}

/** A rebase keeps the author, the author's date and the message. */
export function authorship({ author, message }: Commit): string {
  return `${formatSignature({ ...author, zone: '' })}\n${message.trim()}`
}

/**
 * Pairs old commits with new ones by authorship, then by patch id. Positions are never used:
 * counting back puts notes on strangers' commits as soon as a rebase drops one.
 */
export async function findCounterparts(
  source: PatchSource,
  olds: readonly Commit[],
  news: readonly Commit[],
): Promise<Map<Oid, Oid>> {
  const twins = pairUnique(olds, news, authorship)
  const taken = new Set(twins.values())
  const rest = [
    olds.filter(({ id }) => !twins.has(id)),
    news.filter(({ id }) => !taken.has(id)),
  ] as const
  if (rest.some((commits) => commits.length === 0)) return twins
  const patches = await patchIds(source, rest)
  return new Map([...twins, ...pairUnique(...rest, ({ id }) => patches.get(id))])
}

/** Only a key that stands once on each side makes a certain pair. */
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
