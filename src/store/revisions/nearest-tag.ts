import type { History } from '../../notes/history.js'
import type { Oid } from '../../notes/objects.js'

export interface Tag {
  /** The tag's name, without `refs/tags/`. */
  name: string
  commit: Oid
}

/** Returns the tag on an ancestor of `end` that leaves the fewest commits between it and `end`. */
export async function nearestTag(
  history: History,
  end: Oid,
  tags: readonly Tag[],
): Promise<Tag | undefined> {
  // If a commit has several tags, use the one that sorts last: `v1.2.0` rather than `v1`.
  const byName = tags.toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
  const tagOn = new Map(byName.map((tag) => [tag.commit, tag]))
  tagOn.delete(end)
  let nearest = await newestTag(history, end, tagOn)
  if (!nearest) return undefined

  // So far we have the tag on the newest commit by date, but another tag may be fewer commits away
  // from `end`. Such a tag must be in the range `nearest..end`, so try each tag in that range.
  const since = await history.range(nearest.commit, end)
  let fewest = since.length
  for (const candidate of since.flatMap(({ id }) => tagOn.get(id) ?? [])) {
    const { length } = await history.range(candidate.commit, end)
    if (length < fewest) [nearest, fewest] = [candidate, length]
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
