/**
 * For each ref that cannot be kept beside another, that other: one is a folder of the other or,
 * where case is folded, they spell a folder or a file in two ways.
 */
export function findClashes(
  refs: Iterable<string>,
  { ignoreCase }: { ignoreCase: boolean },
): Map<string, string> {
  /** For each path as the file system sees it, the refs that use it, by the way that they do. */
  const uses = new Map<string, Map<string, string[]>>()
  for (const ref of new Set(refs)) {
    const parts = ref.split('/')
    for (let depth = 1; depth <= parts.length; depth++) {
      const path = parts.slice(0, depth).join('/')
      const key = ignoreCase ? path.toLowerCase() : path
      const way = depth < parts.length ? `${path}/` : path
      const ways = uses.get(key) ?? new Map<string, string[]>()
      uses.set(key, ways)
      if (!ways.get(way)?.push(ref)) ways.set(way, [ref])
    }
  }
  const clashes = new Map<string, string>()
  for (const ways of uses.values()) {
    const groups = [...ways.values()]
    for (const group of groups) {
      const other = groups.find((candidate) => candidate !== group)?.[0]
      if (other !== undefined) for (const ref of group) clashes.set(ref, other)
    }
  }
  return clashes
}
