import type { History } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'

export interface Tag {
  /** Without `refs/tags/`. */
  name: string
  commit: Oid
}

/** Of the tags on ancestors of `end`, the one that leaves the fewest commits up to `end`. */
export async function nearestTag(
  history: History,
  end: Oid,
  tags: readonly Tag[],
): Promise<Tag | undefined> {
  // Of several names for one commit, the last one wins: `v1.2.0` rather than `v1`.
  const byName = tags.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
  const tagOn = new Map(byName.map((tag) => [tag.commit, tag]))
  tagOn.delete(end)
  let nearest = await newestTag(history, end, tagOn)
  if (!nearest) return undefined

  // Dates can mislead. A tag that is nearer still has to be among the commits since the newest.
  const since = await history.range(nearest.commit, end)
  let fewest = since.length
  for (const rival of since.flatMap(({ id }) => tagOn.get(id) ?? [])) {
    const { length } = await history.range(rival.commit, end)
    if (length < fewest) [nearest, fewest] = [rival, length]
  }
  return nearest
}

async function newestTag(
  history: History,
  end: Oid,
  tagOn: ReadonlyMap<Oid, Tag>,
): Promise<Tag | undefined> {
  if (tagOn.size === 0) return undefined
  for await (const { id } of history.newestFirst([end])) if (tagOn.has(id)) return tagOn.get(id)
  return undefined
}
